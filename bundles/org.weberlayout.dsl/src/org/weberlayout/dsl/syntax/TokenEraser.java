package org.weberlayout.dsl.syntax;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.weberlayout.core.text.Names;
import org.weberlayout.dsl.text.LineIndex;
import org.weberlayout.dsl.text.Span;
import org.weberlayout.dsl.text.TextEdit;

/** Takes tokens out of a text with the blanks that they leave behind. Comments always stay. */
public final class TokenEraser {
  private final String text;
  private final BitSet marked = new BitSet();

  public TokenEraser(String text) {
    this.text = text;
  }

  public void add(Span span) {
    marked.set(span.offset(), span.end());
  }

  /** Adds the statement's annotation, if it has one. */
  public void addAnnotation(Phrase statement) {
    int end = statement.annotation().map(Span::end).orElse(0);
    statement.terms().stream().map(Term::span).filter(span -> span.end() <= end).forEach(this::add);
  }

  public void addKeyword(Phrase statement, String keyword) {
    statement.findKeyword(keyword).ifPresent(term -> add(term.span()));
  }

  /** A quoted name may touch the words beside it, but a bare one or a number may not. */
  public static TextEdit replacement(String text, Span span, String word) {
    return TextEdit.replace(
        span,
        (joins(text, span.offset(), word, 0) ? " " : "")
            + word
            + (joins(word, word.length(), text, span.end()) ? " " : ""));
  }

  /** Whether the characters before one offset and at another would read as one token. */
  private static boolean joins(String text, int end, String next, int start) {
    return end > 0
        && start < next.length()
        && (Names.isPart(text.codePointBefore(end)) || text.charAt(end - 1) == '.')
        && (Names.isPart(next.codePointAt(start))
            || "+-.".indexOf(next.charAt(start)) >= 0
                && Character.isDigit(text.charAt(end - 1))
                && !next.startsWith("--", start)
                && !next.startsWith("->", start));
  }

  /** Where the blanks before the offset begin. */
  public static int blanksBefore(String text, int offset) {
    int start = offset;
    while (start > 0 && isBlank(text.charAt(start - 1))) {
      start--;
    }
    return start;
  }

  public List<TextEdit> edits() {
    List<TextEdit> edits = new ArrayList<>();
    int start = marked.nextSetBit(0);
    while (start >= 0) {
      int end = marked.nextClearBit(start);
      while (marked.get(skipBlanks(end))) {
        end = marked.nextClearBit(skipBlanks(end));
      }
      Span span = widened(start, end);
      edits.add(TextEdit.replace(span, joins(text, span.offset(), text, span.end()) ? " " : ""));
      start = marked.nextSetBit(end);
    }
    return edits;
  }

  /** With other edits. An insertion among the blanks that go is moved ahead of them. */
  public List<TextEdit> editsWith(List<TextEdit> others) {
    NavigableMap<Integer, TextEdit> erasures = new TreeMap<>();
    edits().forEach(erasure -> erasures.put(erasure.offset(), erasure));
    List<TextEdit> all = new ArrayList<>();
    for (TextEdit edit : TextEdit.ascending(others)) {
      Map.Entry<Integer, TextEdit> before = erasures.lowerEntry(edit.offset());
      boolean isInside =
          before != null && edit.offset() < before.getKey() + before.getValue().length();
      all.add(isInside ? TextEdit.insert(before.getKey(), edit.text()) : edit);
    }
    all.addAll(erasures.values());
    return all;
  }

  /** A line that is left empty goes whole; otherwise one of the two gaps does. */
  private Span widened(int start, int end) {
    int before = blanksBefore(text, start);
    int behind = skipBlanks(end);
    boolean beginsLine = before == 0 || Tokenizer.isSpace(text.charAt(before - 1));
    boolean endsLine = behind == text.length() || LineIndex.isBreak(text.charAt(behind));
    if (beginsLine && endsLine) {
      int lineBreak = text.startsWith("\r\n", behind) ? 2 : 1;
      return Span.between(before, Math.min(text.length(), behind + lineBreak));
    }
    // An annotation takes the gap that it brought with it.
    if (beginsLine || text.charAt(start) == '@' || text.charAt(before - 1) == '(') {
      return Span.between(start, behind);
    }
    boolean gapFollows = endsLine || behind > end || ",)}".indexOf(text.charAt(end)) >= 0;
    return Span.between(gapFollows ? before : start, end);
  }

  private int skipBlanks(int offset) {
    int end = offset;
    while (end < text.length() && isBlank(text.charAt(end))) {
      end++;
    }
    return end;
  }

  /** An editor may leave the byte-order mark in the text, and that is no indentation. */
  private static boolean isBlank(char character) {
    return character == '\t' || Character.getType(character) == Character.SPACE_SEPARATOR;
  }
}
