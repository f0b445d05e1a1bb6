package org.weberlayout.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.weberlayout.ui.assist.Completer;
import org.weberlayout.ui.tests.support.CleanWorkbench;
import org.weberlayout.ui.tests.support.Editing;
import org.weberlayout.ui.tests.support.Shops;
import org.weberlayout.ui.tests.support.Workbench;

@ExtendWith(CleanWorkbench.class)
class AssistTest {
  @Test
  void aNameIsCompletedAlsoAfterTypingOnWithTheListOpen() {
    ITextEditor editor = Workbench.open("shop.layout", Shops.SMALL + "link Saw -- M");
    Editing.caretAfter(editor, "-- M");
    ICompletionProposal mill = proposals(editor).get(0);
    Editing.type(editor, "i");
    accept(editor, mill);
    assertEquals(Shops.SMALL + "link Saw -- Mill", Workbench.text(editor));
  }

  @Test
  void aNameTypedInFullIsNoLongerOfferedSoThatEnterEndsTheLine() {
    ITextEditor editor = Workbench.open("shop.layout", Shops.SMALL + "link Saw -- Mil");
    Editing.caretAfter(editor, "-- Mil");
    ICompletionProposalExtension2 mill = (ICompletionProposalExtension2) proposals(editor).get(0);
    IDocument text = Workbench.layout(editor).document();
    assertTrue(mill.validate(text, text.getLength(), null));
    Editing.type(editor, "l");
    assertFalse(mill.validate(text, text.getLength(), null));
    assertEquals(List.of(), proposals(editor));
  }

  @Test
  void aTemplateSelectsItsFirstBlank() {
    ITextEditor editor = Workbench.open("shop.layout", Shops.SMALL + "poi");
    Editing.caretAfter(editor, "poi");
    ICompletionProposal template = proposals(editor).get(0);
    accept(editor, template);
    assertTrue(Workbench.text(editor).startsWith(Shops.SMALL + "point "), Workbench.text(editor));
    assertEquals((Shops.SMALL + "point ").length(), template.getSelection(null).x);
    assertTrue(LinkedModeModel.hasInstalledModel(Workbench.layout(editor).document()));
  }

  @Test
  void aLineHoverTellsItsFreeLength() {
    ITextEditor editor = Workbench.open("shop.layout", Shops.SMALL.replace("Aisle", "\"<i>&\""));
    String text = Editing.hover(editor, "<i>");
    assertTrue(text.startsWith("line \"<i>&\"") && text.contains("9 m free"), text);
  }

  @Test
  void aFoldedChartStaysFoldedWhileTheTextAboveIsEdited() {
    ITextEditor editor = Workbench.open("shop.layout", Shops.SMALL);
    ProjectionViewer viewer = Editing.viewer(editor);
    Editing.caretAfter(editor, "weights");
    viewer.doOperation(ProjectionViewer.COLLAPSE);
    Editing.typeOver(editor, "Three", "A few");
    Workbench.awaitParse(editor);
    assertTrue(viewer.getTextWidget().getText().strip().endsWith("(Lathe, Mill) {"));
  }

  @Test
  void theOutlineFollowsTheTextAndLeadsIntoIt() {
    Workbench.showView(IPageLayout.ID_OUTLINE);
    ITextEditor editor = Workbench.open("shop.layout", Shops.SMALL);
    Tree tree = (Tree) editor.getAdapter(IContentOutlinePage.class).getControl();
    Editing.caretAfter(editor, "Mill length 3");
    Editing.type(editor, "\robject Drill length 1");
    Workbench.waitUntil("the outline grew", () -> tree.getItem(1).getItemCount() == 4);

    TreeItem drill = tree.getItem(1).getItem(3);
    tree.setSelection(drill);
    Event click = new Event();
    click.item = drill;
    tree.notifyListeners(SWT.Selection, click);
    assertEquals("Drill", Editing.selection(editor).getText());
  }

  @Test
  void theNameUnderTheCaretIsMarkedEverywhere() {
    ITextEditor editor = Workbench.open("shop.layout", Shops.SMALL);
    Editing.select(editor, "Lathe");
    Workbench.waitUntil("four places are marked", () -> occurrences(editor) == 4);
    Editing.select(editor, "0");
    Workbench.waitUntil("no number is marked", () -> occurrences(editor) == 0);
  }

  @Test
  void typingInALargeChartParsesNothingUntilItPauses() {
    String chart = Shops.chart(200);
    ITextEditor editor = Workbench.open("chart.layout", chart);
    Editing.caretAfter(editor, "M100:");
    Editing.type(editor, " ");
    // The parse is the background job's, so what it finds has not reached the editor yet.
    Editing.type(editor, "7");
    assertEquals("Not solved yet: 200 objects to place.", Editing.notice(editor));
    Workbench.waitUntil("the row is too long", () -> Editing.notice(editor).contains("201"));
    editor.getAdapter(ITextOperationTarget.class).doOperation(ITextOperationTarget.UNDO);
    assertEquals(chart, Workbench.text(editor));
  }

  private static int occurrences(ITextEditor editor) {
    return Editing.annotations(editor, "org.eclipse.ui.genericeditor.text").size();
  }

  private static List<ICompletionProposal> proposals(ITextEditor editor) {
    int caret = Editing.selection(editor).getOffset();
    return Arrays.asList(new Completer().computeCompletionProposals(Editing.viewer(editor), caret));
  }

  private static void accept(ITextEditor editor, ICompletionProposal proposal) {
    int caret = Editing.selection(editor).getOffset();
    ((ICompletionProposalExtension2) proposal).apply(Editing.viewer(editor), '\0', 0, caret);
  }
}
