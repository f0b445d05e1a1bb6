package org.weberlayout.sirius.session;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.text.IDocument;
import org.weberlayout.sirius.adapter.SiriusEditor;
import org.weberlayout.sirius.adapter.SiriusSession;
import org.weberlayout.sirius.model.PlanResource;
import org.weberlayout.sirius.services.Warnings;
import org.weberlayout.ui.model.LayoutEditors;

/**
 * Ends a link, because the file's last diagram has closed or the file is no longer where it was.
 * Unsaved text never stays behind in the session: it goes to the text editor, to the diagram of the
 * moved file, or into a copy.
 */
final class Handover {
  private final TextLink link;
  private final IFile file;
  private final SiriusSession session;
  private final Optional<String> unsaved;

  Handover(TextLink link) {
    this.link = link;
    file = link.file();
    session = link.session();
    unsaved = link.unsavedText();
  }

  /** The editors are those that showed the file last. */
  void finish(Optional<IPath> movedTo, Set<SiriusEditor> editors) {
    Optional<IFile> moved =
        movedTo
            .map(file.getWorkspace().getRoot()::getFile)
            .filter(target -> target.isAccessible() && LayoutEditors.isLayout(target));
    try {
      if (file.isAccessible()) {
        passToTextEditor();
        return;
      }
      close(editors);
      if (moved.isPresent()) {
        follow(moved.get(), editors);
      } else {
        keepCopy();
      }
    } catch (CoreException | IOException failure) {
      ILog.get().error("The diagram of " + file.getName() + " could not be handed over", failure);
      keepCopy();
    }
  }

  private void passToTextEditor() throws CoreException {
    try {
      if (unsaved.isPresent()) {
        link.updateBuffer();
        LayoutEditors.open(Diagrams.page(), file);
      }
    } finally {
      link.close();
      link.resetModel();
    }
  }

  private void close(Set<SiriusEditor> editors) {
    link.close();
    if (!session.isOpen()) {
      editors.forEach(SiriusEditor::close);
      return;
    }
    IFile aird = link.aird();
    boolean endsSession = !aird.isAccessible() || aird.equals(Diagrams.airdBeside(file));
    session.holdSaves(true);
    link.resetModel();
    if (endsSession && aird.isAccessible()) {
      // For the user's own notes.
      session.save();
    }
    editors.forEach(SiriusEditor::close);
    if (endsSession) {
      session.close();
    } else {
      session.holdSaves(false);
    }
  }

  private void follow(IFile moved, Set<SiriusEditor> editors) throws CoreException, IOException {
    Diagrams.moveAird(file, moved);
    for (SiriusEditor editor : editors) {
      Diagrams.open(moved, editor.isDiagram() ? Diagrams.PLAN : Diagrams.WEIGHTS);
    }
    if (unsaved.isPresent()) {
      Optional<IDocument> document = OpenPlans.documentOf(Diagrams.page().getActiveEditor());
      if (document.isEmpty()) {
        keepCopy();
      } else if (!document.get().get().equals(unsaved.get())) {
        document.get().set(unsaved.get());
      }
    }
  }

  /** Beside the file if its folder is still there, and else in the workspace's folder. */
  private void keepCopy() {
    if (unsaved.isEmpty()) {
      return;
    }
    Path beside =
        Optional.ofNullable(file.getLocation())
            .map(IPath::toPath)
            .filter(path -> Files.isWritable(path.getParent()))
            .orElse(Platform.getLocation().append(file.getName()).toPath());
    Path copy = PlanResource.freeBackup(beside);
    String lost = "the file " + file.getName() + " was deleted or its project closed";
    try {
      Files.writeString(copy, unsaved.get());
      Warnings.warn(lost + "; the diagram's unsaved text is kept as " + copy);
    } catch (IOException failure) {
      ILog.get().error(lost + ". Its unsaved text:\n" + unsaved.get(), failure);
      Warnings.warn(lost + "; the diagram's unsaved text is in the workspace's error log");
    }
  }
}
