package org.weberlayout.ui.assist;

import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.ui.texteditor.ITextEditor;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.text.Span;
import org.weberlayout.ui.model.LayoutEditors;

/** Ctrl+click and F3 lead from a name to its declaration. */
public final class DeclarationLinks extends AbstractHyperlinkDetector {
  @Override
  public IHyperlink[] detectHyperlinks(ITextViewer viewer, IRegion region, boolean several) {
    ITextEditor editor = getAdapter(ITextEditor.class);
    if (LayoutEditors.layoutOf(editor).isEmpty()) {
      return null;
    }
    LayoutDocument document = LayoutDocument.parseLazily(viewer.getDocument().get());
    return document
        .nameAt(region.getOffset())
        .flatMap(
            use ->
                document
                    .declaration(use.name())
                    .map(
                        declared ->
                            new IHyperlink[] {new Jump(editor, use.span(), declared.nameSpan())}))
        .orElse(null);
  }

  private record Jump(ITextEditor editor, Span from, Span to) implements IHyperlink {
    @Override
    public IRegion getHyperlinkRegion() {
      return new Region(from.offset(), from.length());
    }

    @Override
    public String getTypeLabel() {
      return null;
    }

    @Override
    public String getHyperlinkText() {
      return "Go to Declaration";
    }

    @Override
    public void open() {
      editor.selectAndReveal(to.offset(), to.length());
    }
  }
}
