package org.weberlayout.exchange.shape;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.weberlayout.exchange.sheet.Cell;
import org.weberlayout.exchange.sheet.CellText;
import org.weberlayout.exchange.sheet.LengthUnit;

/**
 * What a cell of a header says about its column.
 *
 * @param role null if the words are unknown
 * @param rank 0 for the role's plainest heading; {@link #LOOSE} if only one of the words fits;
 *     {@link #STATED} if the person named the role
 * @param unit what stood in brackets or after a comma; empty if nothing did
 * @param number the 2 of {@code step 2}, or -1
 */
public record Heading(Cell cell, ColumnRole role, int rank, String unit, int number) {
  static final int STATED = -1;
  static final int LOOSE = 1_000;

  private static final int LONGEST = 100;
  private static final Pattern QUALIFIER = Pattern.compile("[(\\[]([^)\\]]*)[)\\]]|[,/](.*)");
  private static final Pattern NUMBERED = Pattern.compile("(.*?) ?#?(\\d{1,6})");
  private static final Pattern CAMEL_HUMP = Pattern.compile("(?<=\\p{Ll}{2})(?=\\p{Lu})");
  private static final Pattern IDENTIFIER = Pattern.compile("(.+) (?:no|nr|num|number|id|code|#)");
  private static final Pattern TRAILING_UNIT = Pattern.compile("(.+?) (?:in )?((?:sq )?\\S+)");

  public static Heading of(Cell cell) {
    if (cell.kind() == Cell.Kind.LITERAL || cell.text().length() > LONGEST) {
      return new Heading(cell, null, LOOSE, "", -1);
    }
    String text = fold(cell.text());
    Matcher qualifier = QUALIFIER.matcher(text);
    String qualified = qualifier.find() ? qualifier.group() : "";
    // After a stroke comes the period of a rate, as in trips/h.
    boolean rate = qualified.matches("\\W?/.*");
    String unit = unitIn(qualified.replaceAll("[,/]", " "));
    String whole = Vocabulary.words(qualifier.replaceAll(" "));
    String phrase = Vocabulary.withoutPeriod(whole);
    if ("times".equals(phrase) && (rate || !phrase.equals(whole))) {
      phrase = ColumnRole.WEIGHT.heading();
    }
    if (unit.isEmpty()
        && (phrase.length() > 2 && isUnit(phrase) || cell.text().matches("m[2²]|м[2²]"))
        && Vocabulary.roleOf(phrase) == null) {
      return new Heading(cell, null, LOOSE, "", -1).in(phrase);
    }
    Matcher trailing = TRAILING_UNIT.matcher(phrase);
    if (unit.isEmpty()
        && Vocabulary.roleOf(phrase) == null
        && trailing.matches()
        && isUnit(trailing.group(2))) {
      unit = trailing.group(2);
      phrase = trailing.group(1).replaceFirst(" в$", "");
    }
    Heading heading = ofPhrase(cell, phrase);
    return rate
        ? new Heading(cell, heading.role, heading.rank, unit, heading.number)
        : heading.in(unit);
  }

  private static boolean isUnit(String word) {
    // Machine M2 is no area.
    return LengthUnit.isKnown(word) || word.length() > 2 && Vocabulary.measuredIn(word) != null;
  }

  private static Heading ofPhrase(Cell cell, String whole) {
    Matcher numbered = NUMBERED.matcher(whole);
    boolean counts = Vocabulary.roleOf(whole) == null && numbered.matches();
    int number = counts ? Integer.parseInt(numbered.group(2)) : -1;
    String phrase = counts ? numbered.group(1) : whole;
    ColumnRole role = Vocabulary.roleOf(phrase);
    if (role != null) {
      return new Heading(cell, role, Math.max(0, role.headings().indexOf(phrase)), "", number);
    }
    Matcher identifier = IDENTIFIER.matcher(phrase);
    if (identifier.matches() && Vocabulary.roleOf(identifier.group(1)) == ColumnRole.PRODUCT) {
      return new Heading(cell, ColumnRole.PRODUCT, LOOSE - 1, "", number);
    }
    role = Vocabulary.rolesWithin(phrase).stream().findFirst().orElse(null);
    boolean identifies = identifier.matches() && (role == null || role == ColumnRole.AREA);
    if (whole.matches("(size|dimensions?) (m|ft)2") || role == null && "min".equals(phrase)) {
      role = whole.endsWith("2") ? ColumnRole.AREA : ColumnRole.TIME;
    }
    return new Heading(cell, identifies ? ColumnRole.ID : role, LOOSE, "", number);
  }

  static String fold(String text) {
    return CellText.fold(CAMEL_HUMP.matcher(text).replaceAll(" "));
  }

  /** The unit that a text such as {@code [mm]} or {@code in metres} gives. */
  static String unitIn(String text) {
    return Vocabulary.words(CellText.fold(text).replaceAll("[()\\[\\]]", " "))
        .replaceFirst("^(in|в) ", "");
  }

  public int column() {
    return cell.column();
  }

  /** Whether the whole heading, and not just a word of it, has the role. */
  public boolean isPlain() {
    return rank < LOOSE;
  }

  public boolean isForeign() {
    return role != null && role.isForeign();
  }

  /** Whether one of its words has the role. */
  public boolean mentions(ColumnRole other) {
    return Vocabulary.rolesWithin(
            Vocabulary.words(fold(cell.text()).replaceAll("[()\\[\\],]", " ")))
        .contains(other);
  }

  public Heading as(ColumnRole other) {
    return new Heading(cell, other, rank, unit, number);
  }

  /** A unit overrules the words: a size in m2 is an area, and a weight in metres a distance. */
  Heading in(String otherUnit) {
    boolean amount = role == ColumnRole.WEIGHT || role == ColumnRole.QUANTITY;
    ColumnRole named = Vocabulary.roleOf(otherUnit);
    ColumnRole measured =
        named != null && named.isForeign() ? named : Vocabulary.measuredIn(otherUnit);
    if (role == ColumnRole.WEIGHT && LengthUnit.isKnown(otherUnit) && !"in".equals(otherUnit)) {
      measured = ColumnRole.DISTANCE;
    }
    // Trips (h) are trips in an hour.
    boolean overruled =
        measured != null
            && rank != STATED
            && !(amount && measured == ColumnRole.TIME && otherUnit.length() <= 2);
    return new Heading(cell, overruled ? measured : role, rank, otherUnit, number);
  }
}
