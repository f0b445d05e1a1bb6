package org.weberlayout.dsl.fuzz;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.weberlayout.dsl.syntax.Cells;
import org.weberlayout.dsl.syntax.Token;
import org.weberlayout.dsl.syntax.Tokenizer;

/** Seeded changes to a text: those that may break it, and those that only respace it. */
final class Mutations {
  private static final List<String> GAPS =
      List.of(
          " ",
          "  ",
          "\t",
          "\n",
          "\r\n",
          "\r",
          "\n\n\n",
          "\n  ",
          "\u00a0",
          " /* @at( */ ",
          "/*\n*/",
          " // \"object\n",
          "\n// ж\r\n");

  private static final List<String> SIGNS =
      List.of(
          "\"",
          "\\",
          "/*",
          "*/",
          "//",
          "@",
          "@at",
          "@solution",
          "(",
          ")",
          "{",
          "}",
          ",",
          ":",
          "-",
          "--",
          "->",
          ".",
          "\0",
          "\ud83c",
          "\ufeff",
          "\"\"",
          "layout",
          "plane",
          "pinned",
          "keep",
          "before",
          "around",
          "rotatable",
          "symmetric",
          "2,5",
          "1e",
          "\n");

  private static final List<String> NUMBERS =
      List.of(
          "0",
          "-1",
          "-0",
          "1",
          "7",
          "1e9",
          "-1e9",
          "1e10",
          "0.000001",
          "1e-7",
          "1e-400",
          "1e-999999999",
          "1e99999999999999999999",
          "0e999999999",
          "9".repeat(500));

  private final Random random;

  Mutations(long seed) {
    random = new Random(seed);
  }

  /** Most changes keep a token's kind, so that they get past the syntax to the validators. */
  String damage(String text) {
    List<Token> tokens = visible(text);
    Token token = pick(tokens);
    String before = text.substring(0, token.offset());
    String behind = text.substring(token.end());
    List<Token> alike = tokens.stream().filter(other -> other.kind() == token.kind()).toList();
    return switch (random.nextInt(10)) {
      case 0 -> before + behind;
      case 1 -> before + pick(SIGNS) + token.text() + behind;
      case 2 -> text.substring(0, token.offset() + 1);
      case 3 -> before + pick(tokens).text() + " " + token.text() + behind;
      case 4, 5 -> text + "\n" + pick(text.lines().toList());
      case 6 -> text.replace(pick(text.lines().toList()) + "\n", "\n") + " unit m";
      default ->
          before
              + (token.kind() == Token.Kind.NUMBER ? pick(NUMBERS) : pick(alike).text())
              + behind;
    };
  }

  String respace(String text) {
    StringBuilder spaced = new StringBuilder(random.nextBoolean() ? "" : pick(GAPS));
    for (String word : words(text, false)) {
      spaced.append(word).append(random.nextInt(3) == 0 ? pick(GAPS) : " ");
    }
    return spaced.toString();
  }

  /** Every token but space, each cell by itself. */
  static List<String> words(String text, boolean withComments) {
    List<String> words = new ArrayList<>();
    Tokenizer tokenizer = new Tokenizer(text, 0);
    for (Token token = tokenizer.next(); token.kind() != Token.Kind.END; token = tokenizer.next()) {
      if (token.kind() == Token.Kind.NUMBERS) {
        Cells.forEach(text, token.span(), cell -> words.add(cell.in(text)));
      } else if (!token.isHidden() || withComments && token.isComment()) {
        words.add(token.text().replaceAll("\r\n?", "\n"));
      }
    }
    return words;
  }

  private static List<Token> visible(String text) {
    List<Token> tokens = new ArrayList<>();
    Tokenizer tokenizer = new Tokenizer(text, 0);
    for (Token token = tokenizer.next(); token.kind() != Token.Kind.END; token = tokenizer.next()) {
      if (token.kind() != Token.Kind.SPACE) {
        tokens.add(token);
      }
    }
    return tokens;
  }

  private <T> T pick(List<T> options) {
    return options.get(random.nextInt(options.size()));
  }
}
