package org.weberlayout.exchange.importing;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.weberlayout.exchange.shape.Caption;
import org.weberlayout.exchange.shape.ColumnRole;
import org.weberlayout.exchange.shape.FoundTable;
import org.weberlayout.exchange.shape.Heading;
import org.weberlayout.exchange.shape.TableKind;
import org.weberlayout.exchange.sheet.Cell;
import org.weberlayout.exchange.sheet.LengthUnit;
import org.weberlayout.exchange.sheet.Numeral;
import org.weberlayout.exchange.sheet.Sheet;

/**
 * The size of the building, where a table gives it.
 *
 * @param length along x: its cell holds the number, and its unit is that of the number's label
 */
record Hall(Heading length, Heading width) {
  private static final int SEARCHED_ROWS = 200;
  private static final Pattern SIZE =
      Pattern.compile("(\\d[\\d.,]*(?: ?\\p{L}{1,2})??) ?[xX×х*] ?(\\d[\\d.,]*) ?(\\p{L}*)");

  static Optional<Hall> find(List<FoundTable> tables, Mentions mentions) {
    for (FoundTable table : tables) {
      boolean listsThings =
          table.kind().givesWeights()
              || table.kind().declares() && table.kind() != TableKind.OBJECTS;
      Optional<Hall> hall =
          listsThings
              ? Optional.empty()
              : asRow(table, mentions).or(() -> byLabels(table, mentions));
      if (hall.isPresent()) {
        return hall;
      }
    }
    return Optional.empty();
  }

  boolean isIn(Sheet sheet, int row) {
    return Stream.of(length.cell(), width.cell())
        .anyMatch(cell -> cell.sheet() == sheet && cell.row() == row);
  }

  /** Whether the table has no other rows with numbers. */
  boolean fills(FoundTable table) {
    return table.rows().anyMatch(row -> isIn(table.sheet(), row))
        && table
            .rows()
            .allMatch(
                row ->
                    isIn(table.sheet(), row)
                        || table.sheet().filled(row).stream()
                            .allMatch(cell -> Numeral.of(cell) == null));
  }

  /** A row among objects that no flow reaches, and that is called the hall. */
  private static Optional<Hall> asRow(FoundTable table, Mentions mentions) {
    if (table.kind() != TableKind.OBJECTS
        || !table.has(ColumnRole.LENGTH)
        || !table.has(ColumnRole.WIDTH)) {
      return Optional.empty();
    }
    boolean titled =
        table.end() - table.first() == 1
            && (table.caption().subject() == ColumnRole.HALL
                || Heading.of(table.heading(ColumnRole.NAME)).role() == ColumnRole.HALL
                || table
                    .cell(table.first(), ColumnRole.NAME)
                    .text()
                    .matches("(?i)facility|workshop|shop|room"));
    return table
        .rows()
        .filter(
            row ->
                titled
                    || Heading.of(table.cell(row, ColumnRole.NAME)).role() == ColumnRole.HALL
                        && Heading.of(table.cell(row, ColumnRole.NAME)).isPlain()
                        && isLargest(table, row))
        .filter(row -> !mentions.covers(table, row))
        .mapToObj(
            row ->
                new Hall(
                    side(
                        table.cell(row, ColumnRole.LENGTH),
                        Lengths.unitOf(table, ColumnRole.LENGTH)),
                    side(
                        table.cell(row, ColumnRole.WIDTH),
                        Lengths.unitOf(table, ColumnRole.WIDTH))))
        .findFirst();
  }

  private static boolean isLargest(FoundTable table, int row) {
    return table
        .rows()
        .allMatch(
            other ->
                other == row
                    || roughly(table.cell(other, ColumnRole.LENGTH))
                        < roughly(table.cell(row, ColumnRole.LENGTH)));
  }

  private static double roughly(Cell cell) {
    Numeral numeral = Numeral.of(cell);
    return numeral == null
        ? 0
        : Optional.ofNullable(numeral.withPoint()).orElse(numeral.withComma()).doubleValue();
  }

  /** Labels such as {@code Hall width}, each with its number to its right or under it. */
  private static Optional<Hall> byLabels(FoundTable table, Mentions mentions) {
    Sheet sheet = table.sheet();
    boolean titled = isTitled(table, mentions);
    Map<ColumnRole, Heading> sides = new EnumMap<>(ColumnRole.class);
    Map<ColumnRole, Heading> broken = new EnumMap<>(ColumnRole.class);
    for (int row = firstLabelRow(table, mentions);
        row < Math.min(table.end(), table.top() + SEARCHED_ROWS);
        row++) {
      for (Cell cell : sheet.filled(row)) {
        Heading label = Heading.of(cell);
        if (!titled && !label.mentions(ColumnRole.HALL)) {
          continue;
        }
        Cell right = sheet.cell(row, cell.column() + 1);
        Matcher size = SIZE.matcher(right.text());
        if (size.matches()
            && (label.mentions(ColumnRole.HALL) || label.role() == ColumnRole.LENGTH)) {
          String unit = size.group(3).isEmpty() ? label.unit() : size.group(3);
          return Optional.of(
              new Hall(
                  side(right.withText(size.group(1)), unit),
                  side(right.withText(size.group(2)), unit)));
        }
        Cell number =
            Numeral.of(right) != null || row + 1 == table.end()
                ? right
                : sheet.cell(row + 1, cell.column());
        if (Numeral.of(number) == null && label.role() != null && label.mentions(ColumnRole.HALL)) {
          // Its refusal is better than a hall that goes missing.
          broken.putIfAbsent(label.role(), side(right, ""));
        } else if (label.role() != null && Numeral.of(number) != null) {
          String after = number == right ? sheet.cell(row, cell.column() + 2).text() : "";
          sides.putIfAbsent(
              label.role(), side(number, LengthUnit.isKnown(after) ? after : label.unit()));
        }
      }
    }
    if (!sides.isEmpty()) {
      broken.forEach(sides::putIfAbsent);
    }
    List<Heading> found =
        Stream.of(ColumnRole.LENGTH, ColumnRole.WIDTH, ColumnRole.DEPTH)
            .map(sides::get)
            .filter(Objects::nonNull)
            .toList();
    return found.size() < 2 ? Optional.empty() : Optional.of(new Hall(found.get(0), found.get(1)));
  }

  /** Above objects, a heading such as "floor length" is that of their footprints. */
  private static int firstLabelRow(FoundTable table, Mentions mentions) {
    boolean things =
        table.kind() == TableKind.OBJECTS
            && (mentions.coversAny(table) || table.end() - table.first() > 1);
    return things ? table.first() : table.top();
  }

  /** Whether a title says that all sizes here are the hall's. */
  private static boolean isTitled(FoundTable table, Mentions mentions) {
    boolean things =
        table.kind() == TableKind.OBJECTS
            && (table.has(ColumnRole.LENGTH) && !table.byShape() || mentions.coversAny(table));
    String corner = table.sheet().filled(table.top()).get(0).text();
    return !things
        && Arrays.asList(
                Caption.subjectOf(table.sheet().title()),
                table.caption().subject(),
                Caption.subjectOf(corner))
            .contains(ColumnRole.HALL);
  }

  private static Heading side(Cell number, String unit) {
    return new Heading(number, ColumnRole.LENGTH, 0, LengthUnit.isKnown(unit) ? unit : "", -1);
  }
}
