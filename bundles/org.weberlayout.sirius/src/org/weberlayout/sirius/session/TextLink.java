package org.weberlayout.sirius.session;

import java.util.Optional;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filebuffers.LocationKind;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.emf.common.notify.Adapter;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.swt.widgets.Display;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.sirius.adapter.SiriusSession;
import org.weberlayout.sirius.model.PlanResource;

/**
 * Keeps an open diagram's text equal to the file's shared buffer, which text editors and the solver
 * work on. There is thus one unsaved text, and saving either side saves it. UI thread only.
 */
final class TextLink {
  /** The pause in typing after which the diagram follows. */
  private static final int PAUSE_MILLIS = 400;

  private final SiriusSession session;
  private final PlanResource resource;
  private final IFile file;
  private final IFile aird;
  private final IPath path;
  private final ITextFileBuffer buffer;
  private final Display display = Display.getCurrent();
  private final Runnable sync = this::sync;
  private final IDocumentListener typing = new Typing();
  private final Adapter modelChanges = new ModelChanges();

  /** Changes with each reload. */
  private EObject source;

  /** The text that both sides last had. */
  private String agreed = "";

  /** Outlives the model, which is unloaded when its session closes. */
  private volatile Optional<String> unsaved = Optional.empty();

  private volatile boolean wasEdited;
  private boolean isOpen = true;

  TextLink(SiriusSession session, PlanResource resource, IFile file) throws CoreException {
    this.session = session;
    this.resource = resource;
    this.file = file;
    aird = Diagrams.fileOf(session.uri());
    path = file.getFullPath();
    FileBuffers.getTextFileBufferManager().connect(path, LocationKind.IFILE, null);
    buffer = FileBuffers.getTextFileBufferManager().getTextFileBuffer(path, LocationKind.IFILE);
    buffer.requestSynchronizationContext();
    document().addDocumentListener(typing);
    resource.eAdapters().add(modelChanges);
  }

  IDocument document() {
    return buffer.getDocument();
  }

  SiriusSession session() {
    return session;
  }

  PlanResource resource() {
    return resource;
  }

  IFile file() {
    return file;
  }

  /** Where the session was when the link was made. */
  IFile aird() {
    return aird;
  }

  /** The diagram's text, unless it was saved by either side, or the user has discarded it. */
  Optional<String> unsavedText() {
    return unsaved.filter(text -> buffer.isDirty() || !text.equals(document().get()));
  }

  /** For a last change that has not reached the buffer; typing since then wins. */
  void updateBuffer() {
    if (document().get().equals(agreed)) {
      unsaved
          .filter(text -> !text.equals(agreed))
          .ifPresent(text -> replaceDifference(agreed, text));
    }
  }

  /**
   * Takes the model back to the saved text, for good. Otherwise a save or an undo in another editor
   * of the session would write what nobody sees.
   */
  void resetModel() {
    if (wasEdited && session.isOpen() && resource.getResourceSet() != null) {
      if (resource.isUnsaved()) {
        session.execute(
            "Revert Plan", () -> resource.show(LayoutDocument.parse(resource.savedText())));
      }
      session.forgetUndo();
      resource.setModified(false);
    }
  }

  void close() {
    isOpen = false;
    document().removeDocumentListener(typing);
    resource.eAdapters().remove(modelChanges);
    if (source != null) {
      source.eAdapters().remove(modelChanges);
    }
    buffer.releaseSynchronizationContext();
    try {
      FileBuffers.getTextFileBufferManager().disconnect(path, LocationKind.IFILE, null);
    } catch (CoreException failure) {
      ILog.get().log(failure.getStatus());
    }
  }

  /** Takes a change on disk for a save, if it is just the shared text, saved by a text editor. */
  boolean adoptSave() {
    sync();
    return resource.adoptFile();
  }

  /** Drops the unsaved text in favour of the file. */
  void revert() {
    try {
      buffer.revert(null);
    } catch (CoreException failure) {
      ILog.get().log(failure.getStatus());
    }
  }

  /** Typing wins if both sides changed at once; it arrives as a step that can be undone. */
  void sync() {
    // With its last editor gone, Sirius would at once save whatever was typed.
    if (!isOpen || resource.getContents().isEmpty() || session.openRepresentations().isEmpty()) {
      return;
    }
    if (source != resource.source()) {
      source = resource.source();
      source.eAdapters().add(modelChanges);
      agreed = resource.savedText();
    }
    String typed = document().get();
    if (!typed.equals(resource.text())) {
      if (typed.equals(agreed)) {
        replaceDifference(typed, resource.text());
      } else {
        session.execute("Edit Text", () -> resource.show(LayoutDocument.parse(typed)));
      }
    }
    agreed = resource.text();
  }

  private void replaceDifference(String old, String text) {
    int shorter = Math.min(old.length(), text.length());
    int start = 0;
    while (start < shorter && old.charAt(start) == text.charAt(start)) {
      start++;
    }
    int tail = 0;
    while (tail < shorter - start
        && old.charAt(old.length() - 1 - tail) == text.charAt(text.length() - 1 - tail)) {
      tail++;
    }
    try {
      document()
          .replace(start, old.length() - tail - start, text.substring(start, text.length() - tail));
    } catch (BadLocationException impossible) {
      throw new IllegalStateException(impossible);
    }
  }

  private final class Typing implements IDocumentListener {
    @Override
    public void documentAboutToBeChanged(DocumentEvent event) {
      // Only the outcome matters.
    }

    @Override
    public void documentChanged(DocumentEvent event) {
      display.asyncExec(() -> display.timerExec(PAUSE_MILLIS, sync));
    }
  }

  /** Hears of edits, undo, reloads and saves, on any thread and within their transactions. */
  private final class ModelChanges extends AdapterImpl {
    @Override
    public void notifyChanged(Notification change) {
      boolean isWritten =
          change.getNotifier() == resource
              && change.getFeatureID(Resource.class) == Resource.RESOURCE__TIME_STAMP;
      // At once: Save All goes on to the text editor, which must find its text saved.
      if (isWritten
          && buffer.isDirty()
          && !buffer.isSynchronized()
          && document().get().equals(resource.savedText())) {
        revert();
      }
      if (resource.isLoaded() && !resource.getContents().isEmpty()) {
        unsaved = Optional.of(resource.text()).filter(text -> resource.isUnsaved());
        wasEdited |= unsaved.isPresent();
      }
      if (!change.isTouch()) {
        display.asyncExec(sync);
      }
    }
  }
}
