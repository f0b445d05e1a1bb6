package org.weberlayout.ui.model;

import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.filesystem.IFileStore;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IDocumentListener;
import org.eclipse.jface.text.ISynchronizable;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.edit.Change;
import org.weberlayout.dsl.edit.EditRefusedException;
import org.weberlayout.dsl.text.TextEdit;

/**
 * The text of an open {@code .layout} file, shared by all that show it. It is parsed in the
 * background whenever typing pauses.
 */
public final class OpenLayout {
  private static final long PAUSE_MILLIS = 200;

  /** Weak on both sides: the document keeps its layout alive, as one of its listeners. */
  private static final Map<IDocument, Reference<OpenLayout>> KNOWN = new WeakHashMap<>();

  private final IDocument document;
  private final ListenerList<Consumer<LayoutDocument>> listeners = new ListenerList<>();
  private final Job parser =
      Job.createSystem("Checking a layout", (ICoreRunnable) monitor -> parseAndPublish());
  private volatile LayoutDocument latest;
  private volatile boolean unpublished = true;

  /** Works out a change to a text. */
  @FunctionalInterface
  public interface Edit {
    Change of(LayoutDocument text) throws EditRefusedException;
  }

  private OpenLayout(IDocument document) {
    this.document = document;
    if (document instanceof ISynchronizable shared && shared.getLockObject() == null) {
      shared.setLockObject(new Object());
    }
    document.addDocumentListener(
        new IDocumentListener() {
          @Override
          public void documentAboutToBeChanged(DocumentEvent event) {
            parser.cancel();
          }

          @Override
          public void documentChanged(DocumentEvent event) {
            unpublished = true;
            parser.schedule(PAUSE_MILLIS);
          }
        });
    parser.schedule();
  }

  public static synchronized OpenLayout of(IDocument document) {
    Reference<OpenLayout> known = KNOWN.get(document);
    OpenLayout layout = known == null ? null : known.get();
    if (layout == null) {
      layout = new OpenLayout(document);
      KNOWN.put(document, new WeakReference<>(layout));
    }
    return layout;
  }

  public IDocument document() {
    return document;
  }

  /** Empty for a file outside the workspace, and once the file is closed. */
  public Optional<IFile> file() {
    return buffer().flatMap(LayoutFiles::fileOf);
  }

  public Optional<Path> path() {
    return store().filter(LayoutFiles::isLocal).map(store -> Path.of(store.toURI()));
  }

  public String name() {
    return store().map(IFileStore::getName).orElse("the layout");
  }

  /** False once the file is closed, and for a text with no file, such as an old revision. */
  public boolean isConnected() {
    return buffer().isPresent();
  }

  /** The last parse, which may lag behind the text. Never blocks. */
  public Optional<LayoutDocument> latest() {
    return Optional.ofNullable(latest);
  }

  /** The last parse, unless the text has changed since. Never blocks. */
  public Optional<LayoutDocument> upToDate() {
    return latest().filter(parsed -> parsed.text().equals(document.get()));
  }

  /** The text as it is now, parsed on the caller's thread if need be. */
  public LayoutDocument current() {
    String text = document.get();
    LayoutDocument parsed = latest;
    if (parsed == null || !parsed.text().equals(text)) {
      parsed = LayoutDocument.parse(text);
      if (text.equals(document.get())) {
        latest = parsed;
      }
    }
    return parsed;
  }

  /** The listener hears, on the UI thread, each parse that still matches the text. */
  public void addListener(Consumer<LayoutDocument> listener) {
    listeners.add(listener);
  }

  public void removeListener(Consumer<LayoutDocument> listener) {
    listeners.remove(listener);
  }

  /** Changes the text in one undoable step, and says whether anything changed. UI thread only. */
  public boolean edit(Edit edit) throws EditRefusedException {
    Change change = edit.of(current());
    if (change.isEmpty()) {
      return false;
    }
    apply(change.edits());
    latest = change.after();
    publish(change.after());
    return true;
  }

  /** Makes edits that need not leave a valid text, in one undoable step. UI thread only. */
  public void apply(List<TextEdit> edits) throws EditRefusedException {
    BufferEdits.apply(
        buffer().orElseThrow(() -> new EditRefusedException("This text is not an open file.")),
        edits);
  }

  /** Why the text is not what the file's bytes say; saving it would then damage the file. */
  public Optional<String> misreading() {
    return buffer().flatMap(LayoutFiles::misreading);
  }

  private Optional<ITextFileBuffer> buffer() {
    return Optional.ofNullable(FileBuffers.getTextFileBufferManager().getTextFileBuffer(document));
  }

  private Optional<IFileStore> store() {
    return buffer().map(ITextFileBuffer::getFileStore);
  }

  private void parseAndPublish() {
    LayoutDocument parsed = current();
    Ui.later(() -> publish(parsed));
  }

  private void publish(LayoutDocument parsed) {
    if (unpublished && parsed.text().equals(document.get())) {
      unpublished = false;
      latest = parsed;
      for (Consumer<LayoutDocument> listener : listeners) {
        SafeRunner.run(() -> listener.accept(parsed));
      }
    }
  }
}
