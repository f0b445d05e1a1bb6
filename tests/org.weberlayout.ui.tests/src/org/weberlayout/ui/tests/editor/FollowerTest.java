package org.weberlayout.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.weberlayout.ui.model.LayoutFollower;
import org.weberlayout.ui.model.OpenLayout;
import org.weberlayout.ui.tests.support.CleanWorkbench;
import org.weberlayout.ui.tests.support.Editing;
import org.weberlayout.ui.tests.support.Shops;
import org.weberlayout.ui.tests.support.Workbench;

@ExtendWith(CleanWorkbench.class)
class FollowerTest implements LayoutFollower.Listener {
  private final List<String> files = new ArrayList<>();
  private final List<String> names = new ArrayList<>();
  private final LayoutFollower follower = new LayoutFollower(Workbench.page(), this);

  @Override
  public void followed(Optional<OpenLayout> layout) {
    files.add(layout.map(OpenLayout::name).orElse("none"));
  }

  @Override
  public void caretAt(Optional<String> name) {
    name.ifPresent(names::add);
  }

  @AfterEach
  void dispose() {
    follower.dispose();
  }

  @Test
  void followsEditorsAsTheyOpenAndClose() {
    ITextEditor first = Workbench.open("a.layout", Shops.SMALL);
    ITextEditor second = Workbench.open("b.layout", Shops.SMALL);
    Workbench.page().closeEditor(second, false);
    Workbench.page().closeEditor(first, false);
    files.removeIf("none"::equals);
    assertEquals(List.of("a.layout", "b.layout", "a.layout"), files);
    assertEquals(Optional.empty(), follower.layout());
  }

  @Test
  void followsAFileThatIsRenamedWhileOpen() throws CoreException {
    IFile file = Workbench.file("a.layout", Shops.SMALL);
    ITextEditor editor = Workbench.open(file);
    IFile renamed = Workbench.project().getFile("b.layout");
    file.move(renamed.getFullPath(), true, null);
    Workbench.waitUntil("the new name is followed", () -> files.contains("b.layout"));
    Editing.typeOver(editor, "-> Lathe", "-> Lahte");
    Editing.awaitMarker(renamed, "Lahte");
  }

  @Test
  void selectsWithoutAnEchoAndHearsTheCaret() {
    ITextEditor editor = Workbench.open("shop.layout", Shops.SMALL);
    follower.select("Mill");
    assertEquals("Mill", Editing.selection(editor).getText());
    Editing.select(editor, "length 2");
    Workbench.waitUntil("the caret is heard", () -> !names.isEmpty());
    assertEquals(List.of("Saw"), names);
  }
}
