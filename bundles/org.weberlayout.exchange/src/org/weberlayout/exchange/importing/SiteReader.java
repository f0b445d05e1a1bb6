package org.weberlayout.exchange.importing;

import java.math.BigDecimal;
import java.util.Optional;
import org.weberlayout.core.model.Anchor;
import org.weberlayout.core.model.Area;
import org.weberlayout.core.model.Line;
import org.weberlayout.core.model.LineZone;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.core.text.Limits;
import org.weberlayout.exchange.importing.Catalog.Sort;
import org.weberlayout.exchange.shape.ColumnRole;
import org.weberlayout.exchange.shape.FoundTable;
import org.weberlayout.exchange.sheet.Cell;
import org.weberlayout.exchange.sheet.CellText;
import org.weberlayout.exchange.sheet.ImportException;

/** Reads a table of lines, zones, regions or points. */
final class SiteReader {
  private final ProblemDraft draft;
  private final FoundTable table;
  private final ListRows rows;

  SiteReader(ProblemDraft draft, FoundTable table) {
    this.draft = draft;
    this.table = table;
    rows =
        new ListRows(
            draft, table, table.has(ColumnRole.QUANTITY) ? ColumnRole.QUANTITY : ColumnRole.LENGTH);
  }

  void lines() throws ImportException {
    requireNoPlane();
    rows.read("line", this::line);
    if (draft.lines.size() > 1 && !table.has(ColumnRole.Y)) {
      draft.account.warn(
          table.place(),
          "there is no column y, so all lines are at one height and crossing costs nothing");
    }
  }

  void zones() throws ImportException {
    requireNoPlane();
    rows.read("zone", this::zone);
  }

  void planeZones() throws ImportException {
    rows.read("zone", row -> draft.planeZones.add(area(row, anchorName(row, "Zone"))));
  }

  void regions() throws ImportException {
    rows.read(
        "region",
        row -> {
          ProblemDraft.requireRoom(
              first(row), draft.regions.size(), Limits.ZONES_AND_POINTS, "regions");
          draft.regions.add(area(row, name(row, "Region", Sort.REGION)));
        });
  }

  void points() throws ImportException {
    rows.read(
        "point",
        row -> {
          String name = anchorName(row, "Point");
          draft.points.add(
              new Anchor(
                  name, coordinate(row, ColumnRole.X, name), coordinate(row, ColumnRole.Y, name)));
          BigDecimal demand = draft.values.weight(table.cell(row, ColumnRole.QUANTITY), "a demand");
          if (demand.signum() > 0) {
            draft.customers.put(name, demand);
          } else if (table.has(ColumnRole.QUANTITY)
              && table.cell(row, ColumnRole.QUANTITY).isEmpty()) {
            draft.account.warn(
                table.sheet().place(row),
                CellText.quote(name) + " has no demand, so nothing is linked to it");
          }
        });
  }

  private void requireNoPlane() throws ImportException {
    if (!draft.format.hasLines()) {
      throw new ImportException(
          table.place(),
          "this table is about lines, and something else about a plane or a floor; a layout has only one of the two");
    }
  }

  private void line(int row) throws ImportException {
    ProblemDraft.requireRoom(first(row), draft.lines.size(), Limits.LINES, "lines");
    String name = name(row, "Line", Sort.LINE);
    BigDecimal length =
        draft.measures.length(
            table, row, ColumnRole.LENGTH, "the length of " + CellText.quote(name));
    draft.lines.add(
        new Line(
            name,
            length,
            table.has(ColumnRole.Y) ? coordinate(row, ColumnRole.Y, name) : BigDecimal.ZERO));
  }

  private void zone(int row) throws ImportException {
    String name = anchorName(row, "Zone");
    String line = draft.lineOf(first(row), table.cell(row, ColumnRole.LINE));
    ColumnRole endRole = table.has(ColumnRole.TO) ? ColumnRole.TO : ColumnRole.LENGTH;
    Cell end = table.cell(row, endRole);
    BigDecimal from = coordinate(row, ColumnRole.FROM, name);
    BigDecimal to =
        coordinate(row, endRole, name).add(endRole == ColumnRole.TO ? BigDecimal.ZERO : from);
    String zone = "the zone " + CellText.quote(name);
    if (from.signum() < 0) {
      throw table
          .cell(row, ColumnRole.FROM)
          .refusal(zone + " starts before its line, which starts at 0");
    }
    if (to.compareTo(from) < 0) {
      throw end.refusal(zone + " ends before it starts");
    }
    Optional<BigDecimal> length = draft.givenLine(line).map(Line::length);
    if (length.isPresent() && to.compareTo(length.get()) > 0) {
      throw end.refusal(
          zone + " ends beyond its line, which is " + Decimals.plain(length.get()) + " long");
    }
    draft.zones.add(
        new LineZone(name, line, from, CellValues.inRange(end, to, "the end of the zone")));
  }

  private Area area(int row, String name) throws ImportException {
    return new Area(
        name,
        SettingsReader.between(
            coordinate(row, ColumnRole.X1, name),
            coordinate(row, ColumnRole.Y1, name),
            coordinate(row, ColumnRole.X2, name),
            coordinate(row, ColumnRole.Y2, name)));
  }

  private String anchorName(int row, String usual) throws ImportException {
    int count = draft.zones.size() + draft.planeZones.size() + draft.points.size();
    ProblemDraft.requireRoom(first(row), count, Limits.ZONES_AND_POINTS, "zones and points");
    return name(row, usual, Sort.LINK_END);
  }

  private String name(int row, String usual, Sort sort) throws ImportException {
    return table.has(ColumnRole.NAME)
        ? draft.catalog.declare(table.cell(row, ColumnRole.NAME), sort)
        : draft.catalog.declareLike(usual + (row - table.first() + 1), sort);
  }

  private Cell first(int row) {
    return table.has(ColumnRole.NAME)
        ? table.cell(row, ColumnRole.NAME)
        : table.sheet().filled(row).get(0);
  }

  private BigDecimal coordinate(int row, ColumnRole role, String name) throws ImportException {
    return draft.measures.coordinate(
        table, row, role, "\"" + role.label() + "\" of " + CellText.quote(name));
  }
}
