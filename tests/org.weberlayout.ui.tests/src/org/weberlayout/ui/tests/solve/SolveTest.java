package org.weberlayout.ui.tests.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.part.ISetSelectionTarget;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.weberlayout.core.model.Status;
import org.weberlayout.ui.solve.Solve;
import org.weberlayout.ui.solve.Solving;
import org.weberlayout.ui.tests.support.CleanWorkbench;
import org.weberlayout.ui.tests.support.Editing;
import org.weberlayout.ui.tests.support.Shops;
import org.weberlayout.ui.tests.support.Workbench;

@ExtendWith(CleanWorkbench.class)
class SolveTest {
  private static final String SOLVE = "org.weberlayout.ui.solve";
  private static final String STOP = "org.weberlayout.ui.stop";
  private static final String OPTIMUM = "@solution(status = optimal, cost = 22,";
  private static final String LONG = Shops.chart(60);

  @Test
  void theResultLandsAsAnnotationsInOneUndoableStep() {
    ITextEditor editor = Workbench.open("shop.layout", Shops.SMALL);
    Editing.typeOver(editor, "Three", "Some");
    String typed = Workbench.text(editor);
    solve();
    assertTrue(Workbench.text(editor).contains(OPTIMUM), Workbench.text(editor));
    assertEquals(typed, withoutAnnotations(editor));
    assertTrue(Editing.notice(editor).startsWith("Optimal: cost 22, proven in "));
    Workbench.undo(editor);
    assertEquals(typed, Workbench.text(editor));
  }

  @Test
  void clearSolutionRemovesWhatSolveWrote() {
    ITextEditor editor = Workbench.open("shop.layout", Shops.SMALL);
    solve();
    Workbench.run("org.weberlayout.ui.clearSolution");
    assertEquals(Shops.SMALL, Workbench.text(editor));
    assertEquals("Not solved yet: 3 objects to place.", Editing.notice(editor));
  }

  @Test
  void theSavingAgainstTheOldPlacementIsTold() {
    String placed =
        Shops.SMALL
            .replace("object Saw", "@at(line = Aisle, x = 1) object Saw")
            .replace("object Mill", "@at(line = Aisle, x = 3.5) object Mill")
            .replace("object Lathe", "@at(line = Aisle, x = 7) object Lathe");
    ITextEditor editor = Workbench.open("shop.layout", placed);
    assertEquals("Valid placement: cost 37.", Editing.notice(editor));
    solve();
    assertTrue(
        Editing.notice(editor).endsWith("15 (40.5%) less than the earlier 37."),
        Editing.notice(editor));
  }

  @Test
  void aSelectedClosedFileIsOpenedToTakeItsResult() {
    IFile file = Workbench.file("shop.layout", Shops.SMALL);
    ((ISetSelectionTarget) Workbench.showView(IPageLayout.ID_PROJECT_EXPLORER))
        .selectReveal(new StructuredSelection(file));
    Workbench.dispatch();
    solve();
    assertTrue(Workbench.text((ITextEditor) Workbench.page().getActiveEditor()).contains(OPTIMUM));
  }

  @Test
  void anInfeasibleModelSaysWhy() {
    ITextEditor editor = Workbench.open("shop.layout", Shops.SMALL.replace("length 9", "length 8"));
    solve();
    assertTrue(Editing.notice(editor).matches("Infeasible: .*1 m short.*"), Editing.notice(editor));
    assertFalse(editor.isDirty());
  }

  @Test
  void aTextWithErrorsIsNotSolved() {
    ITextEditor editor = Workbench.open("shop.layout", Shops.SMALL + "link Saw -- Nothing\n");
    solve();
    assertTrue(Editing.notice(editor).startsWith("Not solved: line 16: "), Editing.notice(editor));
    assertFalse(editor.isDirty());
  }

  @Test
  void stopKeepsTheBestSoFar() {
    ITextEditor editor = Workbench.open("chart.layout", LONG);
    startLongSolve(editor);
    assertTrue(Editing.notice(editor).matches("Solving .* s.: cost .*, bound .*, gap .*%.*"));
    stop();
    assertTrue(Workbench.text(editor).startsWith("@solution(status = feasible"));
    assertTrue(Editing.notice(editor).startsWith("Stopped after "), Editing.notice(editor));
    assertTrue(Editing.notice(editor).contains("This is no proof"), Editing.notice(editor));
  }

  @Test
  void cancellingTheJobKeepsTheBestTooAndTypedCommentsStay() {
    ITextEditor editor = Workbench.open("chart.layout", LONG);
    startLongSolve(editor);
    Editing.caretAfter(editor, "layout Chart");
    Editing.type(editor, " // typed meanwhile");
    Arrays.stream(Job.getJobManager().find(null))
        .filter(job -> job.getName().equals("Solving chart.layout"))
        .forEach(Job::cancel);
    awaitEnd();
    assertTrue(Workbench.text(editor).startsWith("@solution(status = feasible"));
    assertEquals(LONG.replace("Chart", "Chart // typed meanwhile"), withoutAnnotations(editor));
  }

  @Test
  void aResultWaitsWhileTheProblemIsAnother() {
    ITextEditor editor = Workbench.open("chart.layout", LONG);
    startLongSolve(editor);
    Editing.caretAfter(editor, "length 540");
    Editing.type(editor, "0");
    stop();
    assertEquals(LONG.replace("length 540", "length 5400"), Workbench.text(editor));
    assertTrue(Editing.notice(editor).contains("changed the problem"), Editing.notice(editor));

    Workbench.undo(editor);
    Workbench.waitUntil("it is offered", () -> Editing.notice(editor).contains("fits the text"));
    Editing.bar(editor).choose("Write it now");
    assertTrue(Workbench.text(editor).startsWith("@solution(status = feasible"));
  }

  @Test
  void aPositionTypedMeanwhileIsNotOverwritten() {
    ITextEditor editor = Workbench.open("chart.layout", LONG);
    startLongSolve(editor);
    Editing.typeOver(editor, "object M0 ", "@at(line = Aisle, x = 77) object M0 ");
    String typed = Workbench.text(editor);
    stop();
    assertEquals(typed, Workbench.text(editor));
    assertTrue(Editing.notice(editor).contains("moved objects"), Editing.notice(editor));
  }

  @Test
  void closingTheEditorStopsItsSolveAndLeavesTheFileAlone() throws CoreException {
    IFile file = Workbench.file("chart.layout", LONG);
    ITextEditor editor = Workbench.open(file);
    Solve solve = startLongSolve(editor);
    Workbench.page().closeEditor(editor, false);
    awaitEnd();
    assertEquals(Status.FEASIBLE, solve.result().orElseThrow().status());
    assertEquals(LONG, file.readString());
  }

  private static void solve() {
    Workbench.run(SOLVE);
    awaitEnd();
  }

  private static void stop() {
    Workbench.run(STOP);
    awaitEnd();
  }

  private static void awaitEnd() {
    Workbench.waitUntil("the solve has ended", () -> Solving.running().isEmpty());
  }

  private static Solve startLongSolve(ITextEditor editor) {
    Editing.startLongSolve(editor);
    Workbench.waitUntil("a cost is shown", () -> Editing.notice(editor).contains("cost"));
    return Solving.running().get(0);
  }

  private static String withoutAnnotations(ITextEditor editor) {
    return Workbench.text(editor).replaceAll("(?m)^@.*\n", "");
  }
}
