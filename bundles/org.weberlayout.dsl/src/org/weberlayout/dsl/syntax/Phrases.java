package org.weberlayout.dsl.syntax;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Optional;
import org.weberlayout.core.text.Limits;
import org.weberlayout.dsl.syntax.Token.Kind;
import org.weberlayout.dsl.text.LineIndex;
import org.weberlayout.dsl.text.Span;

/**
 * Cuts a text into statements, one at a time. After an error it resumes at the next line that
 * begins a statement, so one slip gives one message.
 */
public final class Phrases implements Iterator<Phrase> {
  /** Holds the largest chart, or a route of 50,000 stops. */
  static final int LONGEST_FLOW = 100_100;

  /** Holds an object that lists every line. */
  private static final int LONGEST_OTHER = 2 * Limits.LINES + 100;

  private final String text;
  private final Tokenizer tokenizer;
  private boolean headerDue;
  private Token ahead;
  private int consumedTo;

  private Phrases(String text, int offset, boolean headerDue) {
    this.text = text;
    this.headerDue = headerDue;
    tokenizer = new Tokenizer(text, offset);
    ahead = tokenizer.nextVisible();
    consumedTo = offset;
  }

  /** The header, which is broken if it is missing, and then every statement. */
  public static Iterable<Phrase> of(String text) {
    return () -> new Phrases(text, 0, true);
  }

  /** The statements from the offset on, which lies between two of them. */
  public static Iterable<Phrase> from(String text, int offset) {
    return () -> new Phrases(text, offset, false);
  }

  public static Phrase header(String text) {
    return new Phrases(text, 0, true).next();
  }

  /** The statement that begins at the offset. */
  public static Phrase at(String text, int offset) {
    return new Phrases(text, offset, false).next();
  }

  /** Whether a line break stands between the two offsets. */
  public static boolean breaksBetween(String text, int offset, int end) {
    for (int i = offset; i < end; i++) {
      if (LineIndex.isBreak(text.charAt(i))) {
        return true;
      }
    }
    return false;
  }

  @Override
  public boolean hasNext() {
    return headerDue || ahead.kind() != Kind.END;
  }

  @Override
  public Phrase next() {
    if (!hasNext()) {
      throw new NoSuchElementException();
    }
    GrammarState state = headerDue ? LayoutGrammar.HEADER : LayoutGrammar.STATEMENT;
    headerDue = false;
    int start = ahead.offset();
    String keyword = "";
    int room = LONGEST_OTHER;
    List<Term> terms = new ArrayList<>();
    Optional<GrammarState> next = state.after(ahead);
    for (; next.isPresent() && terms.size() < room; next = state.after(ahead)) {
      state = next.get();
      if (keyword.isEmpty() ? namesStatement(terms) : makesRule(keyword, terms)) {
        keyword = ahead.text();
        room = Phrase.isFlow(keyword) || Phrase.isRule(keyword) ? LONGEST_FLOW : LONGEST_OTHER;
      }
      terms.add(new Term(ahead, state.feature()));
      consume();
    }
    Optional<Token> obstacle = Optional.empty();
    if (next.isPresent() || !state.isComplete() || !(isAtStatement() || isAtLineStart())) {
      obstacle = Optional.of(ahead);
      skipToStatement(terms.isEmpty());
    }
    Span span = Span.between(start, Math.max(start, consumedTo));
    return new Phrase(keyword, terms, state, obstacle, span);
  }

  /** Skips the {@code line} within an annotation, and {@code symmetric}. */
  private boolean namesStatement(List<Term> before) {
    boolean outsideAnnotation =
        before.isEmpty()
            || before.get(0).isKeyword("symmetric")
            || before.get(before.size() - 1).isKeyword(")");
    return outsideAnnotation && ahead.kind() == Kind.WORD && !ahead.is("symmetric");
  }

  /** Only a rule goes on after {@code clearance D}. */
  private static boolean makesRule(String keyword, List<Term> before) {
    return before.size() == 2 && "clearance".equals(keyword);
  }

  private void skipToStatement(boolean nothingRead) {
    if (nothingRead && isAtStatement()) {
      return;
    }
    while (ahead.kind() != Kind.END && !(isAtLineStart() && isAtStatement())) {
      consume();
    }
  }

  private boolean isAtStatement() {
    return ahead.kind() == Kind.END || LayoutGrammar.STATEMENT.after(ahead).isPresent();
  }

  private boolean isAtLineStart() {
    return breaksBetween(text, consumedTo, ahead.offset());
  }

  private void consume() {
    consumedTo = ahead.end();
    ahead = tokenizer.nextVisible();
  }
}
