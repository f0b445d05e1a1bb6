package org.weberlayout.dsl.edit;

import java.util.Optional;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Result;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.core.text.Names;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.syntax.Phrase;
import org.weberlayout.dsl.syntax.Token;
import org.weberlayout.dsl.syntax.Tokenizer;
import org.weberlayout.dsl.text.LineIndex;
import org.weberlayout.dsl.text.Span;
import org.weberlayout.dsl.text.TextEdit;

/** Spells annotations, and puts them before statements. Removing one undoes adding it. */
final class Annotations {
  private final String text;
  private final String lineEnd;

  Annotations(LayoutDocument document) {
    text = document.text();
    lineEnd = document.lines().lineEnd();
  }

  static String at(Location location) {
    String x = "x = " + Decimals.plain(location.x());
    return location
        .line()
        .map(line -> "@at(line = " + Names.spell(line) + ", " + x + ")")
        .orElseGet(() -> "@at(" + x + ", y = " + Decimals.plain(location.y()) + ")");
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
    int indent = blanksBefore(start);
    String gap = beginsLine(indent) ? lineEnd + text.substring(indent, start) : " ";
    return TextEdit.insert(start, annotation + gap);
  }

  Optional<TextEdit> remove(Phrase statement) {
    return statement.annotation().map(this::remove);
  }

  private TextEdit remove(Span annotation) {
    int end = annotation.end();
    while (end < text.length() && isBlank(text.charAt(end))) {
      end++;
    }
    int indent = blanksBefore(annotation.offset());
    String comments = commentsIn(annotation);
    if (comments.isEmpty() && beginsLine(indent) && LineIndex.isBreak(text.charAt(end))) {
      int lineBreak = text.startsWith("\r\n", end) ? 2 : 1;
      return TextEdit.replace(Span.between(indent, end + lineBreak), "");
    }
    String gap = endsWord(text, annotation.offset()) ? " " : "";
    return TextEdit.replace(Span.between(annotation.offset(), end), gap + comments);
  }

  /** Whether a word put at the offset would run into the name or number before it. */
  static boolean endsWord(String text, int offset) {
    return offset > 0
        && (Names.isPart(text.codePointBefore(offset)) || text.charAt(offset - 1) == '.');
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

  int blanksBefore(int offset) {
    int start = offset;
    while (start > 0 && isBlank(text.charAt(start - 1))) {
      start--;
    }
    return start;
  }

  private boolean beginsLine(int offset) {
    return offset == 0 || LineIndex.isBreak(text.charAt(offset - 1));
  }

  /** An editor may leave the byte-order mark in the text, and that is no indentation. */
  private static boolean isBlank(char character) {
    return character == '\t' || Character.getType(character) == Character.SPACE_SEPARATOR;
  }
}
