package org.weberlayout.dsl.ide.server;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.lsp4j.SemanticTokenTypes;
import org.eclipse.lsp4j.SemanticTokens;
import org.eclipse.lsp4j.SemanticTokensLegend;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.ide.assist.Highlight;
import org.weberlayout.dsl.text.LineIndex;
import org.weberlayout.dsl.text.Span;

/** Highlights as the protocol's semantic tokens, which may not cross lines. */
final class Colours {
  static final SemanticTokensLegend LEGEND =
      new SemanticTokensLegend(
          Arrays.stream(Highlight.Style.values()).map(Colours::type).toList(), List.of());

  private Colours() {}

  static SemanticTokens of(LayoutDocument document) {
    LineIndex lines = document.lines();
    List<Integer> data = new ArrayList<>();
    int previousLine = 1;
    int previousColumn = 1;
    for (Highlight highlight : Highlight.all(document.text())) {
      Span span = highlight.span();
      for (int line = lines.line(span.offset()); line <= lines.line(span.end()); line++) {
        int start = Math.max(span.offset(), lines.span(line).offset());
        int length = Math.min(span.end(), lines.span(line).end()) - start;
        if (length > 0) {
          int column = lines.column(start);
          int shift = column - (line == previousLine ? previousColumn : 1);
          data.addAll(List.of(line - previousLine, shift, length, highlight.style().ordinal(), 0));
          previousLine = line;
          previousColumn = column;
        }
      }
    }
    return new SemanticTokens(data);
  }

  private static String type(Highlight.Style style) {
    return switch (style) {
      case KEYWORD -> SemanticTokenTypes.Keyword;
      case ANNOTATION -> SemanticTokenTypes.Decorator;
      case DECLARATION -> SemanticTokenTypes.Class;
      case NUMBER -> SemanticTokenTypes.Number;
      case STRING -> SemanticTokenTypes.String;
      case COMMENT -> SemanticTokenTypes.Comment;
    };
  }
}
