package org.weberlayout.ui.editor;

import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.search.ui.NewSearchUI;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.texteditor.ITextEditor;
import org.weberlayout.core.text.Names;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.document.Occurrence;
import org.weberlayout.dsl.edit.EditRefusedException;
import org.weberlayout.dsl.edit.Edits;
import org.weberlayout.dsl.syntax.Literals;
import org.weberlayout.dsl.text.Span;
import org.weberlayout.ui.model.LayoutEditors;
import org.weberlayout.ui.model.OpenLayout;
import org.weberlayout.ui.model.Ui;
import org.weberlayout.ui.notice.Notice;
import org.weberlayout.ui.notice.Notice.Tone;
import org.weberlayout.ui.notice.Notices;
import org.weberlayout.ui.references.ReferenceQuery;

/** Format, Toggle Comment, Rename and Find References, for one editor. */
final class SourceCommands {
  private final ITextEditor editor;

  SourceCommands(ITextEditor editor) {
    this.editor = editor;
  }

  void activate() {
    handle(Ui.BUNDLE + ".format", layout -> Notices.tryEdit(layout, Edits::format));
    handle(Ui.BUNDLE + ".toggleComment", this::toggleComment);
    handleOnName(Ui.BUNDLE + ".rename", this::rename);
    handleOnName(IWorkbenchCommandConstants.FILE_RENAME, this::rename);
    handleOnName(
        "org.eclipse.ui.genericeditor.findReferences",
        (layout, name) ->
            NewSearchUI.runQueryInBackground(
                new ReferenceQuery(editor.getEditorInput(), layout, name)));
  }

  private void handle(String command, Consumer<OpenLayout> action) {
    AbstractHandler handler =
        new AbstractHandler() {
          @Override
          public Object execute(ExecutionEvent event) {
            LayoutEditors.layoutOf(editor).ifPresent(action);
            return null;
          }
        };
    editor.getSite().getService(IHandlerService.class).activateHandler(command, handler);
  }

  private void handleOnName(String command, BiConsumer<OpenLayout, String> action) {
    handle(
        command,
        layout -> {
          Optional<Occurrence> name =
              LayoutDocument.parseLazily(layout.document().get()).nameAt(selection().offset());
          if (name.isPresent()) {
            action.accept(layout, name.get().name());
          } else {
            Notices.post(layout, Notice.of(Tone.PLAIN, "Put the caret on a name first."));
          }
        });
  }

  private Span selection() {
    ITextSelection selection = (ITextSelection) editor.getSelectionProvider().getSelection();
    return new Span(selection.getOffset(), selection.getLength());
  }

  private void toggleComment(OpenLayout layout) {
    try {
      layout.apply(LineComments.toggle(layout.document().get(), selection()));
    } catch (EditRefusedException e) {
      Notices.post(layout, Notice.of(Tone.WARNING, e.getMessage()));
    }
  }

  private void rename(OpenLayout layout, String name) {
    String prompt = "New name for " + Names.spell(name).replace("&", "&&") + ":";
    new InputDialog(editor.getSite().getShell(), "Rename", prompt, name, text -> null) {
      @Override
      protected void okPressed() {
        try {
          layout.edit(text -> Edits.rename(text, name, Literals.typedName(getValue())));
          super.okPressed();
        } catch (EditRefusedException e) {
          setErrorMessage(Notice.sentence(e.getMessage()));
        }
      }
    }.open();
  }
}
