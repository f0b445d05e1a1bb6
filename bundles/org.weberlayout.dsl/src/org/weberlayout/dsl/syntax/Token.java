package org.weberlayout.dsl.syntax;

import org.weberlayout.dsl.text.Span;

/** A word, number, sign, comment or gap of a text. It copies no characters until asked. */
public record Token(Kind kind, String source, int offset, int end) {

  /** What the characters are, whatever stands around them. */
  public enum Kind {
    /** A bare name or a keyword. */
    WORD,
    STRING,
    NUMBER,
    /** Two or more numbers with only space between them. */
    NUMBERS,
    /** Punctuation, or an annotation's name with its {@code @}. */
    SIGN,
    SPACE,
    LINE_COMMENT,
    BLOCK_COMMENT,
    UNCLOSED_STRING,
    UNCLOSED_COMMENT,
    /** Begins as a number, but is none: {@code 2m}, {@code 1.2.3}. */
    MALFORMED_NUMBER,
    OVERLONG,
    END
  }

  public String text() {
    return source.substring(offset, end);
  }

  public Span span() {
    return Span.between(offset, end);
  }

  public boolean is(String text) {
    return end - offset == text.length() && source.startsWith(text, offset);
  }

  public boolean isComment() {
    return kind == Kind.LINE_COMMENT || kind == Kind.BLOCK_COMMENT;
  }

  /** The grammar skips it. */
  public boolean isHidden() {
    return kind == Kind.SPACE || isComment();
  }
}
