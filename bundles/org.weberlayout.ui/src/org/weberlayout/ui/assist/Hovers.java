package org.weberlayout.ui.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.DefaultInformationControl;
import org.eclipse.jface.text.DefaultInformationControl.IInformationPresenter;
import org.eclipse.jface.text.IInformationControlCreator;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextHoverExtension;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.widgets.Display;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.ide.assist.Hover;
import org.weberlayout.dsl.text.Span;
import org.weberlayout.ui.model.OpenLayout;
import org.weberlayout.ui.model.Ui;
import org.weberlayout.ui.solve.AnalysisResults;
import org.weberlayout.ui.solve.AnalysisResults.Remark;

/** What the language knows about the thing under the mouse. The editor asks off the UI thread. */
public final class Hovers implements ITextHover, ITextHoverExtension {
  @Override
  public IRegion getHoverRegion(ITextViewer viewer, int offset) {
    OpenLayout layout = OpenLayout.of(viewer.getDocument());
    return layout
        .upToDate()
        .flatMap(parsed -> hover(layout, parsed, offset))
        .map(hover -> new Region(hover.span().offset(), hover.span().length()))
        .orElse(null);
  }

  /** Deprecated for a method that can return other things than text; still the one to implement. */
  @Deprecated
  @Override
  public String getHoverInfo(ITextViewer viewer, IRegion region) {
    OpenLayout layout = OpenLayout.of(viewer.getDocument());
    return region == null
        ? null
        : hover(layout, layout.current(), region.getOffset()).map(Hover::plainText).orElse(null);
  }

  @Override
  public IInformationControlCreator getHoverControlCreator() {
    return parent -> {
      DefaultInformationControl control = new DefaultInformationControl(parent, new BoldTitle());
      control.setBackgroundColor(
          JFaceResources.getColorRegistry().get(Ui.BUNDLE + ".colour.hover"));
      return control;
    };
  }

  /** Adds the prices of the statement under the mouse, where Explain has found some. */
  private static Optional<Hover> hover(OpenLayout layout, LayoutDocument document, int offset) {
    Optional<Hover> plain = Hover.at(document, offset);
    List<Remark> prices =
        AnalysisResults.of(layout).prices(document).stream()
            .filter(price -> price.span().touches(offset))
            .toList();
    if (prices.isEmpty()) {
      return plain;
    }
    Span price = prices.get(0).span();
    Span span = plain.map(Hover::span).orElse(price);
    return plain
        .or(() -> Hover.at(document, price.offset()))
        .map(
            hover -> {
              List<String> lines = new ArrayList<>(hover.lines());
              prices.forEach(each -> lines.add(each.text()));
              return new Hover(span, hover.title(), lines);
            });
  }

  /** Unlike the platform's presenter it reads no HTML, so a name stays as it is. */
  private static final class BoldTitle implements IInformationPresenter {
    @Deprecated
    @Override
    public String updatePresentation(
        Display display, String text, TextPresentation styles, int width, int height) {
      int title = text.lines().findFirst().orElse("").length();
      styles.addStyleRange(new StyleRange(0, title, null, null, SWT.BOLD));
      return text;
    }
  }
}
