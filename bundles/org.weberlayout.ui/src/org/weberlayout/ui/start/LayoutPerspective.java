package org.weberlayout.ui.start;

import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.PlatformUI;
import org.weberlayout.ui.model.Ui;
import org.weberlayout.ui.solve.Solving;

/** Files and outline on the left; the text beside its problems, and the plan wide below both. */
public final class LayoutPerspective implements IPerspectiveFactory {
  private static final String PLAN = Ui.BUNDLE + ".plan.view";
  private static final String RUNS = Ui.BUNDLE + ".history.view";
  private static final String SEARCH = "org.eclipse.search.ui.views.SearchView";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    String editors = layout.getEditorArea();
    IFolderLayout files = layout.createFolder("files", IPageLayout.LEFT, 0.19f, editors);
    add(layout, files, IPageLayout.ID_PROJECT_EXPLORER);
    IFolderLayout outline = layout.createFolder("outline", IPageLayout.BOTTOM, 0.42f, "files");
    add(layout, outline, IPageLayout.ID_OUTLINE);
    // It takes no room until it is asked for, and then the whole height, beside the plan.
    layout
        .createPlaceholderFolder("replanning", IPageLayout.RIGHT, 0.6f, editors)
        .addPlaceholder(Solving.REPLANNING_VIEW);
    layout.addShowViewShortcut(Solving.REPLANNING_VIEW);
    IFolderLayout plan = layout.createFolder("plan", IPageLayout.BOTTOM, 0.47f, editors);
    add(layout, plan, PLAN);
    add(layout, plan, RUNS);
    IFolderLayout lists = layout.createFolder("lists", IPageLayout.RIGHT, 0.72f, editors);
    add(layout, lists, IPageLayout.ID_PROBLEM_VIEW);
    lists.addPlaceholder(SEARCH);
    lists.addPlaceholder(IPageLayout.ID_PROGRESS_VIEW);
    lists.addPlaceholder(IPageLayout.ID_PROP_SHEET);
    layout.addShowViewShortcut(IPageLayout.ID_PROGRESS_VIEW);
    layout.addNewWizardShortcut(Ui.BUNDLE + ".newLayout");
    layout.addNewWizardShortcut(Ui.BUNDLE + ".newExamples");
    layout.addNewWizardShortcut("org.eclipse.ui.wizards.new.folder");
  }

  private static void add(IPageLayout layout, IFolderLayout folder, String view) {
    if (PlatformUI.getWorkbench().getViewRegistry().find(view) != null) {
      folder.addView(view);
      layout.addShowViewShortcut(view);
    }
  }
}
