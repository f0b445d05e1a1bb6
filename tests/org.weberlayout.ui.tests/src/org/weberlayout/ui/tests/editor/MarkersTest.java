package org.weberlayout.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;
import org.weberlayout.dsl.edit.EditRefusedException;
import org.weberlayout.dsl.text.TextEdit;
import org.weberlayout.ui.model.LayoutEditors;
import org.weberlayout.ui.tests.support.CleanWorkbench;
import org.weberlayout.ui.tests.support.Editing;
import org.weberlayout.ui.tests.support.Shops;
import org.weberlayout.ui.tests.support.Workbench;

@ExtendWith(CleanWorkbench.class)
class MarkersTest {
  @Test
  void aTypoIsMarkedAsItIsTypedAndItsFixMendsIt() {
    IFile file = Workbench.file("shop.layout", Shops.SMALL);
    ITextEditor editor = Workbench.open(file);
    Editing.typeOver(editor, "-> Lathe", "-> Lahte");

    IMarker marker = Editing.awaitMarker(file, "Lahte");
    assertEquals(IMarker.SEVERITY_ERROR, marker.getAttribute(IMarker.SEVERITY, -1));
    assertEquals(Editing.offsetOf(editor, "Lahte"), marker.getAttribute(IMarker.CHAR_START, -1));
    assertTrue(Editing.notice(editor).startsWith("Line 11: "), Editing.notice(editor));

    fixes(marker).get(0).run(marker);
    assertEquals(Shops.SMALL, Workbench.text(editor));
    Editing.awaitNoMarkers(file);
  }

  @Test
  void theBarLeadsToTheFirstError() {
    ITextEditor editor =
        Workbench.open("shop.layout", Shops.SMALL.replace("length 3", "length -3"));
    Editing.bar(editor).choose("Show");
    assertEquals("-3", Editing.selection(editor).getText());
  }

  @Test
  void aClosedFileIsCheckedWheneverItChanges() {
    IFile file = Workbench.file("shop.layout", Shops.SMALL.replace("length 9", "length 8"));
    Editing.awaitMarker(file, "1 m short");
    Workbench.file("shop.layout", Shops.SMALL);
    Editing.awaitNoMarkers(file);
  }

  @Test
  void aFixOnAClosedFileOpensItAndCanBeUndone() {
    String tooShort = Shops.SMALL.replace("length 9", "length 8");
    IMarker marker = Editing.awaitMarker(Workbench.file("shop.layout", tooShort), "short");
    fixes(marker).get(0).run(marker);

    ITextEditor editor = (ITextEditor) Workbench.page().getActiveEditor();
    assertEquals(Shops.SMALL, Workbench.text(editor));
    Workbench.undo(editor);
    assertEquals(tooShort, Workbench.text(editor));
  }

  @Test
  void aFixOfferedForAnOlderTextChangesNothing() {
    IFile file = Workbench.file("shop.layout", Shops.SMALL.replace("length 9", "length 8"));
    ITextEditor editor = Workbench.open(file);
    IMarker marker = Editing.awaitMarker(file, "short");
    IMarkerResolution fix = fixes(marker).get(0);
    Editing.typeOver(editor, "Three", "Some");
    String typed = Workbench.text(editor);
    fix.run(marker);
    assertEquals(typed, Workbench.text(editor));
  }

  @Test
  void closingWithoutSavingDropsTheMarkersOfTheUnsavedText() {
    IFile file = Workbench.file("shop.layout", Shops.SMALL);
    ITextEditor editor = Workbench.open(file);
    Editing.typeOver(editor, "-> Lathe", "-> Lahte");
    Editing.awaitMarker(file, "Lahte");
    Workbench.page().closeEditor(editor, false);
    Editing.awaitNoMarkers(file);
  }

  @Test
  void aFileInAnotherEncodingCannotBeEditedUntilTheEncodingIsSet() throws CoreException {
    String cyrillic = Shops.SMALL.replace("Saw", "Пила");
    IFile file = Workbench.file("shop.layout", cyrillic.getBytes(Charset.forName("windows-1251")));
    Editing.awaitMarker(file, "Set Encoding");
    ITextEditor editor = Workbench.open(file);
    Editing.type(editor, "x");
    List<TextEdit> edit = List.of(TextEdit.insert(0, "x"));
    assertThrows(EditRefusedException.class, () -> Workbench.layout(editor).apply(edit));
    assertFalse(editor.isDirty());

    file.setCharset("windows-1251", null);
    Workbench.waitUntil("the text is read again", () -> Workbench.text(editor).equals(cyrillic));
    Editing.awaitNoMarkers(file);
  }

  @Test
  void aFileOutsideTheWorkspaceIsUnderlinedToo(@TempDir Path folder) throws Exception {
    Path path = folder.resolve("outside.layout");
    Files.writeString(path, Shops.SMALL.replace("-> Lathe", "-> Lahte"));
    assertEquals(path, LayoutEditors.open(Workbench.page(), path).path().orElseThrow());
    ITextEditor editor = (ITextEditor) Workbench.page().getActiveEditor();
    Workbench.waitUntil("the error is underlined", () -> !errors(editor).isEmpty());
    assertTrue(errors(editor).get(0).contains("Lahte"));
    Workbench.page().closeEditor(editor, false);
  }

  private static List<IMarkerResolution> fixes(IMarker marker) {
    return List.of(IDE.getMarkerHelpRegistry().getResolutions(marker));
  }

  private static List<String> errors(ITextEditor editor) {
    return Editing.annotations(editor, ".error");
  }
}
