package org.weberlayout.ui.model;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.texteditor.ITextEditor;
import org.weberlayout.dsl.document.Declaration;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.document.Occurrence;
import org.weberlayout.dsl.text.Span;

/** Keeps a view in step with the layout editor that was active last. UI thread only. */
public final class LayoutFollower {
  private final IWorkbenchPage page;
  private final Listener listener;
  private final IPartListener2 parts = new Parts();
  private final Consumer<LayoutDocument> parses = this::parsed;
  private final ISelectionChangedListener caret = event -> caretMoved();
  private IEditorPart editor;
  private Optional<OpenLayout> layout = Optional.empty();
  private Optional<String> name = Optional.empty();
  private boolean disposed;

  /** What a view hears. */
  public interface Listener {
    /** Another layout, or none, is followed from now on. */
    default void followed(Optional<OpenLayout> layout) {}

    default void parsed(LayoutDocument document) {}

    /** The name under the caret, or else that of the declaration around it, is another. */
    default void caretAt(Optional<String> name) {}
  }

  /** The listener's first calls come after this has returned. */
  public LayoutFollower(IWorkbenchPage page, Listener listener) {
    this.page = page;
    this.listener = listener;
    Ui.later(
        () -> {
          if (!disposed) {
            page.addPartListener(parts);
            follow(page.getActiveEditor());
            if (layout.isEmpty()) {
              listener.followed(layout);
            }
          }
        });
  }

  public Optional<OpenLayout> layout() {
    return layout;
  }

  /** Selects a declaration in the text, and leaves the focus where it is. */
  public void select(String declared) {
    Optional<Declaration> declaration =
        layout.flatMap(OpenLayout::latest).flatMap(parsed -> parsed.declaration(declared));
    if (declaration.isPresent() && editor instanceof ITextEditor) {
      name = Optional.of(declared);
      select(declaration.get().nameSpan());
    }
  }

  public void select(Span span) {
    if (editor instanceof ITextEditor text) {
      text.selectAndReveal(span.offset(), span.length());
    }
  }

  /** Undo and Redo reach the text while the view that has these bars has the focus. */
  public void forwardUndo(IActionBars bars) {
    bars.setGlobalActionHandler(
        ActionFactory.UNDO.getId(), Ui.action("Undo", () -> operate(ITextOperationTarget.UNDO)));
    bars.setGlobalActionHandler(
        ActionFactory.REDO.getId(), Ui.action("Redo", () -> operate(ITextOperationTarget.REDO)));
  }

  public void dispose() {
    disposed = true;
    page.removePartListener(parts);
    letGo();
  }

  private void operate(int operation) {
    ITextOperationTarget target =
        editor == null ? null : editor.getAdapter(ITextOperationTarget.class);
    if (target != null && target.canDoOperation(operation)) {
      target.doOperation(operation);
    }
  }

  private void follow(IEditorPart next) {
    Optional<OpenLayout> shown = LayoutEditors.layoutOf(next);
    if (shown.isEmpty() || next == editor && shown.equals(layout)) {
      return;
    }
    boolean another = !shown.equals(layout);
    letGo();
    editor = next;
    layout = shown;
    shown.get().addListener(parses);
    selections().ifPresent(provider -> provider.addPostSelectionChangedListener(caret));
    if (another) {
      name = Optional.empty();
      listener.followed(layout);
      shown.get().latest().ifPresent(this::parsed);
    }
  }

  private void letGo() {
    layout.ifPresent(old -> old.removeListener(parses));
    selections().ifPresent(provider -> provider.removePostSelectionChangedListener(caret));
    editor = null;
    layout = Optional.empty();
  }

  private Optional<IPostSelectionProvider> selections() {
    return editor instanceof ITextEditor text
            && text.getSelectionProvider() instanceof IPostSelectionProvider provider
        ? Optional.of(provider)
        : Optional.empty();
  }

  private void parsed(LayoutDocument document) {
    listener.parsed(document);
    if (page.getActivePart() == editor) {
      caretMoved();
    }
  }

  private void caretMoved() {
    if (selections().map(IPostSelectionProvider::getSelection).orElse(null)
        instanceof ITextSelection selection) {
      Optional<String> found =
          layout.flatMap(OpenLayout::latest).flatMap(text -> nameAt(text, selection.getOffset()));
      if (!found.equals(name)) {
        name = found;
        listener.caretAt(found);
      }
    }
  }

  private static Optional<String> nameAt(LayoutDocument document, int offset) {
    return document
        .nameAt(offset)
        .map(Occurrence::name)
        .or(
            () ->
                document.declarations().stream()
                    .filter(declaration -> declaration.span().touches(offset))
                    .map(Declaration::name)
                    .findFirst());
  }

  private final class Parts implements IPartListener2 {
    @Override
    public void partActivated(IWorkbenchPartReference reference) {
      partBroughtToTop(reference);
    }

    @Override
    public void partBroughtToTop(IWorkbenchPartReference reference) {
      if (reference.getPart(false) instanceof IEditorPart next) {
        follow(next);
      }
    }

    @Override
    public void partInputChanged(IWorkbenchPartReference reference) {
      if (reference.getPart(false) == editor) {
        follow(editor);
      }
    }

    @Override
    public void partClosed(IWorkbenchPartReference reference) {
      if (editor != null && reference.getPart(false) == editor) {
        IEditorPart closed = editor;
        letGo();
        listener.followed(layout);
        if (page.getActiveEditor() != closed) {
          follow(page.getActiveEditor());
        }
      }
    }
  }
}
