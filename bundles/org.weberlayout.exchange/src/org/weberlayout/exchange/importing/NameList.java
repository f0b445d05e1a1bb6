package org.weberlayout.exchange.importing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.weberlayout.exchange.sheet.Cell;
import org.weberlayout.exchange.sheet.CellText;

/** Splits a cell that holds several names, such as {@code Saw > Lathe} or {@code North, South}. */
final class NameList {
  /** The surest first: a hyphen or a space may also be part of a name. */
  private static final List<Pattern> SEPARATORS =
      List.of("[-=]{0,2}>|[→⇒]", ";", ",", "\\|", " [-–—] ", "/", "[-–—]", " ").stream()
          .map(Pattern::compile)
          .toList();

  private static final Pattern BETWEEN_LITERALS = Pattern.compile(" ?(?:[,;]|-?>) ?");

  private NameList() {}

  /** By the first separator that gives only known names, or else by the first that occurs. */
  static List<String> split(Cell cell, Predicate<String> known) {
    String text = cell.text();
    if (cell.kind() == Cell.Kind.LITERAL || known.test(text)) {
      return List.of(text);
    }
    List<String> literals = literals(text);
    if (!literals.isEmpty()) {
      return literals;
    }
    List<String> fallback = null;
    for (Pattern separator : SEPARATORS) {
      List<String> parts =
          Arrays.stream(separator.split(text))
              .map(String::strip)
              .filter(part -> !part.isEmpty())
              .toList();
      if (!parts.isEmpty() && parts.stream().allMatch(known)) {
        return parts;
      }
      boolean weak = SEPARATORS.indexOf(separator) >= SEPARATORS.size() - 2;
      if (fallback == null && parts.size() > 1 && (!weak || parts.stream().anyMatch(known))) {
        fallback = parts;
      }
    }
    return fallback == null ? List.of(text) : fallback;
  }

  /** The names of {@code "A, east", "B"}; none if the text is not of that form. */
  private static List<String> literals(String text) {
    List<String> names = new ArrayList<>();
    for (int start = 0; text.startsWith("\"", start); ) {
      int end = CellText.literalEnd(text, start);
      if (end < 0) {
        break;
      }
      names.add(CellText.fromLiteral(text.substring(start, end)));
      if (end == text.length()) {
        return names;
      }
      Matcher between = BETWEEN_LITERALS.matcher(text).region(end, text.length());
      start = between.lookingAt() ? between.end() : -1;
    }
    return List.of();
  }
}
