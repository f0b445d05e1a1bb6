package org.weberlayout.sirius.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.weberlayout.sirius.model.Elements;
import org.weberlayout.sirius.model.PlanResource;
import org.weberlayout.sirius.session.OpenPlans;
import org.weberlayout.ui.tests.support.Workbench;

/**
 * A file that is renamed, moved or deleted under its diagram, and diagrams that share a session.
 */
class MovedFilesTest extends DiagramTestBase {
  private static final String SAW = "LineObject:Saw";
  private static final String DRAGGED = Diagram.SHOP.replace("x = 2)", "x = 5)");

  private static Diagram dragged() {
    Diagram diagram = Diagram.open(Diagram.SHOP);
    diagram.drag(diagram.centre(SAW), 120, 0);
    return diagram;
  }

  private static Diagram reopened(IFile file) {
    Workbench.waitUntil(
        "the diagram follows",
        () ->
            OpenPlans.resourceOf(Workbench.page().getActiveEditor())
                .flatMap(PlanResource::file)
                .equals(Optional.of(file)));
    awaitRest();
    return new Diagram(file, Diagram.SHOP);
  }

  private static void assertFollows(IFile file) throws IOException {
    Diagram moved = reopened(file);
    Workbench.waitUntil("the drag is back", () -> moved.resource().text().equals(DRAGGED));
    assertTrue(moved.editor().isDirty());
    moved.drag(moved.centre(SAW), 40, 0);
    moved.assertSaved("x = 2)", "x = 6)");
    assertEquals(1, Workbench.page().getEditorReferences().length);
  }

  @Test
  void aRenamedFileKeepsItsDiagram() throws Exception {
    Diagram diagram = Diagram.open(Diagram.SHOP);
    Object node = Elements.get(diagram.view(SAW), "uid");
    IFile renamed = Workbench.project().getFile("new hall.layout");
    diagram.file().move(renamed.getFullPath(), true, null);
    Diagram moved = reopened(renamed);
    assertEquals(node, Elements.get(moved.view(SAW), "uid"));
    assertEquals("new hall plan", moved.editor().getTitle());
    moved.drag(moved.centre(SAW), 120, 0);
    moved.assertEdited("x = 2)", "x = 5)");
    assertFalse(Files.exists(diagram.file().getLocation().toPath()));
    assertFalse(Workbench.project().getFile("shop.aird").exists());
  }

  @Test
  void unsavedChangesFollowAMovedFile() throws Exception {
    Diagram diagram = dragged();
    IFolder folder = Workbench.project().getFolder("old");
    folder.create(true, true, null);
    diagram.file().move(folder.getFile("shop.layout").getFullPath(), true, null);
    assertFollows(folder.getFile("shop.layout"));
  }

  @Test
  void unsavedChangesFollowARenamedProject() throws Exception {
    dragged();
    IProject renamed = ResourcesPlugin.getWorkspace().getRoot().getProject("renamed");
    Workbench.project().move(renamed.getFullPath(), true, null);
    assertFollows(renamed.getFile("shop.layout"));
  }

  @Test
  void unsavedChangesFollowARenameInAModelingProject() throws Exception {
    makeModelingProject();
    IFile renamed = Workbench.project().getFile("hall.layout");
    IFile old = dragged().file();
    old.move(renamed.getFullPath(), true, null);
    assertFollows(renamed);
    assertFalse(Files.exists(old.getLocation().toPath()));
  }

  @Test
  void aDeletedFileLeavesItsUnsavedTextInACopy() throws Exception {
    IFile file = dragged().file();
    file.delete(true, null);
    assertKept(file.getLocation().addFileExtension("bak").toPath());
    assertFalse(Files.exists(file.getLocation().toPath()));
  }

  @Test
  void aClosedProjectLeavesItsUnsavedTextInACopy() throws Exception {
    IFile file = dragged().file();
    Workbench.project().close(null);
    assertKept(file.getLocation().addFileExtension("bak").toPath());
    assertEquals(Diagram.SHOP, Files.readString(file.getLocation().toPath()));
  }

  @Test
  void aDeletedProjectLeavesItsUnsavedTextInTheWorkspace() throws Exception {
    dragged();
    Workbench.project().delete(true, true, null);
    assertKept(Platform.getLocation().append("shop.layout.bak").toPath());
  }

  @Test
  void aDeletedAirdFileLeavesTheUnsavedTextToTheTextEditor() throws Exception {
    dragged();
    dialogs.answer("Yes");
    Workbench.project().getFile("shop.aird").delete(true, null);
    dialogs.expect("shop.aird");
    Workbench.waitUntil(
        "the text opens", () -> Workbench.page().getActiveEditor() instanceof ITextEditor);
    assertEquals(DRAGGED, Workbench.text((ITextEditor) Workbench.page().getActiveEditor()));
  }

  @Test
  void savingOneDiagramNeverWritesTheOldTextOfAClosedOne() throws Exception {
    makeModelingProject();
    Diagram other =
        Diagram.open(Workbench.file("other.layout", Diagram.SHOP), Diagram.SHOP, "openDiagram");
    Diagram diagram = dragged();
    ITextEditor text = Workbench.open(diagram.file());
    Workbench.page().closeEditor(diagram.editor(), false);
    awaitRest();
    Workbench.layout(text).document().replace(0, 0, "// Typed.\n");
    Workbench.page().saveEditor(text, false);
    awaitRest();
    other.activate();
    other.drag(other.centre(SAW), 40, 0);
    other.assertEdited("x = 2)", "x = 3)");
    assertEquals("// Typed.\n" + DRAGGED, diagram.onDisk());
    assertFalse(Files.exists(diagram.file().getLocation().addFileExtension("bak").toPath()));
  }

  @Test
  void aDiagramClosedUnsavedBesideAnotherPassesItsTextOn() throws Exception {
    makeModelingProject();
    Diagram other =
        Diagram.open(Workbench.file("other.layout", Diagram.SHOP), Diagram.SHOP, "openDiagram");
    Diagram diagram = dragged();
    Workbench.page().closeEditor(diagram.editor(), false);
    awaitRest();
    assertEquals(DRAGGED, Workbench.text((ITextEditor) Workbench.page().getActiveEditor()));
    other.activate();
    other.assertSaved();
    assertEquals(Diagram.SHOP, diagram.onDisk());
  }

  private void assertKept(Path copy) throws IOException {
    dialogs.expect(copy.toString());
    awaitRest();
    assertEquals(DRAGGED, Files.readString(copy));
    assertEquals(0, Workbench.page().getEditorReferences().length);
    Files.delete(copy);
  }
}
