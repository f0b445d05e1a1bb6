package org.weberlayout.ui.history;

import java.util.List;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.ISharedImages;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.ViewPart;
import org.weberlayout.history.MethodSummary;
import org.weberlayout.history.Run;
import org.weberlayout.history.RunColumns;
import org.weberlayout.history.RunFilter;
import org.weberlayout.ui.model.Ui;
import org.weberlayout.ui.notice.Notice;

/** Past runs of the command and the workbench alike, and the methods compared. */
public final class RunsView extends ViewPart {
  public static final String ID = "org.weberlayout.ui.history.view";

  /** Keeps the table quick; the filter, the comparison and the export reach all runs. */
  private static final int MOST_SHOWN = 500;

  private final Runnable reload = this::reload;
  private List<Run> all = List.of();
  private FilterBar filterBar;
  private CTabFolder tabs;
  private ColumnTable<Run> runs;
  private ColumnTable<MethodSummary> methods;

  @Override
  public void createPartControl(Composite parent) {
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(parent);
    filterBar = new FilterBar(parent, this::showMatching);
    tabs = new CTabFolder(parent, SWT.BOTTOM | SWT.FLAT);
    GridDataFactory.fillDefaults().grab(true, true).applyTo(tabs);
    runs = new ColumnTable<>(tabs, Run.class, RunColumns.RUNS_IN_FULL);
    methods = new ColumnTable<>(tabs, MethodSummary.class, RunColumns.SUMMARIES);
    addTab("Runs", runs);
    addTab("Methods Compared", methods);
    tabs.setSelection(0);
    addActions();
    HistoryJobs.CHANGE_LISTENERS.add(reload);
    reload();
  }

  @Override
  public void setFocus() {
    tabs.getSelection().getControl().setFocus();
    // The command may have added runs meanwhile.
    reload();
  }

  @Override
  public void dispose() {
    HistoryJobs.CHANGE_LISTENERS.remove(reload);
    super.dispose();
  }

  private void addTab(String title, ColumnTable<?> table) {
    CTabItem tab = new CTabItem(tabs, SWT.NONE);
    tab.setText(title);
    tab.setControl(table.viewer().getControl());
  }

  private void addActions() {
    RunActions actions = new RunActions(getSite());
    ImageDescriptor bin =
        PlatformUI.getWorkbench()
            .getSharedImages()
            .getImageDescriptor(ISharedImages.IMG_TOOL_DELETE);
    IAction placement =
        action(
            "Restore Placement",
            icon("placement"),
            () -> actions.restorePlacement(runs.selection().get(0)));
    IAction problem =
        action(
            "Restore Problem...",
            icon("problem"),
            () -> actions.restoreProblem(runs.selection().get(0)));
    IAction delete = action("Delete...", bin, () -> actions.delete(runs.selection()));
    IAction export =
        action("Export Statistics...", icon("statistics"), () -> actions.export(matching()));
    IAction refresh = action("Refresh", icon("refresh"), reload);
    Runnable enable =
        () -> {
          List<Run> selected = runs.selection();
          placement.setEnabled(selected.size() == 1 && selected.get(0).cost().isPresent());
          problem.setEnabled(selected.size() == 1);
          delete.setEnabled(!selected.isEmpty());
        };
    enable.run();
    runs.viewer().addSelectionChangedListener(event -> enable.run());
    getSite().setSelectionProvider(runs.viewer());

    MenuManager menu = new MenuManager();
    for (IContributionManager place :
        List.<IContributionManager>of(menu, getViewSite().getActionBars().getToolBarManager())) {
      List.of(placement, problem, delete, export, refresh).forEach(place::add);
    }
    Table table = runs.viewer().getTable();
    table.setMenu(menu.createContextMenu(table));
    // On the table alone: as the view's Delete command it would take the key from the filter.
    table.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.DEL && delete.isEnabled()) {
            delete.run();
          }
        });
    getViewSite().getActionBars().setGlobalActionHandler(ActionFactory.REFRESH.getId(), refresh);
  }

  private static IAction action(String title, ImageDescriptor icon, Runnable task) {
    IAction action = Ui.action(title, task);
    action.setImageDescriptor(icon);
    action.setId(title);
    return action;
  }

  private static ImageDescriptor icon(String name) {
    return ResourceLocator.imageDescriptorFromBundle(RunsView.class, "icons/" + name + ".svg")
        .orElseThrow();
  }

  private void reload() {
    HistoryJobs.run(history -> history.list(RunFilter.ALL), this::loaded, this::failed);
  }

  private void loaded(List<Run> listed) {
    if (!tabs.isDisposed() && (listed.isEmpty() || !listed.equals(all))) {
      all = listed;
      showMatching();
    }
  }

  private void failed(String message) {
    if (!tabs.isDisposed()) {
      loaded(List.of());
      setContentDescription(Notice.sentence(message));
    }
  }

  private List<Run> matching() {
    return all.stream().filter(filterBar.filter()::accepts).toList();
  }

  private void showMatching() {
    List<Run> matching = matching();
    runs.show(matching.subList(0, Math.min(matching.size(), MOST_SHOWN)));
    methods.show(MethodSummary.compare(matching));
    if (all.isEmpty()) {
      setContentDescription("No runs yet. Each solve, here or by the command, is listed.");
    } else {
      setContentDescription(
          matching.size() > MOST_SHOWN
              ? "The newest " + MOST_SHOWN + " of " + matching.size() + " runs."
              : "");
    }
  }
}
