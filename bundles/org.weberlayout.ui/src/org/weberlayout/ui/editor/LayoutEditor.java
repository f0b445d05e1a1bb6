package org.weberlayout.ui.editor;

import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.internal.genericeditor.ExtensionBasedTextEditor;
import org.eclipse.ui.views.contentoutline.IContentOutlinePage;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.ide.assist.QuickFix;
import org.weberlayout.dsl.text.Diagnostic;
import org.weberlayout.ui.commands.SolveKeys;
import org.weberlayout.ui.markers.WorkspaceChecker;
import org.weberlayout.ui.model.LayoutEditors;
import org.weberlayout.ui.model.OpenLayout;
import org.weberlayout.ui.model.Ui;
import org.weberlayout.ui.notice.Notice.Choice;
import org.weberlayout.ui.notice.NoticeBar;
import org.weberlayout.ui.solve.Solving;
import org.weberlayout.ui.solve.StatusNotice;

/**
 * The platform's Generic Editor with a notice bar, an outline and keys of its own. Highlighting,
 * completion and the rest come through the Generic Editor's extension points.
 */
public final class LayoutEditor extends ExtensionBasedTextEditor {
  private final Consumer<LayoutDocument> parses = this::parsed;
  private Optional<OpenLayout> layout = Optional.empty();
  private NoticeBar bar;
  private OutlinePage outline;

  public LayoutEditor() {
    setEditorContextMenuId(LayoutEditors.EDITOR_ID + ".context");
    WorkspaceChecker.start();
  }

  @Override
  protected void initializeKeyBindingScopes() {
    setKeyBindingScopes(
        new String[] {
          "org.eclipse.ui.genericeditor.genericEditorContext",
          Ui.BUNDLE + ".editing",
          SolveKeys.CONTEXT
        });
  }

  @Override
  protected void doSetInput(IEditorInput input) throws CoreException {
    layout.ifPresent(old -> old.removeListener(parses));
    super.doSetInput(input);
    IDocument document = getDocumentProvider().getDocument(input);
    layout = Optional.ofNullable(document).map(OpenLayout::of);
    layout.ifPresent(next -> next.addListener(parses));
    showLatest();
  }

  @Override
  public void createPartControl(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(page);
    bar = new NoticeBar(page);
    GridDataFactory.fillDefaults().applyTo(new Label(page, SWT.SEPARATOR | SWT.HORIZONTAL));
    Composite text = new Composite(page, SWT.NONE);
    text.setLayout(new FillLayout());
    // With a size hint, a new notice does not make the layout measure every line of the text.
    GridDataFactory.fillDefaults().grab(true, true).hint(1, 1).applyTo(text);
    super.createPartControl(text);
    new SourceCommands(this).activate();
    showLatest();
  }

  @Override
  protected void editorContextMenuAboutToShow(IMenuManager menu) {
    menu.add(new Separator("layout"));
    menu.add(new Separator("source"));
    super.editorContextMenuAboutToShow(menu);
  }

  /** Typing into a misread text, and saving it, would destroy the characters that were misread. */
  @Override
  public boolean validateEditorInputState() {
    return layout.flatMap(OpenLayout::misreading).isEmpty() && super.validateEditorInputState();
  }

  @Override
  public <T> T getAdapter(Class<T> type) {
    if (type == OpenLayout.class) {
      return type.cast(layout.orElse(null));
    }
    if (type == NoticeBar.class) {
      return type.cast(bar);
    }
    if (type == IContentOutlinePage.class) {
      if (outline == null || outline.isDisposed()) {
        outline = new OutlinePage(this);
      }
      return type.cast(outline);
    }
    return super.getAdapter(type);
  }

  @Override
  public void dispose() {
    layout.ifPresent(old -> old.removeListener(parses));
    layout = Optional.empty();
    super.dispose();
  }

  private Choice wayTo(Diagnostic error) {
    boolean fixable = QuickFix.exists(error.code());
    return new Choice(
        fixable ? "Fix…" : "Show",
        () -> {
          setFocus();
          selectAndReveal(error.offset(), error.length());
          if (fixable) {
            getSourceViewer().getTextOperationTarget().doOperation(ISourceViewer.QUICK_ASSIST);
          }
        });
  }

  private void showLatest() {
    layout.flatMap(OpenLayout::latest).ifPresent(this::parsed);
  }

  private void parsed(LayoutDocument document) {
    OpenLayout shown = layout.orElseThrow();
    if (bar != null && Solving.running(shown).isEmpty()) {
      bar.showBriefly(StatusNotice.of(shown, document, this::wayTo));
    }
    if (getVerticalRuler() != null) {
      // The platform leaves the folding signs where they were after an edit in many places.
      getVerticalRuler().update();
    }
    if (outline != null) {
      outline.show(document);
    }
  }
}
