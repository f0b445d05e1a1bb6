package org.weberlayout.dsl.edit;

import java.util.Optional;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Result;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.core.text.Names;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.syntax.Phrase;
import org.weberlayout.dsl.syntax.Token;
import org.weberlayout.dsl.syntax.TokenEraser;
import org.weberlayout.dsl.syntax.Tokenizer;
import org.weberlayout.dsl.text.LineIndex;
import org.weberlayout.dsl.text.Span;
import org.weberlayout.dsl.text.TextEdit;

/** Spells annotations, and puts them before statements. */
final class Annotations {
  private final String text;
  private final String lineEnd;

  Annotations(LayoutDocument document) {
    text = document.text();
    lineEnd = document.lines().lineEnd();
  }

  static String at(Location location) {
    String x = "x = " + Decimals.plain(location.x());
    String angle = location.isTurned() ? ", angle = " + location.angle() : "";
    return location
        .line()
        .map(line -> "@at(line = " + Names.spell(line) + ", " + x + ")")
        .orElseGet(() -> "@at(" + x + ", y = " + Decimals.plain(location.y()) + angle + ")");
  }

  static String solution(Result result, String fingerprint) {
    return "@solution(status = "
        + result.status().label()
        + result.cost().map(cost -> ", cost = " + Decimals.plain(cost)).orElse("")
        + result.bound().map(bound -> ", bound = " + Decimals.plain(bound)).orElse("")
        + ", method = "
        + Names.spell(result.method())
        + ", problem = \""
        + fingerprint
        + "\")";
  }

  /** On a line of its own, indented like the statement, where the statement begins its line. */
  TextEdit put(Phrase statement, String annotation) {
    Optional<Span> old = statement.annotation();
    if (old.isPresent()) {
      String comments = commentsIn(old.get());
      return TextEdit.replace(old.get(), comments + annotation);
    }
    int start = statement.span().offset();
    int indent = TokenEraser.blanksBefore(text, start);
    boolean beginsLine = indent == 0 || LineIndex.isBreak(text.charAt(indent - 1));
    String gap = beginsLine ? lineEnd + text.substring(indent, start) : " ";
    return TextEdit.insert(start, annotation + gap);
  }

  /** Comments between the brackets outlive the annotation: they move in front of it. */
  private String commentsIn(Span annotation) {
    StringBuilder comments = new StringBuilder();
    Tokenizer tokenizer = new Tokenizer(text, annotation.offset());
    for (Token token = tokenizer.next(); token.end() < annotation.end(); token = tokenizer.next()) {
      if (token.isComment()) {
        comments
            .append(token.text())
            .append(token.kind() == Token.Kind.LINE_COMMENT ? lineEnd : " ");
      }
    }
    return comments.toString();
  }
}
