package org.weberlayout.exchange.importing;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.weberlayout.core.model.Rectangle;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.exchange.shape.ColumnRole;
import org.weberlayout.exchange.shape.FoundTable;
import org.weberlayout.exchange.shape.Heading;
import org.weberlayout.exchange.shape.TableKind;
import org.weberlayout.exchange.sheet.Cell;
import org.weberlayout.exchange.sheet.ImportException;
import org.weberlayout.exchange.sheet.ImportSetting;
import org.weberlayout.exchange.site.SiteFormat;

/** Decides whether the tables describe lines, a floor or a plane, and how large a floor is. */
final class SiteChoice {
  private final ProblemDraft draft;
  private final List<FoundTable> tables;
  private final List<FoundTable> objects;

  SiteChoice(ProblemDraft draft, List<FoundTable> tables) {
    this.draft = draft;
    this.tables = tables;
    objects = tables.stream().filter(table -> table.kind() == TableKind.OBJECTS).toList();
  }

  /** The hall is aside if its size only came along with other tables. */
  void choose(boolean hallIsAside) throws ImportException {
    if (draft.hall.isPresent()) {
      takeHall(draft.hall.get(), hallIsAside);
    }
    draft.bounds = draft.options.floor().or(() -> draft.bounds);
    if (!draft.siteStated || draft.options.floor().isPresent()) {
      draft.format = format();
    }
    if (draft.format.hasLines() && !draft.siteStated && !has(TableKind.LINES)) {
      for (FoundTable table : objects) {
        if (table.has(ColumnRole.LENGTH) || draft.options.length().isPresent()) {
          requireOneRow(table);
        }
      }
    }
  }

  private void takeHall(Hall hall, boolean aside) throws ImportException {
    Cell place = hall.length().cell();
    BigDecimal length = draft.measures.gap(place, hall.length().unit(), "the hall's length");
    BigDecimal width =
        draft.measures.gap(hall.width().cell(), hall.width().unit(), "the hall's width");
    String size = "the hall's size, " + Decimals.plain(length) + "x" + Decimals.plain(width);
    boolean onLines = has(TableKind.LINES) || has(TableKind.ZONES);
    if (draft.bounds.isPresent() || draft.options.floor().isPresent() || onLines) {
      draft.account.warn(
          place.sheet().place(place.row()),
          size + ", was left out, since the site is given otherwise");
    } else if (areRectangles()
        && (!aside || hasAreas() || objects.stream().anyMatch(SiteChoice::speaksOfFloor))) {
      draft.bounds = Optional.of(new Rectangle(BigDecimal.ZERO, BigDecimal.ZERO, length, width));
      draft.account.found(place.sheet(), size);
    } else {
      draft.account.warn(
          place.sheet().place(place.row()),
          size + ", was left out, and the objects stand along one line",
          ImportSetting.FLOOR);
    }
  }

  /**
   * A length lies along a line, but a width and a depth, or a position or an angle, lie on a floor.
   */
  private static boolean speaksOfFloor(FoundTable table) {
    return table.has(ColumnRole.Y)
        || table.has(ColumnRole.ANGLE)
        || table.has(ColumnRole.ROTATABLE)
        || table.has(ColumnRole.LENGTH)
            && Heading.of(table.heading(ColumnRole.LENGTH)).role() != ColumnRole.LENGTH;
  }

  private SiteFormat format() {
    boolean lengths =
        draft.options.length().isPresent()
            || tables.stream().anyMatch(table -> table.has(ColumnRole.LENGTH));
    boolean points =
        !lengths && !has(TableKind.LINES) && !has(TableKind.ZONES) && has(TableKind.POINTS);
    if (points) {
      return SiteFormat.PLANE;
    }
    if (draft.options.floor().isPresent()) {
      return SiteFormat.FLOOR;
    }
    if (draft.bounds.isPresent() || hasAreas()) {
      return areRectangles() ? SiteFormat.FLOOR : SiteFormat.PLANE;
    }
    return SiteFormat.LINES;
  }

  /** Objects that stand at several heights, or turned, would be pushed into one line. */
  private void requireOneRow(FoundTable table) throws ImportException {
    Set<BigDecimal> heights = new TreeSet<>();
    for (int row = table.first(); row < table.end(); row++) {
      Optional.ofNullable(draft.values.orNull(table.cell(row, ColumnRole.Y)))
          .ifPresent(heights::add);
      boolean turned = table.cell(row, ColumnRole.ANGLE).text().matches("-?(90|270)\\b.*");
      if (heights.size() > 1 || turned) {
        throw new ImportException(
            table.cell(row, turned ? ColumnRole.ANGLE : ColumnRole.Y).place(),
            "the objects "
                + (turned ? "are turned" : "stand at several y")
                + ", as on a floor, but nothing gives the size of the hall or any lines",
            ImportSetting.FLOOR);
      }
    }
    if (table.has(ColumnRole.ROTATABLE)) {
      draft.account.warn(
          table.place(),
          "column "
              + table.heading(ColumnRole.ROTATABLE).quoted()
              + " was left out, since nothing turns on a line",
          ImportSetting.FLOOR);
    }
  }

  private boolean areRectangles() {
    return objects.stream()
        .anyMatch(table -> table.has(ColumnRole.LENGTH) && table.has(ColumnRole.WIDTH));
  }

  private boolean hasAreas() {
    return has(TableKind.PLANE_ZONES) || has(TableKind.REGIONS);
  }

  private boolean has(TableKind kind) {
    return tables.stream().anyMatch(table -> table.kind() == kind);
  }
}
