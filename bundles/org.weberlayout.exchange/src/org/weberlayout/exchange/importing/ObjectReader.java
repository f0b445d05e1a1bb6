package org.weberlayout.exchange.importing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Line;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Rule;
import org.weberlayout.core.text.Limits;
import org.weberlayout.exchange.importing.Catalog.Sort;
import org.weberlayout.exchange.shape.ColumnRole;
import org.weberlayout.exchange.shape.FoundTable;
import org.weberlayout.exchange.shape.Heading;
import org.weberlayout.exchange.sheet.Cell;
import org.weberlayout.exchange.sheet.CellText;
import org.weberlayout.exchange.sheet.ImportException;
import org.weberlayout.exchange.sheet.ImportSetting;
import org.weberlayout.exchange.sheet.Marks;

/** Reads a table of objects, with their rules and where they stand. */
final class ObjectReader {
  private static final Set<String> YES =
      Set.of(
          "yes", "y", "true", "1", "x", "+", "✓", "pinned", "fixed", "да", "истина", "ja", "wahr",
          "oui", "sí");
  private static final Set<String> NO =
      Set.of("no", "n", "false", "0", "нет", "ложь", "nein", "falsch", "non");

  private final ProblemDraft draft;
  private final FoundTable table;

  ObjectReader(ProblemDraft draft, FoundTable table) {
    this.draft = draft;
    this.table = table;
  }

  void read() throws ImportException {
    new ListRows(draft, table, ColumnRole.LENGTH).read("object", this::object);
    if (!draft.format.hasSizes() && table.has(ColumnRole.LENGTH)) {
      draft.account.warn(
          table.place(),
          "the lengths were left out, since objects without widths are points on a plane");
    } else if (table.has(ColumnRole.LENGTH)
        && table.has(ColumnRole.WIDTH)
        && Heading.of(table.heading(ColumnRole.LENGTH)).role() != ColumnRole.LENGTH) {
      draft.account.note(
          table.sheet(),
          table.heading(ColumnRole.LENGTH).quoted()
              + " lies along "
              + (draft.format.hasLines() ? "the line" : "x")
              + ", and "
              + table.heading(ColumnRole.WIDTH).quoted()
              + " across");
    }
  }

  private void object(int row) throws ImportException {
    Cell nameCell = table.cell(row, ColumnRole.NAME);
    ProblemDraft.requireRoom(nameCell, draft.objects.size(), Limits.OBJECTS, "objects");
    String name = draft.catalog.declare(nameCell, Sort.LINK_END);
    draft.catalog.alias(table.cell(row, ColumnRole.ID), name);
    String of = " of " + nameCell.quoted();
    BigDecimal length =
        draft.format.hasSizes() ? size(row, ColumnRole.LENGTH, of) : BigDecimal.ZERO;
    LayoutObject object = LayoutObject.ofLength(name, length);
    if (draft.format.hasRectangles() || !isBlank(row, ColumnRole.WIDTH)) {
      object = object.withWidth(size(row, ColumnRole.WIDTH, of));
    }
    Optional<Location> location = location(row, of);
    if (draft.format.hasRectangles()) {
      int angle = angle(table.cell(row, ColumnRole.ANGLE));
      location = location.map(centre -> centre.withAngle(angle));
      object = mayTurn(row, angle) ? object.allowingRotation() : object;
    }
    location.ifPresent(found -> draft.locations.put(name, found));
    ColumnRole place = draft.format.hasLines() ? ColumnRole.LINE : ColumnRole.REGION;
    ColumnRole limit =
        table.has(ColumnRole.ALLOWED) || location.isPresent() ? ColumnRole.ALLOWED : place;
    if (!isBlank(row, limit)) {
      object = object.limitedTo(places(table.cell(row, limit)));
      draft.account.note(
          table.sheet(), table.heading(limit).quoted() + " limits where an object may stand");
    }
    if (isYes(table.cell(row, ColumnRole.PINNED))) {
      if (location.isEmpty()) {
        throw table
            .cell(row, ColumnRole.PINNED)
            .refusal(nameCell.quoted() + " is pinned, but no column x says where");
      }
      object = object.pinnedAt(location.get());
    }
    draft.add(object);
    Cell room = table.cell(row, ColumnRole.CLEARANCE);
    if (!Marks.isBlank(room)) {
      String unit = Lengths.unitOf(table, ColumnRole.CLEARANCE);
      draft.add(
          room, Rule.clearanceAround(name, draft.measures.gap(room, unit, "the clearance" + of)));
    }
  }

  private BigDecimal size(int row, ColumnRole side, String of) throws ImportException {
    String what = "the " + side.label() + of;
    if (!isBlank(row, side)) {
      return draft.measures.length(table, row, side, what);
    }
    Optional<Heading> other =
        table.unused().stream()
            .filter(
                heading ->
                    !table.has(side)
                        && (heading.role() == ColumnRole.AREA
                            || heading.role() == ColumnRole.HEIGHT))
            .findFirst();
    String why =
        other
            .map(
                heading ->
                    ": "
                        + heading.cell().quoted()
                        + " holds "
                        + heading.role().plural()
                        + ", and "
                        + (heading.role() == ColumnRole.AREA ? "an area" : "a height")
                        + " gives no "
                        + side.label())
            .orElse("");
    if (side == ColumnRole.LENGTH
        && table.has(ColumnRole.WIDTH)
        && other.filter(heading -> heading.role() == ColumnRole.HEIGHT).isPresent()) {
      why +=
          "; if both are sides of the footprint, they are "
              + CellText.quote(table.heading(ColumnRole.WIDTH).text() + "=length")
              + " and "
              + CellText.quote(other.get().cell().text() + "=width");
    }
    boolean misnamed =
        !table.has(side)
            && !table.unused().isEmpty()
            && other.filter(heading -> heading.role() == ColumnRole.AREA).isEmpty();
    return draft.stated(
        table.cell(row, table.has(side) ? side : ColumnRole.NAME),
        what + " is missing" + why,
        misnamed ? ImportSetting.COLUMN : ImportSetting.LENGTH);
  }

  /** A half turn leaves a rectangle as it is. */
  private int angle(Cell cell) throws ImportException {
    Cell digits = cell.withText(cell.text().replaceFirst(" ?(°|deg)$", ""));
    BigDecimal degrees =
        Marks.isBlank(cell)
            ? BigDecimal.ZERO
            : CellValues.inRange(
                cell,
                draft.values.value(digits, CellValues.numeral(digits, "an angle")),
                "an angle");
    if (degrees.scale() > 0 || degrees.intValue() % Location.TURNED != 0) {
      throw cell.refusal("an angle must be a multiple of 90, unlike " + cell.quoted());
    }
    return Math.floorMod(degrees.intValue(), 2 * Location.TURNED);
  }

  private boolean mayTurn(int row, int angle) throws ImportException {
    if (angle == 0 || table.has(ColumnRole.ROTATABLE)) {
      return isYes(table.cell(row, ColumnRole.ROTATABLE));
    }
    draft.account.warn(
        table.place(),
        "no column says what is rotatable, so only what stands turned today may turn");
    return true;
  }

  private Optional<Location> location(int row, String of) throws ImportException {
    boolean onLines = draft.format.hasLines();
    if (isBlank(row, ColumnRole.X) && (onLines || isBlank(row, ColumnRole.Y))) {
      return Optional.empty();
    }
    if (!onLines && !(table.has(ColumnRole.X) && table.has(ColumnRole.Y))) {
      throw new ImportException(
          table.place(), "a position on the plane needs both columns, x and y");
    }
    BigDecimal x = draft.measures.position(table, row, ColumnRole.X, "the x" + of);
    draft.account.note(
        table.sheet(),
        table.heading(ColumnRole.X).quoted() + " is where an object's centre stands");
    if (!onLines) {
      return Optional.of(
          Location.at(x, draft.measures.position(table, row, ColumnRole.Y, "the y" + of)));
    }
    String line = draft.lineOf(table.cell(row, ColumnRole.NAME), table.cell(row, ColumnRole.LINE));
    BigDecimal y = draft.givenLine(line).map(Line::y).orElse(BigDecimal.ZERO);
    return Optional.of(new Location(Optional.of(line), x, y));
  }

  /** The lines or the regions that the cell names. */
  private List<String> places(Cell cell) throws ImportException {
    if (!draft.format.hasSizes()) {
      throw cell.refusal("only an object with a size can be limited to lines or regions");
    }
    Sort sort = draft.format.hasLines() ? Sort.LINE : Sort.REGION;
    List<String> places = new ArrayList<>();
    for (String text : NameList.split(cell, name -> draft.catalog.knows(name, sort))) {
      places.add(sort == Sort.LINE ? draft.line(cell, text) : draft.catalog.find(cell, text, sort));
    }
    return places.stream().distinct().toList();
  }

  private static boolean isYes(Cell cell) throws ImportException {
    String word = cell.folded();
    if (!Marks.isBlank(cell) && !YES.contains(word) && !NO.contains(word)) {
      throw cell.refusal(cell.quoted() + " must be yes or no");
    }
    return YES.contains(word);
  }

  private boolean isBlank(int row, ColumnRole role) {
    return Marks.isBlank(table.cell(row, role));
  }
}
