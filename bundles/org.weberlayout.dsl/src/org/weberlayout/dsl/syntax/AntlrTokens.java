package org.weberlayout.dsl.syntax;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.antlr.runtime.CommonToken;
import org.antlr.runtime.TokenSource;
import org.weberlayout.dsl.parser.antlr.internal.InternalLayoutParser;

/** Hands our tokens to the generated parser, in place of the generated lexer. */
public final class AntlrTokens implements TokenSource {
  /** As the parser names them: {@code RULE_ID}, {@code 'layout'}. */
  static final Map<Integer, String> NAMES = new HashMap<>();

  private static final Map<String, Integer> KEYWORDS = new HashMap<>();

  static {
    String[] names = InternalLayoutParser.tokenNames;
    for (int type = org.antlr.runtime.Token.MIN_TOKEN_TYPE; type < names.length; type++) {
      NAMES.put(type, names[type]);
      if (names[type].startsWith("'")) {
        KEYWORDS.put(names[type].substring(1, names[type].length() - 1), type);
      }
    }
  }

  private final Supplier<Token> tokens;

  /** The supplier ends with tokens of the kind {@code END}. */
  public AntlrTokens(Supplier<Token> tokens) {
    this.tokens = tokens;
  }

  static boolean isKeyword(String text) {
    return KEYWORDS.containsKey(text);
  }

  @Override
  public org.antlr.runtime.Token nextToken() {
    Token token = tokens.get();
    if (token.kind() == Token.Kind.END) {
      return org.antlr.runtime.Token.EOF_TOKEN;
    }
    String text = token.text();
    CommonToken converted = new CommonToken(type(token.kind(), text), text);
    converted.setStartIndex(token.offset());
    converted.setStopIndex(token.end() - 1);
    return converted;
  }

  @Override
  public String getSourceName() {
    return "layout";
  }

  private static int type(Token.Kind kind, String text) {
    return switch (kind) {
      case WORD -> KEYWORDS.getOrDefault(text, InternalLayoutParser.RULE_ID);
      case SIGN -> KEYWORDS.getOrDefault(text, InternalLayoutParser.RULE_ANY_OTHER);
      case STRING -> InternalLayoutParser.RULE_STRING;
      case NUMBER -> InternalLayoutParser.RULE_NUMBER;
      case NUMBERS -> InternalLayoutParser.RULE_NUMBERS;
      case SPACE -> InternalLayoutParser.RULE_WS;
      case LINE_COMMENT -> InternalLayoutParser.RULE_SL_COMMENT;
      case BLOCK_COMMENT -> InternalLayoutParser.RULE_ML_COMMENT;
      default -> InternalLayoutParser.RULE_ANY_OTHER;
    };
  }
}
