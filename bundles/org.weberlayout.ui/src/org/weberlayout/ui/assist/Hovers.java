package org.weberlayout.ui.assist;

import com.google.common.html.HtmlEscapers;
import java.util.stream.Collectors;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextHover;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.weberlayout.dsl.ide.assist.Hover;
import org.weberlayout.ui.model.OpenLayout;

/** What the language knows about the thing under the mouse. The editor asks off the UI thread. */
public final class Hovers implements ITextHover {
  @Override
  public IRegion getHoverRegion(ITextViewer viewer, int offset) {
    return OpenLayout.of(viewer.getDocument())
        .latest()
        .filter(parsed -> parsed.text().equals(viewer.getDocument().get()))
        .flatMap(parsed -> Hover.at(parsed, offset))
        .map(hover -> new Region(hover.span().offset(), hover.span().length()))
        .orElse(null);
  }

  /** Deprecated for a method that can return other things than text; still the one to implement. */
  @Deprecated
  @Override
  public String getHoverInfo(ITextViewer viewer, IRegion region) {
    return region == null
        ? null
        : Hover.at(OpenLayout.of(viewer.getDocument()).current(), region.getOffset())
            .map(Hovers::html)
            .orElse(null);
  }

  private static String html(Hover hover) {
    return "<b>"
        + escape(hover.title())
        + "</b>"
        + hover.lines().stream().map(line -> "<br>" + escape(line)).collect(Collectors.joining());
  }

  private static String escape(String text) {
    return HtmlEscapers.htmlEscaper().escape(text);
  }
}
