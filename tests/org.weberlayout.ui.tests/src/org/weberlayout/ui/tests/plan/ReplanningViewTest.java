package org.weberlayout.ui.tests.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.ui.plan.replanning.ReplanningView;
import org.weberlayout.ui.solve.Launches;
import org.weberlayout.ui.solve.Setting;
import org.weberlayout.ui.solve.Solve;
import org.weberlayout.ui.solve.SolveListener;
import org.weberlayout.ui.solve.Solving;
import org.weberlayout.ui.tests.support.CleanWorkbench;
import org.weberlayout.ui.tests.support.Editing;
import org.weberlayout.ui.tests.support.Shops;
import org.weberlayout.ui.tests.support.Workbench;

@ExtendWith(CleanWorkbench.class)
class ReplanningViewTest implements SolveListener {
  /** It costs 3 × 19 + 1 × 15 = 72 as it stands, 18 with Saw moved to 1, and 6 at best. */
  private static final String TODAY =
      """
      layout Today
      line Aisle length 20
      point Door at (0, 0)
      @at(x = 19)
      object Saw length 2
      @at(x = 15)
      object Mill length 2
      link Door -- Saw weight 3
      link Door -- Mill
      """;

  private int ended;

  @Override
  public void ended(Solve solve) {
    ended++;
  }

  @BeforeEach
  void listen() {
    Solving.addListener(this);
  }

  @AfterEach
  void close() {
    Solving.removeListener(this);
    Workbench.page().hideView(Workbench.page().findView(Solving.REPLANNING_VIEW));
  }

  @Test
  void aStepIsPreviewedAndThenAppliedAsOneEdit() {
    ITextEditor editor = Workbench.open("shop.layout", TODAY);
    PlanRobot plan = new PlanRobot();
    run("findMoves");
    assertEquals(List.of("1", "18", "54"), cells(1).subList(0, 3));
    assertEquals("Saw", cells(1).get(5));

    select(1);
    plan.awaitText("Preview of 1 move");
    assertEquals(TODAY, Workbench.text(editor));
    press("Apply");
    assertEquals(Optional.of(new BigDecimal("18")), cost(editor));
    assertTrue(Workbench.text(editor).contains("status = feasible"));
    Workbench.undo(editor);
    assertEquals(TODAY, Workbench.text(editor));
  }

  @Test
  void theChartExplainsAndSelectsTheStepUnderTheMouse() {
    Workbench.open("shop.layout", TODAY);
    PlanRobot plan = new PlanRobot();
    run("findMoves");
    Canvas chart = on(Canvas.class).get(0);
    // The middle one of the columns for 0, 1 and 2 moves.
    Event mouse = new Event();
    mouse.x = chart.getSize().x / 2;
    mouse.y = chart.getSize().y / 2;

    chart.notifyListeners(SWT.MouseHover, mouse);
    assertEquals("1 move: cost 18, saving 54. Saw", chart.getToolTipText());
    assertEquals(-1, table().getSelectionIndex());

    chart.notifyListeners(SWT.MouseDown, mouse);
    assertEquals(1, table().getSelectionIndex());
    plan.awaitText("Preview of 1 move");
  }

  @Test
  void anAnswerIsWithdrawnWhileTheTextStatesAnotherProblem() {
    ITextEditor editor = Workbench.open("shop.layout", TODAY);
    run("findMoves");
    Editing.typeOver(editor, "20", "30");
    Workbench.awaitParse(editor);
    Workbench.waitUntil("the rows are gone", () -> table().getItemCount() == 0);
    assertTrue(on(Label.class).get(0).getText().startsWith("The problem has changed"));
    Editing.typeOver(editor, "30", "20");
    Workbench.waitUntil("the rows are back", () -> table().getItemCount() == 3);
  }

  @Test
  void anAlternativeIsAppliedOverABetterSolution() {
    ITextEditor editor = Workbench.open("shop.layout", Shops.chart(7));
    run("solve");
    Optional<BigDecimal> best = cost(editor);
    run("findAlternatives");
    select(table().getItemCount() - 1);
    press("Apply");
    assertEquals(
        Optional.of(new BigDecimal(cells(table().getItemCount() - 1).get(1))), cost(editor));
    assertNotEquals(best, cost(editor));
  }

  @Test
  void solveKeepsTheMoveLimit() throws CoreException {
    IFile file = Workbench.file("shop.layout", TODAY);
    ILaunchConfigurationWorkingCopy settings = Launches.findOrCreate(file).getWorkingCopy();
    settings.setAttribute(Setting.MAX_MOVES.key(), "1");
    settings.doSave();
    try {
      ITextEditor editor = Workbench.open(file);
      run("solve");
      assertEquals(Optional.of(new BigDecimal("18")), cost(editor));
      assertTrue(Workbench.text(editor).contains("@at(x = 15)\nobject Mill"));
    } finally {
      Launches.find(file).orElseThrow().delete();
    }
  }

  @Test
  void pricesShowInHoversAlsoAfterTheLinesHaveShifted() {
    String text =
        TODAY.replace("Mill length 2", "Mill length 2 pinned") + "keep Saw at least 5 from Door\n";
    ITextEditor editor = Workbench.open("shop.layout", text);
    run("explain");
    Editing.typeOver(editor, "layout", "// Shifted.\nlayout");
    Workbench.awaitParse(editor);
    assertTrue(Editing.hover(editor, "least").endsWith("Dropping this rule would save 15"));
    assertTrue(Editing.hover(editor, "pinned").endsWith("Dropping its pin would save 14"));
  }

  @Test
  void aConflictIsMarkedUntilTheProblemChanges() {
    String rules =
        "keep Saw within 3 of Door\nkeep Mill within 2 of Saw\nkeep Mill at least 9 from Door\nkeep Door before Saw\n";
    IFile file = Workbench.file("shop.layout", TODAY.replaceAll("@at.*\n", "") + rules);
    ITextEditor editor = Workbench.open(file);
    run("explain");
    Editing.awaitMarker(file, "cannot hold together with");
    assertEquals(
        List.of(8, 9, 10),
        Editing.markers(file).stream()
            .filter(
                marker ->
                    marker.getAttribute(IMarker.MESSAGE, "").contains("cannot hold together with"))
            .map(marker -> marker.getAttribute(IMarker.LINE_NUMBER, 0))
            .sorted()
            .toList());
    Editing.typeOver(editor, "least 9", "least 1");
    Editing.awaitNoMarkers(file);
  }

  @Test
  void stopEndsAnAnalysisAndLeavesTheTextAlone() {
    ITextEditor editor = Workbench.open("shop.layout", Shops.chart(80));
    Workbench.run("org.weberlayout.ui.findAlternatives");
    Workbench.waitUntil("it runs", () -> !Solving.running().isEmpty());
    assertTrue(Editing.notice(editor).startsWith("Finding alternatives"), Editing.notice(editor));
    press("Stop");
    Workbench.waitUntil(
        "it is stopping", () -> ended > 0 || Editing.notice(editor).startsWith("Stopping"));
    Workbench.waitUntil("it has ended", () -> ended > 0);
    assertFalse(editor.isDirty());
  }

  private void run(String command) {
    int before = ended;
    Workbench.run("org.weberlayout.ui." + command);
    Workbench.waitUntil(command + " has ended", () -> ended > before);
    Workbench.dispatch();
  }

  private static Optional<BigDecimal> cost(ITextEditor editor) {
    return LayoutDocument.parse(Workbench.text(editor)).evaluation().orElseThrow().cost();
  }

  private static <T> List<T> on(Class<T> type) {
    ReplanningView view = (ReplanningView) Workbench.page().findView(Solving.REPLANNING_VIEW);
    return Editing.controls(((CTabFolder) view.control()).getSelection().getControl(), type);
  }

  private static Table table() {
    return on(Table.class).get(0);
  }

  private static List<String> cells(int row) {
    return IntStream.range(0, table().getColumnCount())
        .mapToObj(table().getItem(row)::getText)
        .toList();
  }

  private static void select(int row) {
    table().setSelection(row);
    table().notifyListeners(SWT.Selection, new Event());
  }

  private static void press(String label) {
    Button button =
        on(Button.class).stream()
            .filter(each -> each.getText().equals(label))
            .findFirst()
            .orElseThrow();
    assertTrue(button.isEnabled(), label);
    button.notifyListeners(SWT.Selection, new Event());
  }
}
