package org.weberlayout.exchange.shape;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.weberlayout.exchange.sheet.Cell;
import org.weberlayout.exchange.sheet.ImportException;
import org.weberlayout.exchange.sheet.ImportSetting;
import org.weberlayout.exchange.sheet.LengthUnit;
import org.weberlayout.exchange.sheet.Marks;
import org.weberlayout.exchange.sheet.Sheet;

/** The columns of a table that is being recognised, and the roles given to them so far. */
final class TableColumns {
  /** Lists are narrow; only a chart is wider, and it is recognised elsewhere. */
  private static final int WIDEST = 500;

  private final Sample body;
  private final int header;
  private final List<Heading> headings = new ArrayList<>();
  private final Set<ColumnRole> inferred = EnumSet.noneOf(ColumnRole.class);

  TableColumns(Sample body, int header) {
    this.body = body;
    this.header = header;
    Sheet sheet = body.sheet();
    boolean headed = header != FoundTable.NO_HEADER;
    int width = Math.min(WIDEST, Math.max(body.width(), headed ? sheet.width(header) : 0));
    boolean canBeHeader =
        !headed || !Sample.hasNumber(sheet, header) && sheet.filled(header).size() > 1;
    for (int column = 0; column < width; column++) {
      Cell empty = new Cell(sheet, body.first(), column, Cell.Kind.EMPTY, "");
      headings.add(
          body.clues().stated().heading(headed ? sheet.cell(header, column) : empty, canBeHeader));
    }
    // An area with a name is a department, or else where a machine stands.
    ColumnRole namedArea =
        has(ColumnRole.NAME) || has(ColumnRole.OBJECT) ? ColumnRole.IGNORED : ColumnRole.OBJECT;
    of(ColumnRole.AREA).stream()
        .filter(body::holdsText)
        .forEach(column -> assign(column, namedArea));
    nameSides();
  }

  /** Without a length, the width lies along x and the depth along y. Initials count in pairs. */
  private void nameSides() {
    List<Integer> widths = initialled("[wbш]");
    List<Integer> depths = initialled("[dtг]");
    List<Integer> heights = initialled("h");
    if (!has(ColumnRole.WIDTH)
        && (has(ColumnRole.LENGTH)
            || has(ColumnRole.DEPTH)
            || !depths.isEmpty()
            || !heights.isEmpty())) {
      widths.forEach(column -> assign(column, ColumnRole.WIDTH));
    }
    if (has(ColumnRole.WIDTH)) {
      depths.stream()
          .filter(column -> !has(ColumnRole.DEPTH))
          .forEach(column -> assign(column, ColumnRole.DEPTH));
      heights.forEach(column -> assign(column, ColumnRole.HEIGHT));
    }
    if (has(ColumnRole.WIDTH, ColumnRole.DEPTH)
        && !has(ColumnRole.LENGTH)
        && heading(ColumnRole.WIDTH).rank() != Heading.STATED) {
      reassign(ColumnRole.WIDTH, ColumnRole.LENGTH);
    }
    if (!has(ColumnRole.WIDTH)) {
      reassign(ColumnRole.DEPTH, ColumnRole.WIDTH);
    }
  }

  private List<Integer> initialled(String letters) {
    return unexplainedNumbers().stream()
        .filter(column -> heading(column).cell().folded().matches(letters + "([ _,(\\[].*)?"))
        .toList();
  }

  Sample body() {
    return body;
  }

  Heading heading(int column) {
    return headings.get(column);
  }

  /** That of the most plainly headed column with this role. */
  Heading heading(ColumnRole role) {
    return heading(of(role).get(0));
  }

  ColumnRole role(int column) {
    return heading(column).role();
  }

  boolean has(ColumnRole... roles) {
    return List.of(roles).stream().allMatch(role -> !of(role).isEmpty());
  }

  boolean hasAmount() {
    return has(ColumnRole.WEIGHT) || has(ColumnRole.QUANTITY);
  }

  boolean isStated(ColumnRole role) {
    return has(role) && heading(role).rank() == Heading.STATED;
  }

  boolean hasName() {
    return has(ColumnRole.NAME) || has(ColumnRole.OBJECT) || has(ColumnRole.ID);
  }

  boolean isAllVocabulary() {
    return headings.stream().allMatch(heading -> heading.rank() < Heading.LOOSE);
  }

  /** The columns with this role, the most plainly headed first. */
  List<Integer> of(ColumnRole role) {
    return headings.stream()
        .filter(heading -> heading.role() == role)
        .sorted(Comparator.comparingInt(Heading::rank))
        .map(Heading::column)
        .toList();
  }

  List<Integer> where(IntPredicate test) {
    return IntStream.range(0, headings.size()).filter(test).boxed().toList();
  }

  /** Columns of numbers whose headings say nothing. */
  List<Integer> unexplainedNumbers() {
    return where(
        column ->
            (role(column) == null || role(column) == ColumnRole.VALUE)
                && body.holdsNumbers(column));
  }

  /** Without a heading for it, the one column of plain numbers is the amount. */
  void inferAmount(ColumnRole role) throws ImportException {
    List<Integer> numbers =
        unexplainedNumbers().stream()
            .filter(
                column ->
                    role == ColumnRole.DISTANCE || !LengthUnit.isKnown(heading(column).unit()))
            .toList();
    if (has(role) || numbers.isEmpty()) {
      return;
    }
    if (numbers.size() > 1) {
      throw new ImportException(
          heading(numbers.get(1)).cell().place(),
          "several columns hold numbers, and none is headed \"" + role.heading() + "\"",
          ImportSetting.COLUMN);
    }
    infer(numbers.get(0), role);
  }

  /** Gives a column a role because of its content. */
  void infer(int column, ColumnRole role) {
    if (role(column) != role) {
      inferred.add(role);
    }
    assign(column, role);
  }

  /** The best column of the first of the candidate roles that is present takes the role alone. */
  void choose(ColumnRole role, ColumnRole... candidates) {
    for (ColumnRole candidate : candidates) {
      if (has(candidate)) {
        int chosen = of(candidate).get(0);
        reassign(role, null);
        assign(chosen, role);
        return;
      }
    }
  }

  void assign(int column, ColumnRole role) {
    headings.set(column, heading(column).as(role));
  }

  void reassign(ColumnRole from, ColumnRole to) {
    of(from).forEach(column -> assign(column, to));
  }

  Optional<FoundTable> as(TableKind kind) throws ImportException {
    return as(kind, List.of());
  }

  Optional<FoundTable> as(TableKind kind, List<Integer> stops) throws ImportException {
    int first = body.first();
    if (header != FoundTable.NO_HEADER && first < body.sheet().rows() && takeUnits(first)) {
      first++;
    }
    Map<ColumnRole, Heading> columns = new EnumMap<>(ColumnRole.class);
    for (ColumnRole role : ColumnRole.values()) {
      if (kind.uses(role) && has(role)) {
        requireSingle(role);
        columns.put(role, heading(role));
      }
    }
    Sheet sheet = body.sheet();
    List<Heading> unused =
        headings.stream()
            .filter(heading -> !columns.containsValue(heading) && !stops.contains(heading.column()))
            .filter(
                heading ->
                    heading.role() == ColumnRole.RATING || body.holdsNumbers(heading.column()))
            .toList();
    return Optional.of(
        new FoundTable(
            kind,
            sheet,
            header,
            first,
            sheet.rows(),
            columns,
            stops,
            unused,
            inferred,
            Caption.NONE));
  }

  /** A row under the header that has words only above numbers gives their units. */
  private boolean takeUnits(int row) {
    Sample rest = Sample.from(body.sheet(), row + 1, body.clues());
    List<Cell> cells =
        body.sheet().filled(row).stream().filter(cell -> !Marks.isBlank(cell)).toList();
    boolean units =
        cells.stream()
            .allMatch(
                cell ->
                    cell.column() < headings.size()
                        && cell.kind() == Cell.Kind.TEXT
                        && !Sample.isNumber(cell)
                        && !body.isKnown(cell)
                        && rest.holdsNumbers(cell.column()));
    if (units) {
      cells.forEach(
          cell ->
              headings.set(cell.column(), heading(cell.column()).in(Heading.unitIn(cell.text()))));
    }
    return units;
  }

  private void requireSingle(ColumnRole role) throws ImportException {
    List<Heading> rivals = of(role).stream().map(this::heading).toList();
    if (rivals.size() < 2) {
      return;
    }
    Heading best = rivals.get(0);
    Heading next = rivals.get(1);
    boolean measure =
        (role == ColumnRole.WEIGHT || role == ColumnRole.QUANTITY) && best.rank() != Heading.STATED;
    if (best.rank() == next.rank() || measure && next.isPlain()) {
      throw rivalry(best, next, role);
    }
  }

  static ImportException rivalry(Heading one, Heading other, ColumnRole role) {
    String both =
        one.cell().quoted()
            + " in column "
            + one.cell().columnLetters()
            + " and "
            + other.cell().quoted();
    return new ImportException(
        other.cell().place(), both + " could both be the " + role.label(), ImportSetting.COLUMN);
  }
}
