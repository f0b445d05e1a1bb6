package org.weberlayout.ui.tests.history;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.weberlayout.ui.history.RunsView;
import org.weberlayout.ui.solve.Solving;
import org.weberlayout.ui.tests.support.CleanWorkbench;
import org.weberlayout.ui.tests.support.Workbench;

@ExtendWith(CleanWorkbench.class)
class RunsViewTest {
  private static final String SHOP =
      """
      layout Remembered
      line L length 6
      object A length 2
      object B length 4
      link A -- B weight 7
      """;

  @Test
  void aSolveIsListedAndItsPlacementComesBack() {
    ITextEditor editor = Workbench.open("remembered.layout", SHOP);
    IViewPart view = Workbench.showView(RunsView.ID);
    TableViewer runs = (TableViewer) view.getSite().getSelectionProvider();
    Table table = runs.getTable();
    Solving.start(Workbench.layout(editor));
    Workbench.waitUntil("the solution", () -> Workbench.text(editor).contains("@solution"));
    Workbench.waitUntil(
        "the run",
        () -> table.getItemCount() > 0 && table.getItem(0).getText(2).equals("Remembered"));
    assertEquals("optimal 21", table.getItem(0).getText(4) + " " + table.getItem(0).getText(5));
    String solved = Workbench.text(editor);
    Workbench.undo(editor);
    assertEquals(SHOP, Workbench.text(editor));

    runs.setSelection(new StructuredSelection(runs.getElementAt(0)));
    ActionContributionItem restore =
        (ActionContributionItem)
            view.getViewSite().getActionBars().getToolBarManager().find("Restore Placement");
    assertTrue(restore.getAction().isEnabled());
    restore.getAction().run();
    Workbench.waitUntil("the placement", () -> Workbench.text(editor).equals(solved));
  }
}
