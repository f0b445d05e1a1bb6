package org.weberlayout.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.weberlayout.core.text.Names;
import org.weberlayout.dsl.syntax.Token.Kind;
import org.weberlayout.dsl.text.Code;
import org.weberlayout.dsl.text.Span;

/** Why a statement is broken, in words for someone who has never heard of a parser. */
public record SyntaxError(Code code, Span span, String message) {
  private static final int LONGEST_QUOTE = 40;

  private static final Map<String, String> FORMS =
      Map.ofEntries(
          Map.entry("layout", "layout NAME"),
          Map.entry("unit", "unit WORD"),
          Map.entry("minimize", "minimize total"),
          Map.entry("clearance", "clearance D [around A | between A and B]"),
          Map.entry("around", "clearance D around A, ..."),
          Map.entry("between", "clearance D between A and B"),
          Map.entry(
              "keep",
              "keep A at least D from B, keep A within D of B, keep A before B, or keep A beside B"),
          Map.entry("line", "line NAME length L [at y Y]"),
          Map.entry("plane", "plane [from (X, Y) to (X, Y)]"),
          Map.entry("zone", "zone NAME [on LINE] from A to B, or zone NAME from (X, Y) to (X, Y)"),
          Map.entry("region", "region NAME from (X, Y) to (X, Y)"),
          Map.entry("point", "point NAME at (X, Y)"),
          Map.entry("object", "object NAME length L [width W] [rotatable] [on LINE, ...] [pinned]"),
          Map.entry("link", "link A -- B [weight W]"),
          Map.entry("route", "route NAME quantity Q: A -> B -> ..."),
          Map.entry("weights", "weights (A, B, ...) { A: 0 5 ... B: 2 0 ... }"),
          Map.entry("symmetric", "symmetric weights (A, B, ...) { A: 0 5 ... B: 5 0 ... }"),
          Map.entry(
              "@at",
              "@at(line = LINE, x = X) or @at(x = X, y = Y [, angle = 90]), just before an object"),
          Map.entry("@solution", "@solution(KEY = VALUE, ...), just before 'layout'"));

  /** Empty for a well-formed statement. */
  public static Optional<SyntaxError> of(Phrase phrase) {
    return phrase
        .obstacle()
        .map(
            found ->
                ofToken(found)
                    .or(() -> DecimalCommas.at(phrase, found))
                    .orElseGet(() -> ofPlace(phrase, found)));
  }

  /** Faults that are faults wherever they stand. */
  private static Optional<SyntaxError> ofToken(Token found) {
    Span opening = new Span(found.offset(), 2);
    return Optional.ofNullable(
        switch (found.kind()) {
          case UNCLOSED_STRING -> at(found, "this name lacks its closing \" on the same line");
          case UNCLOSED_COMMENT ->
              new SyntaxError(Code.SYNTAX, opening, "this comment lacks its closing */");
          case MALFORMED_NUMBER ->
              at(
                  found,
                  quote(found)
                      + " is neither a number nor a name: a number stands alone, as in 2.5, and"
                      + " a name that starts with a digit goes in double quotes");
          case OVERLONG ->
              new SyntaxError(
                  Code.LIMIT,
                  found.span(),
                  "a name or number may have at most " + Tokenizer.LONGEST_TOKEN + " characters");
          default -> null;
        });
  }

  private static SyntaxError ofPlace(Phrase phrase, Token found) {
    List<Term> terms = phrase.terms();
    if (terms.isEmpty()) {
      return at(found, beginsNothing(phrase.state(), found));
    }
    if (phrase.state().after(found).isPresent()) {
      String message =
          "this statement is too long: the limit is " + terms.size() + " words and signs";
      return new SyntaxError(Code.LIMIT, terms.get(0).span(), message);
    }
    Token last = terms.get(terms.size() - 1).token();
    String expected = "expected " + expectations(phrase.state()) + " after " + quoteEnd(last);
    String statement = phrase.keyword().isEmpty() ? terms.get(0).token().text() : phrase.keyword();
    String form = "the form is: " + FORMS.get(statement);
    boolean cutShort =
        found.kind() == Kind.END
            || Phrases.breaksBetween(found.source(), last.end(), found.offset())
                && LayoutGrammar.STATEMENT.after(found).isPresent()
                && !found.source().startsWith(":", found.end());
    if (cutShort) {
      return new SyntaxError(Code.SYNTAX, lastPart(last), expected + "; " + form);
    }
    String advice = advice(phrase, found).orElse(form);
    return at(found, expected + ", but found " + quote(found) + "; " + advice);
  }

  private static String beginsNothing(GrammarState state, Token found) {
    Optional<String> advice = adviceOnSign(found).or(() -> meant(state, found));
    if (state == LayoutGrammar.HEADER) {
      String seen = found.kind() == Kind.END ? "this one is empty" : "found " + quote(found);
      return "a file begins with 'layout NAME', but " + seen + advice.map("; "::concat).orElse("");
    }
    if (LayoutGrammar.HEADER.after(found).isPresent()) {
      return quote(found) + " stands only once, at the beginning of the file";
    }
    return quote(found)
        + " does not begin a statement; "
        + advice.orElse("expected " + expectations(state));
  }

  private static Optional<String> advice(Phrase phrase, Token found) {
    GrammarState state = phrase.state();
    Term last = phrase.terms().get(phrase.terms().size() - 1);
    boolean isWord = found.kind() == Kind.WORD;
    if (state.takesCells() && (found.is(",") || found.is(";"))) {
      return Optional.of("only spaces separate the cells of a chart");
    }
    if (state.takesCells() && found.is("-")) {
      return Optional.of("write 0 where there is no flow");
    }
    if (state.takesNumber() && found.kind() == Kind.NUMBERS) {
      return Optional.of("write one number, with no spaces in it");
    }
    if (state.nameFeature().isPresent() && isWord) {
      String quoted = '"' + found.text() + '"';
      return Optional.of("it is a word of the language, so as a name it needs quotes: " + quoted);
    }
    boolean isNumber = found.kind() == Kind.NUMBER || found.kind() == Kind.NUMBERS;
    if (state.nameFeature().isPresent() && (isNumber || state.takesCells() && found.is(":"))) {
      return Optional.of("a name that starts with a digit goes in double quotes");
    }
    return adviceOnSign(found)
        .or(() -> meant(state, found))
        .or(() -> adviceOnNeighbour(last, found, phrase.keyword()));
  }

  private static Optional<String> adviceOnNeighbour(Term last, Token found, String statement) {
    boolean isOtherWord = found.kind() == Kind.WORD && !AntlrTokens.isKeyword(found.text());
    boolean sticks = found.offset() == last.span().end() && !AntlrTokens.isKeyword(found.text());
    if (last.isName() && (isOtherWord || sticks) && !"weights".equals(statement)) {
      return Optional.of("a name with spaces or signs in it goes in double quotes");
    }
    if (last.token().kind() == Kind.NUMBER && found.is(",")) {
      return Optional.of("a number holds no comma, as in 1200.5");
    }
    if (last.token().kind() == Kind.NUMBER && isOtherWord && found.span().length() <= 2) {
      return Optional.of("numbers carry no unit: name it once, as in 'unit m'");
    }
    return Optional.empty();
  }

  private static Optional<String> adviceOnSign(Token found) {
    return Optional.ofNullable(
        switch (found.kind() == Kind.SIGN ? found.text() : "") {
          case "'", "“", "”", "„", "«", "‘", "’" -> "names go in straight double quotes: \"...\"";
          case "−", "–", "—", "→" -> "type dashes and arrows with the plain hyphen: -3, --, ->";
          case "#" -> "a comment begins with //, and a name with # in it goes in double quotes";
          case ";" -> "a statement needs nothing to end it";
          default -> null;
        });
  }

  private static Optional<String> meant(GrammarState state, Token found) {
    if (found.kind() != Kind.WORD && !found.source().startsWith("@", found.offset())) {
      return Optional.empty();
    }
    List<String> words = state.keywords().stream().filter(word -> word.length() > 1).toList();
    return Names.nearest(found.text(), words).map(word -> "did you mean '" + word + "'?");
  }

  private static String expectations(GrammarState state) {
    List<String> options = new ArrayList<>();
    if (state.takesNumber()) {
      options.add("a number");
    }
    state.nameFeature().ifPresent(feature -> options.add("a name"));
    state.keywords().forEach(keyword -> options.add("'" + keyword + "'"));
    if (state.isComplete()) {
      options.add(options.isEmpty() ? "nothing more" : "the next statement");
    }
    String last = options.remove(options.size() - 1);
    return options.isEmpty() ? last : String.join(", ", options) + " or " + last;
  }

  /** Of a run of cells, only the last one. */
  private static Span lastPart(Token token) {
    if (token.kind() != Kind.NUMBERS) {
      return token.span();
    }
    int start = token.end();
    while (!Tokenizer.isSpace(token.source().charAt(start - 1))) {
      start--;
    }
    return Span.between(start, token.end());
  }

  private static String quoteEnd(Token token) {
    Span last = lastPart(token);
    return quote(new Token(token.kind(), token.source(), last.offset(), last.end()));
  }

  /** Short, on one line, and with a character that cannot be seen or told apart by its code. */
  private static String quote(Token token) {
    int first = token.source().codePointAt(token.offset());
    if (token.kind() == Kind.SIGN && (first < ' ' || first > '~')) {
      String code = String.format(Locale.ROOT, "U+%04X", first);
      int type = Character.getType(first);
      boolean unseen =
          type == Character.CONTROL || type == Character.FORMAT || type == Character.SURROGATE;
      return unseen ? "the hidden character " + code : "'" + token.text() + "' (" + code + ")";
    }
    int end = Math.min(token.end(), token.offset() + LONGEST_QUOTE);
    String shown = token.source().substring(token.offset(), end).replaceAll("\\s+", " ");
    return "'" + shown + (end < token.end() ? "...'" : "'");
  }

  private static SyntaxError at(Token token, String message) {
    return new SyntaxError(Code.SYNTAX, token.span(), message);
  }
}
