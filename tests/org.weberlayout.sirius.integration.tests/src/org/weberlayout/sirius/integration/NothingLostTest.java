package org.weberlayout.sirius.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.weberlayout.sirius.model.ElementKind;
import org.weberlayout.sirius.model.Elements;
import org.weberlayout.ui.tests.support.Workbench;

class NothingLostTest extends DiagramTestBase {
  private static final String SAW = "LineObject:Saw";

  private static void type(ITextEditor editor, String old, String replacement)
      throws BadLocationException {
    Workbench.page().activate(editor);
    Workbench.layout(editor)
        .document()
        .replace(Workbench.text(editor).indexOf(old), old.length(), replacement);
  }

  private static void awaitText(Diagram diagram, String words) {
    Workbench.waitUntil(
        "the diagram has " + words, () -> diagram.resource().text().contains(words));
    awaitRest();
  }

  @Test
  void openingChangesNothingAndLeavesNothingUnsaved() throws IOException {
    Diagram diagram = Diagram.open(Diagram.SHOP);
    diagram.assertDrawnAsWritten();
    assertFalse(diagram.editor().isDirty());
    assertEquals(Diagram.SHOP, diagram.onDisk());
  }

  @Test
  void typingReachesTheDiagramAndNodesStayWithTheirNames() throws Exception {
    Diagram diagram = Diagram.open(Diagram.SHOP);
    EObject node = diagram.view(SAW);
    ITextEditor text = Workbench.open(diagram.file());
    type(text, "@at(line = North, x = 2)", "object First length 1\n@at(line = North, x = 7)");
    awaitText(diagram, "First");
    diagram.activate();
    assertSame(node, diagram.view(SAW));
    assertEquals(diagram.at(7, 5), diagram.centre(SAW));
    diagram.assertDrawnAsWritten();
  }

  @Test
  void aSyntaxErrorStopsEveryEdit() throws Exception {
    Diagram diagram = Diagram.open(Diagram.SHOP);
    type(Workbench.open(diagram.file()), "Paint length", "Paint lenght");
    awaitText(diagram, "lenght");
    diagram.activate();
    assertTrue(Elements.name(diagram.view("Status")).contains("Line 15"));
    diagram.drag(diagram.centre(SAW), 120, 0);
    dialogs.expect("syntax errors");
    diagram.type(SAW, "Axe");
    dialogs.expect("syntax errors");
    diagram.assertDrawnAsWritten();
    diagram.assertSaved("Paint length", "Paint lenght");
  }

  @Test
  void savingTheDiagramSavesWhatWasTypedToo() throws Exception {
    Diagram diagram = Diagram.open(Diagram.SHOP);
    diagram.drag(diagram.centre(SAW), 120, 0);
    ITextEditor text = Workbench.open(diagram.file());
    type(text, "A shop", "Our shop");
    diagram.activate();
    diagram.assertSaved("x = 2)", "x = 5)", "A shop", "Our shop");
    Workbench.waitUntil("the text counts as saved", () -> !text.isDirty());
    Workbench.page().activate(text);
    Workbench.dispatch();
    assertEquals(diagram.onDisk(), Workbench.text(text));
  }

  @Test
  void savingTheTextSavesWhatWasDraggedToo() throws Exception {
    Diagram diagram = Diagram.open(Diagram.SHOP);
    diagram.drag(diagram.centre(SAW), 120, 0);
    ITextEditor text = Workbench.open(diagram.file());
    type(text, "A shop", "Our shop");
    Workbench.page().saveEditor(text, false);
    awaitText(diagram, "Our shop");
    assertEquals(
        Diagram.SHOP.replace("x = 2)", "x = 5)").replace("A shop", "Our shop"), diagram.onDisk());
    diagram.activate();
    diagram.assertSaved("x = 2)", "x = 5)", "A shop", "Our shop");
    diagram.drag(diagram.centre(SAW), 40, 0);
    diagram.assertEdited("x = 5)", "x = 6)");
  }

  @Test
  void saveAllLeavesNothingUnsaved() throws Exception {
    Diagram diagram = Diagram.open(Diagram.SHOP);
    ITextEditor text = Workbench.open(diagram.file());
    diagram.activate();
    diagram.drag(diagram.centre(SAW), 120, 0);
    Workbench.page().saveAllEditors(false);
    awaitText(diagram, "x = 5)");
    assertFalse(text.isDirty());
    assertFalse(diagram.editor().isDirty());
    diagram.assertEdited("x = 2)", "x = 5)");
  }

  @Test
  void closingTheDiagramUnsavedLeavesTheTextEditorItsText() throws Exception {
    Diagram diagram = Diagram.open(Diagram.SHOP);
    ITextEditor text = Workbench.open(diagram.file());
    type(text, "A shop", "Our shop");
    awaitText(diagram, "Our shop");
    Workbench.page().closeEditor(diagram.editor(), false);
    awaitRest();
    assertEquals(Diagram.SHOP.replace("A shop", "Our shop"), Workbench.text(text));
  }

  @Test
  void aChangeOnDiskReachesTheDiagram() throws IOException {
    Diagram diagram = Diagram.open(Diagram.SHOP);
    Workbench.file("shop.layout", Diagram.SHOP.replace("x = 2)", "x = 9)").replace("Door", "Gate"));
    awaitText(diagram, "Gate");
    diagram.assertDrawnAsWritten();
    diagram.assertSaved("x = 2)", "x = 9)", "Door", "Gate");
  }

  @Test
  void aChangeOnDiskAgainstAnUnsavedDiagramIsAskedAboutAndKept() throws IOException {
    Diagram diagram = Diagram.open(Diagram.SHOP);
    diagram.drag(diagram.centre(SAW), 120, 0);
    dialogs.answer("No");
    String theirs = Diagram.SHOP.replace("Door", "Gate");
    Workbench.file("shop.layout", theirs);
    dialogs.expect("shop.layout");
    diagram.assertSaved("x = 2)", "x = 5)");
    dialogs.expect("shop.layout.bak");
    assertEquals(
        theirs, Files.readString(diagram.file().getLocation().addFileExtension("bak").toPath()));
  }

  @Test
  void aStoredDiagramFollowsATextThatChangedWhileItWasClosed() throws IOException {
    Diagram.open(Diagram.SHOP).assertSaved();
    closeSessions();
    String changed =
        Diagram.SHOP
            .replace("@at(line = North, x = 2)", "object First length 1\n@at(line = South, x = 15)")
            .replace("Door", "Gate");
    Diagram diagram = Diagram.open(changed);
    diagram.assertDrawnAsWritten();
    diagram.assertSaved();
  }

  @Test
  void aDiagramStoredByTheFirstReleaseOpens() throws IOException {
    Diagram diagram = openStored("stored");
    assertTrue(fixture("stored.aird").contains((String) Elements.get(diagram.view(SAW), "uid")));
    diagram.assertDrawnAsWritten();
  }

  @Test
  void aStoredFloorOpensWithItsRulesItsNoteAndItsTable() throws IOException, CoreException {
    Diagram diagram = openStored("floor");
    String aird = fixture("floor.aird");
    List<EObject> elements = Elements.children(diagram.resource().plan(), "elements");
    assertEquals(6, elements.stream().filter(each -> ElementKind.of(each).isRule()).count());
    for (EObject element : elements) {
      String fragment = diagram.resource().getURIFragment(element);
      assertTrue(aird.contains((String) Elements.get(diagram.view(fragment), "uid")), fragment);
    }
    assertEquals(elements.size() + 1, diagram.parts().size(), "the note is drawn too");

    diagram.dragTo(diagram.centre("FloorObject:Packing"), diagram.at(20, 11));
    diagram.assertSaved("object Packing", "@at(x = 20, y = 11)\nobject Packing");
    String saved = Workbench.project().getFile("floor.aird").readString();
    assertTrue(saved.contains("description=\"Crane\"") && saved.contains("floor weights"));
  }

  @Test
  void aModelingProjectKeepsTheDiagramInItsOwnFile() throws IOException {
    IFile file = Workbench.file("shop.layout", Diagram.SHOP);
    makeModelingProject();
    Diagram diagram = Diagram.open(file, Diagram.SHOP, "openDiagram");
    diagram.drag(diagram.centre(SAW), 120, 0);
    diagram.assertEdited("x = 2)", "x = 5)");
    assertFalse(Workbench.project().getFile("shop.aird").exists());
  }

  private static Diagram openStored(String name) throws IOException {
    String text = fixture(name + ".layout");
    Workbench.file(name + ".aird", fixture(name + ".aird"));
    return Diagram.open(Workbench.file(name + ".layout", text), text, "openDiagram");
  }

  private static String fixture(String name) throws IOException {
    return Files.readString(Path.of("../org.weberlayout.sirius.tests/fixtures", name));
  }
}
