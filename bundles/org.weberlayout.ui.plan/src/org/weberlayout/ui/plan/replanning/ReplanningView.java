package org.weberlayout.ui.plan.replanning;

import java.util.EnumMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.part.ViewPart;
import org.eclipse.ui.statushandlers.StatusManager;
import org.weberlayout.core.replanning.Alternatives;
import org.weberlayout.core.replanning.Explanation;
import org.weberlayout.core.replanning.MoveCurve;
import org.weberlayout.core.replanning.Restriction;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.edit.EditRefusedException;
import org.weberlayout.dsl.edit.Edits;
import org.weberlayout.ui.model.LayoutFollower;
import org.weberlayout.ui.model.OpenLayout;
import org.weberlayout.ui.notice.Notices;
import org.weberlayout.ui.plan.PlanView;
import org.weberlayout.ui.solve.Analysis;
import org.weberlayout.ui.solve.AnalysisResults;
import org.weberlayout.ui.solve.AnalysisResults.Answer;
import org.weberlayout.ui.solve.RestrictionPlaces;
import org.weberlayout.ui.solve.Solve;
import org.weberlayout.ui.solve.SolveListener;
import org.weberlayout.ui.solve.Solving;

/** The moves that pay, the alternatives and the prices of the active editor's layout. */
public final class ReplanningView extends ViewPart
    implements LayoutFollower.Listener, SolveListener {
  private final Map<Analysis, Tab<?>> tabs = new EnumMap<>(Analysis.class);
  private CTabFolder folder;
  private LayoutFollower follower;

  @Override
  public void createPartControl(Composite parent) {
    folder = new CTabFolder(parent, SWT.BOTTOM);
    follower = new LayoutFollower(getSite().getPage(), this);
    new Tab<>(Analysis.MOVES, MoveCurve.class, AnswerTable::of)
        .add("Moves", "Find Moves", "Find what 1, 2, 3 … moves from today's places would save.");
    new Tab<>(Analysis.ALTERNATIVES, Alternatives.class, AnswerTable::of)
        .add(
            "Alternatives",
            "Find Alternatives",
            "Find other good layouts, and how each differs from the best.");
    new Tab<>(Analysis.EXPLANATION, Explanation.class, AnswerTable::of)
        .add(
            "Prices and Conflicts",
            "Explain",
            "Find what each pin, limit and rule costs, or which of them cannot all hold.");
    folder.setSelection(0);
    follower.forwardUndo(getViewSite().getActionBars());
    Solving.addListener(this);
    refresh();
  }

  public Composite control() {
    return folder;
  }

  @Override
  public void followed(Optional<OpenLayout> layout) {
    tabs.values().forEach(tab -> tab.refusal = Optional.empty());
    refresh();
  }

  @Override
  public void parsed(LayoutDocument document) {
    followed(follower.layout());
  }

  @Override
  public void started(Solve solve) {
    tabOf(solve).ifPresent(tab -> folder.setSelection(tab.analysis.ordinal()));
    refresh();
  }

  @Override
  public void ended(Solve solve) {
    tabOf(solve).ifPresent(tab -> tab.refusal = solve.refusal());
    refresh();
  }

  @Override
  public void setFocus() {
    folder.setFocus();
  }

  @Override
  public void dispose() {
    Solving.removeListener(this);
    if (follower != null) {
      follower.dispose();
    }
    super.dispose();
  }

  private Optional<Tab<?>> tabOf(Solve solve) {
    return solve
        .analysis()
        .filter(any -> follower.layout().equals(Optional.of(solve.layout())))
        .map(tabs::get);
  }

  private void refresh() {
    tabs.values().forEach(Tab::refresh);
  }

  private void preview(Candidate candidate) {
    try {
      PlanView plan =
          (PlanView) getSite().getPage().showView(PlanView.ID, null, IWorkbenchPage.VIEW_VISIBLE);
      plan.preview(candidate.result().placement(), candidate.title());
    } catch (CoreException e) {
      StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
    }
  }

  private void reveal(Restriction restriction) {
    follower
        .layout()
        .map(OpenLayout::current)
        .filter(text -> !text.hasErrors())
        .flatMap(text -> new RestrictionPlaces(text).of(restriction))
        .ifPresent(follower::select);
  }

  /** One analysis, and the page that shows its answer. */
  private final class Tab<T> implements AnswerPage.Actions {
    private final Analysis analysis;
    private final Class<T> type;
    private final Function<T, AnswerTable> tabulation;
    private final AnswerPage page = new AnswerPage(folder, this);
    private Optional<String> refusal = Optional.empty();
    private String button;
    private String purpose;

    Tab(Analysis analysis, Class<T> type, Function<T, AnswerTable> tabulation) {
      this.analysis = analysis;
      this.type = type;
      this.tabulation = tabulation;
    }

    void add(String title, String buttonText, String purposeText) {
      button = buttonText;
      purpose = purposeText;
      CTabItem item = new CTabItem(folder, SWT.NONE);
      item.setText(title);
      item.setControl(page.control());
      tabs.put(analysis, this);
    }

    void refresh() {
      Optional<OpenLayout> layout = follower.layout();
      Optional<Solve> running = layout.flatMap(Solving::running);
      boolean isRunning = running.flatMap(Solve::analysis).equals(Optional.of(analysis));
      page.showButton(
          isRunning ? "Stop" : button, layout.isPresent() && (isRunning || running.isEmpty()));
      Optional<Answer<T>> answer = answer();
      if (layout.isEmpty()) {
        say("Open a .layout file to re-plan it.");
      } else if (isRunning) {
        say(analysis.activity() + "… Stop keeps what has been found.");
      } else if (refusal.isPresent() || answer.isEmpty()) {
        say(refusal.orElse(purpose));
      } else if (layout.get().latest().filter(answer.get()::holdsFor).isEmpty()) {
        say("The problem has changed since the last run. " + purpose);
      } else {
        T value = answer.get().value();
        page.show(
            tabulation.apply(value),
            value instanceof MoveCurve curve ? Optional.of(curve) : Optional.empty());
      }
    }

    @Override
    public void runOrStop() {
      follower
          .layout()
          .ifPresent(
              layout ->
                  Solving.running(layout)
                      .ifPresentOrElse(Solve::stop, () -> Solving.analyse(layout, analysis)));
    }

    @Override
    public void show(AnswerTable.Entry entry) {
      entry.candidate().ifPresentOrElse(ReplanningView.this::preview, this::endPreview);
      entry.restriction().ifPresent(ReplanningView.this::reveal);
    }

    @Override
    public void apply(Candidate candidate) {
      Notices.tryEdit(
          follower.layout().orElseThrow(),
          now -> {
            if (answer().filter(found -> found.holdsFor(now)).isEmpty()) {
              throw new EditRefusedException("the problem has changed since this layout was found");
            }
            return Edits.restoreResult(now, candidate.result());
          });
      endPreview();
    }

    @Override
    public void endPreview() {
      if (getSite().getPage().findView(PlanView.ID) instanceof PlanView plan) {
        plan.endPreview();
      }
    }

    private Optional<Answer<T>> answer() {
      return follower.layout().flatMap(layout -> AnalysisResults.of(layout).last(type));
    }

    private void say(String sentence) {
      page.show(AnswerTable.empty(sentence), Optional.empty());
    }
  }
}
