package org.weberlayout.ui.model;

import java.util.List;
import java.util.Optional;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.RewriteSessionEditProcessor;
import org.eclipse.text.edits.MultiTextEdit;
import org.eclipse.text.edits.ReplaceEdit;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;
import org.weberlayout.dsl.edit.EditRefusedException;
import org.weberlayout.dsl.text.TextEdit;

/** Carries the language's text edits into a file buffer. */
final class BufferEdits {
  private BufferEdits() {}

  static void apply(ITextFileBuffer buffer, List<TextEdit> edits) throws EditRefusedException {
    IDocument document = buffer.getDocument();
    String before = document.get();
    requireWritable(buffer);
    if (!document.get().equals(before)) {
      throw new EditRefusedException("the text changed while the file was made writable");
    }
    MultiTextEdit all = new MultiTextEdit();
    edits.forEach(edit -> all.addChild(new ReplaceEdit(edit.offset(), edit.length(), edit.text())));
    Optional<IDocumentUndoManager> undo =
        Optional.ofNullable(DocumentUndoManagerRegistry.getDocumentUndoManager(document));
    undo.ifPresent(IDocumentUndoManager::beginCompoundChange);
    try {
      new RewriteSessionEditProcessor(document, all, MultiTextEdit.NONE).performEdits();
    } catch (BadLocationException e) {
      throw new IllegalArgumentException("The edits were made for another text", e);
    } finally {
      undo.ifPresent(IDocumentUndoManager::endCompoundChange);
    }
  }

  private static void requireWritable(ITextFileBuffer buffer) throws EditRefusedException {
    Optional<String> misreading = LayoutFiles.misreading(buffer);
    if (misreading.isPresent()) {
      throw new EditRefusedException(misreading.get());
    }
    try {
      // Lets version control check the file out, or the user make it writable.
      buffer.validateState(null, IWorkspace.VALIDATE_PROMPT);
    } catch (CoreException e) {
      throw new EditRefusedException(e.getStatus().getMessage());
    }
    if (buffer.getFileStore().fetchInfo().exists() && !buffer.isCommitable()) {
      buffer.resetStateValidation();
      throw new EditRefusedException(buffer.getFileStore().getName() + " is read-only.");
    }
  }
}
