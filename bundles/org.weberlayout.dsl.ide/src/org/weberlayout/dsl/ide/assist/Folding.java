package org.weberlayout.dsl.ide.assist;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.syntax.Phrase;
import org.weberlayout.dsl.syntax.Phrases;
import org.weberlayout.dsl.syntax.Token;
import org.weberlayout.dsl.syntax.Tokenizer;
import org.weberlayout.dsl.text.LineIndex;
import org.weberlayout.dsl.text.Span;

/** What can be folded away: a chart, a paragraph of like statements, a long comment. */
public final class Folding {
  /** Two short statements are not worth a handle. */
  private static final int SHORTEST_RUN = 3;

  private final LineIndex lines;
  private final List<Span> folds = new ArrayList<>();
  private Span run;
  private String runKind = "";

  private Folding(LineIndex lines) {
    this.lines = lines;
  }

  /** By offset. Each spans at least two lines; they may nest, but never cross. */
  public static List<Span> of(LayoutDocument document) {
    Folding folding = new Folding(document.lines());
    folding.addStatements(document.text());
    folding.addComments(document.text());
    return folding.folds.stream().sorted(Comparator.comparingInt(Span::offset)).toList();
  }

  private void addStatements(String text) {
    for (Phrase phrase : Phrases.of(text)) {
      if ("weights".equals(phrase.keyword())) {
        endRun();
        add(phrase.span(), 2);
      } else {
        extendRun(phrase.keyword(), phrase.span());
      }
    }
    endRun();
  }

  private void addComments(String text) {
    Tokenizer tokenizer = new Tokenizer(text, 0);
    int lastCode = -1;
    for (Token token = tokenizer.next(); token.kind() != Token.Kind.END; token = tokenizer.next()) {
      if (!token.isHidden()) {
        endRun();
        lastCode = token.end();
      } else if (token.isComment()
          && (lastCode < 0 || lines.line(lastCode) < lines.line(token.offset()))) {
        extendRun("comment", token.span());
      }
    }
    endRun();
  }

  private void extendRun(String kind, Span span) {
    if (run != null && kind.equals(runKind) && !hasBlankLine(run.end(), span.offset())) {
      run = Span.between(run.offset(), span.end());
    } else {
      endRun();
      run = span;
      runKind = kind;
    }
  }

  private boolean hasBlankLine(int offset, int end) {
    for (int line = lines.line(offset) + 1; line < lines.line(end); line++) {
      if (lines.lineText(line).isBlank()) {
        return true;
      }
    }
    return false;
  }

  private void endRun() {
    if (run != null) {
      add(run, SHORTEST_RUN);
    }
    run = null;
  }

  private void add(Span span, int fewestLines) {
    if (lines.line(span.end()) - lines.line(span.offset()) + 1 >= fewestLines) {
      folds.add(span);
    }
  }
}
