package org.weberlayout.exchange.shape;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.weberlayout.exchange.sheet.Cell;
import org.weberlayout.exchange.sheet.CellText;
import org.weberlayout.exchange.sheet.LengthUnit;
import org.weberlayout.exchange.sheet.Sheet;

/**
 * What the words around a table say of it: its corner, the titles above it, or its sheet's name.
 *
 * @param text the words that gave the meaning
 * @param meaning what its numbers are; null if nothing says, and {@link ColumnRole#FROM} if it is
 *     only called a from-to chart, or that of a product
 * @param subject what its rows are; null if nothing says
 */
public record Caption(String text, ColumnRole meaning, ColumnRole subject) {
  static final Caption NONE = new Caption("", null, null);

  private static final int LONGEST = 300;
  private static final Pattern BRACKETS = Pattern.compile("[(\\[][^)\\]]*[)\\]]");

  /** In the order of precedence: a chart of flow times distance holds no flows. */
  private static final List<ColumnRole> MEANINGS =
      List.of(
          ColumnRole.CLEARANCE,
          ColumnRole.DISTANCE,
          ColumnRole.TIME,
          ColumnRole.PRICE,
          ColumnRole.REASON,
          ColumnRole.RATING,
          ColumnRole.WEIGHT,
          ColumnRole.QUANTITY);

  /** The cells come nearest first, and the first with a meaning decides. */
  static Caption of(List<Cell> cells, Sheet sheet, ColumnRole subject, StatedRoles stated) {
    for (Cell cell : cells) {
      Optional<ColumnRole> role = stated.ofCaption(cell);
      if (role.isPresent()) {
        return new Caption(cell.text(), role.get(), subject);
      }
    }
    Optional<ColumnRole> ofSheet = stated.ofSheet(sheet);
    for (Cell cell : cells) {
      ColumnRole meaning = cell.kind() == Cell.Kind.TEXT ? meaningOf(cell.text()) : null;
      if (meaning != null && ofSheet.isEmpty()) {
        return new Caption(cell.text(), meaning, subject);
      }
    }
    // A text file may be named after all that it holds, or after the study that it is for.
    boolean flows =
        sheet.separator() != Sheet.NO_SEPARATOR
            && rolesIn(sheet.title()).contains(ColumnRole.WEIGHT);
    ColumnRole meaning = ofSheet.orElse(flows ? null : meaningOf(sheet.title()));
    boolean fromTo =
        Stream.concat(cells.stream().map(Cell::text), Stream.of(sheet.title()))
            .map(Caption::rolesIn)
            .anyMatch(
                roles ->
                    roles.contains(ColumnRole.FROM) && roles.contains(ColumnRole.TO)
                        || roles.contains(ColumnRole.PRODUCT));
    return new Caption(
        sheet.title(), meaning == null && fromTo ? ColumnRole.FROM : meaning, subject);
  }

  /** What a title such as {@code Sheet2 zones} or {@code shop-lines} says that the rows are. */
  public static ColumnRole subjectOf(String title) {
    List<String> words = List.of(Vocabulary.words(CellText.fold(title)).split(" "));
    if (words.stream().anyMatch(word -> Vocabulary.roleOf(word) == ColumnRole.OBJECT)) {
      return null;
    }
    String last = words.get(words.size() - 1);
    boolean plural = last.endsWith("s") || last.endsWith("и") || last.endsWith("en");
    ColumnRole role = plural || words.size() == 1 ? Vocabulary.roleOf(last) : null;
    return role == null && rolesIn(title).contains(ColumnRole.HALL) ? ColumnRole.HALL : role;
  }

  /** Whether the numbers are said to be something else than flows or rules. */
  public boolean isForeign() {
    return meaning != null && (meaning.isForeign() || meaning == ColumnRole.IGNORED);
  }

  private static ColumnRole meaningOf(String text) {
    if (text.length() > LONGEST) {
      return null;
    }
    Matcher brackets = BRACKETS.matcher(text);
    String unit = Heading.unitIn(brackets.find() ? brackets.group() : text);
    for (String part : List.of(brackets.replaceAll(" "), text)) {
      Set<ColumnRole> roles = rolesIn(part);
      Optional<ColumnRole> meaning = MEANINGS.stream().filter(roles::contains).findFirst();
      if (meaning.isPresent()) {
        return meaning.get();
      }
    }
    // A lone letter is more likely short for machine or station.
    if (text.length() == 1 && !"m".equals(text)) {
      return null;
    }
    ColumnRole measured =
        LengthUnit.isKnown(unit) ? ColumnRole.DISTANCE : Vocabulary.measuredIn(unit);
    return measured == ColumnRole.AREA ? null : measured;
  }

  private static Set<ColumnRole> rolesIn(String text) {
    String words =
        Vocabulary.words(
            Heading.fold(text.substring(0, Math.min(text.length(), LONGEST)))
                .replaceAll("[^\\p{L}\\d]", " "));
    return Vocabulary.rolesWithin(Vocabulary.withoutPeriod(words).replaceAll("\\d", ""));
  }
}
