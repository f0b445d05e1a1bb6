package org.weberlayout.exchange.shape;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.weberlayout.exchange.sheet.Cell;
import org.weberlayout.exchange.sheet.CellText;
import org.weberlayout.exchange.sheet.LengthUnit;

/**
 * What a cell of a header says about its column.
 *
 * @param role null if the words are unknown
 * @param rank 0 for the role's plainest heading; {@link #LOOSE} if only one of the words fits
 * @param unit what stood in brackets or after a comma; empty if nothing did
 * @param number the 2 of {@code step 2}, or -1
 */
public record Heading(Cell cell, ColumnRole role, int rank, String unit, int number) {
  static final int LOOSE = 1_000;

  private static final int LONGEST = 100;
  private static final Pattern QUALIFIER = Pattern.compile("[(\\[]([^)\\]]*)[)\\]]|[,/](.*)");
  private static final Pattern PUNCTUATION = Pattern.compile("[\\s_.:\\-]+");
  private static final Pattern NUMBERED = Pattern.compile("(.*?) ?#?(\\d{1,6})");
  private static final Pattern CAMEL_HUMP = Pattern.compile("(?<=\\p{Ll}{2})(?=\\p{Lu})");

  /** Headings that mean something only when they stand alone. */
  private static final Set<String> NOT_WITHIN_PHRASES =
      Set.of(
          "l", "on", "no", "в", "у", "size", "center", "centre", "left", "right", "top", "bottom",
          "part");

  private static final Map<String, ColumnRole> ROLES = new HashMap<>();

  static {
    for (ColumnRole role : ColumnRole.values()) {
      role.headings().forEach(heading -> ROLES.put(CellText.fold(heading), role));
    }
  }

  static Heading of(Cell cell) {
    if (cell.kind() == Cell.Kind.LITERAL || cell.text().length() > LONGEST) {
      return new Heading(cell, null, LOOSE, "", -1);
    }
    String text = CellText.fold(CAMEL_HUMP.matcher(cell.text()).replaceAll(" "));
    Matcher qualifier = QUALIFIER.matcher(text);
    String unit = qualifier.find() ? unitIn(qualifier.group().replaceAll("[()\\[\\],/]", " ")) : "";
    String phrase = words(qualifier.replaceAll(" "));
    int space = phrase.lastIndexOf(' ');
    if (unit.isEmpty() && space > 0 && LengthUnit.isKnown(phrase.substring(space + 1))) {
      unit = phrase.substring(space + 1);
      phrase = phrase.substring(0, space).replaceFirst(" (in|в)$", "");
    }
    Matcher numbered = NUMBERED.matcher(phrase);
    int number = -1;
    if (!ROLES.containsKey(phrase) && numbered.matches()) {
      number = Integer.parseInt(numbered.group(2));
      phrase = numbered.group(1);
    }
    ColumnRole role = roleOf(phrase);
    return role == null
        ? new Heading(cell, roleWithin(phrase), LOOSE, unit, number)
        : new Heading(cell, role, Math.max(0, role.headings().indexOf(phrase)), unit, number);
  }

  /** What a title such as {@code Sheet2 zones} or {@code shop-lines} says that the rows are. */
  static ColumnRole subjectOf(String title) {
    List<String> words = List.of(words(CellText.fold(title)).split(" "));
    String last = words.get(words.size() - 1);
    boolean plural = last.endsWith("s") || last.endsWith("и") || last.endsWith("en");
    boolean ofObjects = words.stream().anyMatch(word -> roleOf(word) == ColumnRole.OBJECT);
    return !ofObjects && (plural || words.size() == 1) ? roleOf(last) : null;
  }

  /** The unit that a text such as {@code [mm]} or {@code in metres} gives. */
  static String unitIn(String text) {
    return words(CellText.fold(text).replaceAll("[()\\[\\]]", " ")).replaceFirst("^(in|в) ", "");
  }

  public int column() {
    return cell.column();
  }

  Heading as(ColumnRole other) {
    return new Heading(cell, other, rank, unit, number);
  }

  Heading in(String otherUnit) {
    return new Heading(cell, role, rank, otherUnit, number);
  }

  private static String words(String text) {
    return PUNCTUATION.matcher(text).replaceAll(" ").strip();
  }

  private static ColumnRole roleOf(String phrase) {
    ColumnRole role = ROLES.get(phrase);
    boolean plural = phrase.length() > 3 && phrase.endsWith("s");
    return role == null && plural ? ROLES.get(phrase.substring(0, phrase.length() - 1)) : role;
  }

  private static ColumnRole roleWithin(String phrase) {
    return Arrays.stream(phrase.split(" "))
        .filter(word -> !NOT_WITHIN_PHRASES.contains(word))
        .map(Heading::roleOf)
        .filter(Objects::nonNull)
        .min(Comparator.naturalOrder())
        .orElse(null);
  }
}
