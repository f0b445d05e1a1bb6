package org.weberlayout.ui.tests.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.weberlayout.core.model.Objective;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.SiteKind;
import org.weberlayout.core.replanning.Alternatives;
import org.weberlayout.core.replanning.MoveCurve;
import org.weberlayout.dsl.edit.EditRefusedException;
import org.weberlayout.dsl.edit.Edits;
import org.weberlayout.ui.model.LayoutEditors;
import org.weberlayout.ui.model.OpenLayout;
import org.weberlayout.ui.solve.Analysis;
import org.weberlayout.ui.solve.AnalysisResults;
import org.weberlayout.ui.solve.AppliedAnswers;
import org.weberlayout.ui.solve.Solving;
import org.weberlayout.ui.tests.support.CleanWorkbench;
import org.weberlayout.ui.tests.support.Workbench;

@ExtendWith(CleanWorkbench.class)
class WizardsTest {
  private static final String SHOP =
      "layout Shop\nline L length 9\n@at(line = L, x = 2)\nobject Saw length 3\n";

  @Test
  void importAsksAboutEachDoubtAndOpensWhatItPreviewed() throws CoreException {
    IFile objects = Workbench.file("objects.csv", "name;length\nSaw;3\nMill;4\n");
    IFile chart = Workbench.file("chart.csv", ";Saw;Mill\nSaw;;1,200\nMill;1,200;\n");
    try (OpenWizard wizard =
        new OpenWizard(
            PlatformUI.getWorkbench().getImportWizardRegistry(), "import", objects, chart)) {
      wizard.awaitError("Decimal mark");
      assertTrue(wizard.text("How the files").getText().contains("chart.csv, row 2, column 3"));
      assertFalse(wizard.page().isPageComplete());
      wizard.choose("Decimal mark", "Point: 1,200.5");
      wizard.awaitError("each pair counts once");
      wizard.choose("Chart", "Each pair once");
      wizard.awaitComplete();
      String preview = wizard.text("Preview").getText();
      wizard.finish();
      assertEquals(preview.lines().toList(), edited().document().get().lines().toList());
    }
    assertEquals(Workbench.project().getFile("shop.layout"), edited().file().orElseThrow());
    assertEquals(
        1200, edited().current().problem().orElseThrow().links().get(0).weight().intValue());
  }

  @Test
  void importTakesAFloorRatingsAndColumns() throws CoreException {
    IFile objects = Workbench.file("objects.csv", "name,w,h\nSaw,3,1\nMill,4,2\nOven,2,2\n");
    IFile chart = Workbench.file("chart.csv", ",Saw,Mill,Oven\nSaw,,A,X\nMill,,,I\n");
    try (OpenWizard wizard =
        new OpenWizard(
            PlatformUI.getWorkbench().getImportWizardRegistry(), "import", objects, chart)) {
      wizard.awaitError("under Columns");
      wizard.text("Columns").setText("w=length; h=width");
      wizard.awaitError("under Keep apart");
      wizard.text("Keep apart").setText("5");
      wizard.text("Sheets").setText("Flows");
      wizard.awaitError("cannot be imported");
      assertTrue(wizard.text("How the files").getText().contains("only workbooks have sheets"));
      wizard.text("Sheets").setText("");
      wizard.text("Floor").setText("20");
      wizard.awaitError("such as 40x24");
      wizard.text("Floor").setText("20x10");
      wizard.text("Ratings").setText("A=16");
      wizard.finish();
    }
    Problem problem = edited().current().problem().orElseThrow();
    assertEquals(SiteKind.FLOOR, problem.site().kind());
    assertEquals(16, problem.links().get(0).weight().intValue());
    assertEquals("keep Saw at least 5 from Oven", problem.rules().get(0).statement());
  }

  @Test
  void aRandomProblemMayBeAFloor() throws CoreException {
    try (OpenWizard wizard =
        new OpenWizard(PlatformUI.getWorkbench().getNewWizardRegistry(), "random")) {
      wizard.choose("Kind", "Floor");
      wizard.finish();
    }
    assertEquals(SiteKind.FLOOR, edited().current().problem().orElseThrow().site().kind());
  }

  @Test
  void aRandomProblemReplacesAFileOnlyWithConsent() throws CoreException {
    IFile mine = Workbench.file("mine.layout", SHOP);
    try (OpenWizard wizard =
        new OpenWizard(PlatformUI.getWorkbench().getNewWizardRegistry(), "random")) {
      wizard.choose("Kind", "Plane");
      wizard.choose("Minimize", "max");
      wizard.text("Objects").setText("0");
      wizard.awaitError("from 1 to 2000");
      wizard.text("Objects").setText("7");
      wizard.text("Save as").setText(mine.getLocation().toOSString());
      wizard.awaitError("exists");
      wizard.click("Finish");
      assertEquals(SHOP, mine.readString());
      wizard.click("Replace");
      wizard.finish();
    }
    Problem problem = edited().current().problem().orElseThrow();
    assertEquals(7, problem.objects().size());
    assertEquals(Objective.MAX, problem.objective());
  }

  @Test
  void exportTakesTheUnsavedTextAndTheChosenFormat() throws CoreException {
    ITextEditor editor = Workbench.open("shop.layout", SHOP);
    Workbench.layout(editor).document().set(SHOP.replace("Saw", "Lathe"));
    try (OpenWizard wizard = exportWizard()) {
      wizard.click("Table (.csv)");
      wizard.finish();
    }
    assertTrue(Workbench.project().getFile("shop.csv").readString().contains("Lathe,L,2,0,3"));
    try (OpenWizard wizard = exportWizard()) {
      IFile plan = Workbench.project().getFile("plan.svg");
      wizard.text("Save as").setText(plan.getLocation().toOSString());
      wizard.finish();
      assertTrue(plan.readString().contains("<svg"));
    }
  }

  @Test
  void theReportOnAnAppliedStepOrAlternativeListsItsMoves()
      throws CoreException, EditRefusedException {
    Workbench.open("shop.layout", SHOP + "point Door at (9, 0)\nlink Saw -- Door\n");
    OpenLayout layout = edited();
    MoveCurve curve = analysed(layout, Analysis.MOVES, MoveCurve.class);
    assertFalse(report("today").contains("<h2>Moves"));
    layout.edit(now -> Edits.restoreResult(now, AppliedAnswers.resultOf(curve, curve.last())));
    String report = report("step");
    assertTrue(report.contains("What each move saves") && report.contains("<h2>Moves"));

    layout.document().set(SHOP + "point Door at (6, 0)\nlink Saw -- Door\n");
    Alternatives found = analysed(layout, Analysis.ALTERNATIVES, Alternatives.class);
    layout.edit(now -> Edits.restoreResult(now, found.best()));
    report = report("alternative");
    assertTrue(!report.contains("What each move saves") && report.contains("<h2>Moves"));
    Workbench.page().hideView(Workbench.page().findView(Solving.REPLANNING_VIEW));
  }

  @Test
  void anExportedWorkbookImportsAgain() throws CoreException {
    Workbench.open("first.layout", SHOP);
    String fingerprint = edited().current().problem().orElseThrow().fingerprint();
    try (OpenWizard wizard = exportWizard()) {
      wizard.finish();
    }
    IFile workbook = Workbench.project().getFile("first.xlsx");
    try (OpenWizard wizard =
        new OpenWizard(PlatformUI.getWorkbench().getImportWizardRegistry(), "import", workbook)) {
      wizard.finish();
    }
    assertEquals("first2.layout", edited().name());
    assertEquals(fingerprint, edited().current().problem().orElseThrow().fingerprint());
  }

  @Test
  void exportRefusesAFileWithErrors() throws CoreException {
    Workbench.open("shop.layout", SHOP + "link Saw -- Nothing\n");
    try (OpenWizard wizard = exportWizard()) {
      wizard.awaitError("has errors");
      assertFalse(wizard.page().isPageComplete());
    }
  }

  private static <T> T analysed(OpenLayout layout, Analysis analysis, Class<T> answer) {
    AnalysisResults results = AnalysisResults.of(layout);
    Solving.analyse(layout, analysis);
    Workbench.waitUntil(
        "it has an answer", () -> results.last(answer).isPresent() && Solving.running().isEmpty());
    return results.last(answer).orElseThrow().value();
  }

  private static String report(String name) throws CoreException {
    IFile file = Workbench.project().getFile(name + ".html");
    try (OpenWizard wizard = exportWizard()) {
      wizard.text("Save as").setText(file.getLocation().toOSString());
      wizard.finish();
    }
    return file.readString();
  }

  private static OpenWizard exportWizard() throws CoreException {
    return new OpenWizard(PlatformUI.getWorkbench().getExportWizardRegistry(), "export");
  }

  private static OpenLayout edited() {
    return LayoutEditors.target(Workbench.page()).orElseThrow();
  }
}
