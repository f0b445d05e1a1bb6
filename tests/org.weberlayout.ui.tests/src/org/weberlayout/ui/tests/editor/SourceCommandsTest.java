package org.weberlayout.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.search.ui.ISearchQuery;
import org.eclipse.search.ui.NewSearchUI;
import org.eclipse.search.ui.text.AbstractTextSearchResult;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.weberlayout.ui.tests.support.CleanWorkbench;
import org.weberlayout.ui.tests.support.Editing;
import org.weberlayout.ui.tests.support.Shops;
import org.weberlayout.ui.tests.support.Workbench;

@ExtendWith(CleanWorkbench.class)
class SourceCommandsTest {
  @Test
  void formatIsOneUndoableStep() {
    String untidy = Shops.SMALL.replace(" length ", "   length  ");
    ITextEditor editor = Workbench.open("shop.layout", untidy);
    Workbench.run("org.weberlayout.ui.format");
    assertEquals(Shops.SMALL, Workbench.text(editor));
    Workbench.undo(editor);
    assertEquals(untidy, Workbench.text(editor));
  }

  @Test
  void formatSaysWhyItLeavesABrokenTextAlone() {
    ITextEditor editor = Workbench.open("shop.layout", Shops.SMALL + "object   (");
    Workbench.run("org.weberlayout.ui.format");
    assertEquals(Shops.SMALL + "object   (", Workbench.text(editor));
    assertTrue(Editing.notice(editor).contains("syntax errors"), Editing.notice(editor));
  }

  @Test
  void toggleCommentGoesThereAndBack() {
    String windows = Shops.SMALL.replace("\n", "\r\n");
    ITextEditor editor = Workbench.open("shop.layout", windows);
    Editing.select(editor, "length 9\r\n\r\nobject Saw length 2\r\n");
    Workbench.run("org.weberlayout.ui.toggleComment");
    assertEquals(
        windows.replace("line Aisle", "// line Aisle").replace("object Saw", "// object Saw"),
        Workbench.text(editor));
    Workbench.run("org.weberlayout.ui.toggleComment");
    assertEquals(windows, Workbench.text(editor));
  }

  @Test
  void goToDeclarationSelectsTheDeclaredName() {
    ITextEditor editor = Workbench.open("shop.layout", Shops.SMALL);
    Editing.caretAfter(editor, "-> La");
    Workbench.run("org.eclipse.ui.edit.text.open.hyperlink");
    assertEquals(Editing.offsetOf(editor, "Lathe"), Editing.selection(editor).getOffset());
  }

  @Test
  void referencesAreListedInTheSearchView() {
    ITextEditor editor = Workbench.open("shop.layout", Shops.SMALL);
    Editing.caretAfter(editor, "-> La");
    Workbench.run("org.eclipse.ui.genericeditor.findReferences");
    ISearchQuery query = NewSearchUI.getQueries()[0];
    AbstractTextSearchResult result = (AbstractTextSearchResult) query.getSearchResult();
    Workbench.waitUntil("four places are found", () -> result.getMatchCount() == 4);
    assertEquals("Lathe: 4 places in shop.layout", result.getLabel());
    Workbench.page().hideView(Workbench.page().findView(NewSearchUI.SEARCH_VIEW_ID));
  }

  @Test
  void renameRefusesATakenNameAndThenReachesRoutesAndCharts() {
    ITextEditor editor = Workbench.open("shop.layout", Shops.SMALL);
    Editing.caretAfter(editor, "-> La");
    List<String> refusals = new ArrayList<>();
    Display.getCurrent()
        .asyncExec(
            () -> {
              refusals.add(answer("Mill").get(1).getText());
              answer("Old lathe");
            });
    Workbench.run("org.weberlayout.ui.rename");
    assertEquals(List.of("The name Mill is already used."), refusals);
    assertEquals(Shops.SMALL.replace("Lathe", "\"Old lathe\""), Workbench.text(editor));
    Workbench.undo(editor);
    assertEquals(Shops.SMALL, Workbench.text(editor));
  }

  /** Fills in the open dialog and presses OK; returns its field and its message. */
  private static List<Text> answer(String name) {
    Shell dialog =
        Arrays.stream(Display.getCurrent().getShells())
            .filter(shell -> shell.getText().equals("Rename"))
            .findFirst()
            .orElseThrow();
    List<Text> texts = Editing.controls(dialog, Text.class);
    texts.get(0).setText(name);
    dialog.getDefaultButton().notifyListeners(SWT.Selection, new Event());
    return texts;
  }
}
