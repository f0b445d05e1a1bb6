package org.weberlayout.dsl.syntax;

import org.weberlayout.core.text.Names;
import org.weberlayout.dsl.syntax.Token.Kind;
import org.weberlayout.dsl.text.LineIndex;

/** Cuts any text into tokens, in linear time. Together they cover every character. */
public final class Tokenizer {
  /** For one name or number. Far beyond real use, it keeps messages and arithmetic small. */
  static final int LONGEST_TOKEN = 2_000;

  private static final char ZERO_WIDTH_SPACE = 0x200b;
  private static final char BYTE_ORDER_MARK = 0xfeff;

  private final String text;
  private int position;

  /** Starts at an offset where a token begins. */
  public Tokenizer(String text, int offset) {
    this.text = text;
    position = offset;
  }

  /** No-break and zero-width spaces count, since they look like any other. */
  public static boolean isSpace(char character) {
    if (character > ' ' && character < 0x80) {
      return false;
    }
    return Character.isWhitespace(character)
        || Character.isSpaceChar(character)
        || character == ZERO_WIDTH_SPACE
        || character == BYTE_ORDER_MARK;
  }

  /** At the end of the text, a token of the kind {@code END}, as often as asked. */
  public Token next() {
    int start = position;
    Kind kind = position < text.length() ? scan() : Kind.END;
    boolean limited = kind == Kind.WORD || kind == Kind.STRING || kind == Kind.NUMBER;
    boolean overlong = limited && position - start > LONGEST_TOKEN;
    return new Token(overlong ? Kind.OVERLONG : kind, text, start, position);
  }

  /** The next token that is neither space nor a comment. */
  public Token nextVisible() {
    position = spaceEnd(position);
    Token token = next();
    while (token.isHidden()) {
      token = next();
    }
    return token;
  }

  private Kind scan() {
    char first = text.charAt(position);
    if (isSpace(first)) {
      position = spaceEnd(position);
      return Kind.SPACE;
    }
    if (Names.isStart(text.codePointAt(position))) {
      position = wordEnd(position);
      return Kind.WORD;
    }
    if (first == '"') {
      return scanString();
    }
    if (text.startsWith("//", position) || text.startsWith("/*", position)) {
      return scanComment();
    }
    if (numberEnd(position) > position) {
      return scanNumbers();
    }
    if (first == '@') {
      position = wordEnd(position + 1);
    } else if (text.startsWith("--", position) || text.startsWith("->", position)) {
      position += 2;
    } else {
      position += Character.charCount(text.codePointAt(position));
    }
    return Kind.SIGN;
  }

  private Kind scanString() {
    for (position++; isOnLine(position); position++) {
      if (text.charAt(position) == '"') {
        position++;
        return Kind.STRING;
      }
      if (text.charAt(position) == '\\' && isOnLine(position + 1)) {
        position++;
      }
    }
    return Kind.UNCLOSED_STRING;
  }

  private Kind scanComment() {
    if (text.charAt(position + 1) == '/') {
      while (isOnLine(position)) {
        position++;
      }
      return Kind.LINE_COMMENT;
    }
    int close = text.indexOf("*/", position + 2);
    position = close < 0 ? text.length() : close + 2;
    return close < 0 ? Kind.UNCLOSED_COMMENT : Kind.BLOCK_COMMENT;
  }

  private Kind scanNumbers() {
    int first = position;
    position = numberEnd(first);
    if (runsOn(position)) {
      while (runsOn(position)) {
        position += Character.charCount(text.codePointAt(position));
      }
      return Kind.MALFORMED_NUMBER;
    }
    Kind kind = Kind.NUMBER;
    boolean joinable = position - first <= LONGEST_TOKEN;
    while (joinable) {
      int start = spaceEnd(position);
      int end = numberEnd(start);
      joinable = start > position && end > start && end - start <= LONGEST_TOKEN && !runsOn(end);
      if (joinable) {
        position = end;
        kind = Kind.NUMBERS;
      }
    }
    return kind;
  }

  /** Whether what follows a number sticks to it. Else 1-2 would pass as two cells. */
  private boolean runsOn(int offset) {
    char next = at(offset);
    if (next == ' ' || offset == text.length()) {
      return false;
    }
    return next == '.' || Names.isPart(text.codePointAt(offset)) || numberEnd(offset) > offset;
  }

  /** The end of the number that starts at the offset, or the offset if none does. */
  private int numberEnd(int start) {
    int whole = signEnd(start);
    int end = digitsEnd(whole);
    if (at(end) == '.' && (end > whole || isDigit(at(end + 1)))) {
      end = digitsEnd(end + 1);
    }
    if (end == whole) {
      return start;
    }
    boolean exponent = (at(end) == 'e' || at(end) == 'E') && isDigit(at(signEnd(end + 1)));
    return exponent ? digitsEnd(signEnd(end + 1)) : end;
  }

  private int signEnd(int start) {
    return at(start) == '-' || at(start) == '+' ? start + 1 : start;
  }

  private int digitsEnd(int start) {
    int end = start;
    while (isDigit(at(end))) {
      end++;
    }
    return end;
  }

  private int spaceEnd(int start) {
    int end = start;
    while (end < text.length() && isSpace(text.charAt(end))) {
      end++;
    }
    return end;
  }

  private int wordEnd(int start) {
    int end = start;
    while (end < text.length() && Names.isPart(text.codePointAt(end))) {
      end += Character.charCount(text.codePointAt(end));
    }
    return end;
  }

  private boolean isOnLine(int offset) {
    return offset < text.length() && !LineIndex.isBreak(text.charAt(offset));
  }

  private char at(int offset) {
    return offset < text.length() ? text.charAt(offset) : 0;
  }

  static boolean isDigit(char character) {
    return character >= '0' && character <= '9';
  }
}
