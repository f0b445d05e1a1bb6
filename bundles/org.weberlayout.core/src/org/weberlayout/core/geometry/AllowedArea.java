package org.weberlayout.core.geometry;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import org.weberlayout.core.model.Area;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.PlaneSite;
import org.weberlayout.core.model.Rectangle;

/** Where on a plane an object may stand, in exact arithmetic. */
public final class AllowedArea {
  private final PlaneSite site;
  private final List<Area> zonesByBottom;

  public AllowedArea(PlaneSite site) {
    this.site = site;
    zonesByBottom =
        site.zones().stream().sorted(Comparator.comparing(zone -> zone.shape().bottom())).toList();
  }

  public boolean contains(BigDecimal x, BigDecimal y) {
    return isInBounds(x, y) && isInRegion(x, y) && zoneOver(x, y).isEmpty();
  }

  public boolean isInBounds(BigDecimal x, BigDecimal y) {
    return site.bounds().map(bounds -> bounds.contains(x, y)).orElse(true);
  }

  /** True everywhere if the plane has no regions. */
  public boolean isInRegion(BigDecimal x, BigDecimal y) {
    return site.regions().isEmpty()
        || site.regions().stream().anyMatch(region -> region.shape().contains(x, y));
  }

  /** A zone at the spot, if zones cover all four quadrants around it. */
  public Optional<Area> zoneOver(BigDecimal x, BigDecimal y) {
    int covered = 0;
    for (Area zone : site.zones()) {
      Rectangle shape = zone.shape();
      if (shape.contains(x, y)) {
        int columns = (isLeftOf(shape, x) ? 0b0011 : 0) | (isRightOf(shape, x) ? 0b1100 : 0);
        int rows =
            (shape.bottom().compareTo(y) < 0 ? 0b0101 : 0)
                | (y.compareTo(shape.top()) < 0 ? 0b1010 : 0);
        covered |= columns & rows;
        if (covered == 0b1111) {
          return Optional.of(zone);
        }
      }
    }
    return Optional.empty();
  }

  /** Some allowed spot; empty if the plane has no room left. */
  public Optional<Location> anySpot() {
    List<Rectangle> windows = windows();
    if (site.bounds().isEmpty() && site.regions().isEmpty()) {
      BigDecimal y =
          zonesByBottom.isEmpty() ? BigDecimal.ZERO : zonesByBottom.get(0).shape().bottom();
      return Optional.of(Location.at(BigDecimal.ZERO, y));
    }
    // The allowed area is closed, so its leftmost part lies on one of these verticals.
    TreeSet<BigDecimal> verticals = new TreeSet<>();
    windows.forEach(window -> verticals.add(window.left()));
    site.zones().forEach(zone -> verticals.add(zone.shape().right()));
    return verticals.stream().flatMap(x -> spotOn(x, windows).stream()).findFirst();
  }

  /** The regions cut to the bounds, or the bounds alone; lowest first. */
  private List<Rectangle> windows() {
    if (site.regions().isEmpty()) {
      return site.bounds().stream().toList();
    }
    return site.regions().stream()
        .flatMap(region -> withinBounds(region.shape()).stream())
        .sorted(Comparator.comparing(Rectangle::bottom))
        .toList();
  }

  private Optional<Rectangle> withinBounds(Rectangle shape) {
    Rectangle bounds = site.bounds().orElse(shape);
    BigDecimal left = shape.left().max(bounds.left());
    BigDecimal bottom = shape.bottom().max(bounds.bottom());
    BigDecimal right = shape.right().min(bounds.right());
    BigDecimal top = shape.top().min(bounds.top());
    return left.compareTo(right) <= 0 && bottom.compareTo(top) <= 0
        ? Optional.of(new Rectangle(left, bottom, right, top))
        : Optional.empty();
  }

  /** A spot is allowed where the zones leave either side of the vertical open. */
  private Optional<Location> spotOn(BigDecimal x, List<Rectangle> windows) {
    List<Rectangle> crossed =
        windows.stream().filter(window -> window.contains(x, window.bottom())).toList();
    List<Rectangle> onTheLeft = new ArrayList<>();
    List<Rectangle> onTheRight = new ArrayList<>();
    for (Area zone : zonesByBottom) {
      Rectangle shape = zone.shape();
      if (shape.contains(x, shape.bottom())) {
        if (isLeftOf(shape, x)) {
          onTheLeft.add(shape);
        }
        if (isRightOf(shape, x)) {
          onTheRight.add(shape);
        }
      }
    }
    return openHeight(crossed, onTheLeft)
        .or(() -> openHeight(crossed, onTheRight))
        .map(y -> Location.at(x, y));
  }

  /** A height within a window that is not strictly inside the union of the covers' heights. */
  private static Optional<BigDecimal> openHeight(List<Rectangle> windows, List<Rectangle> covers) {
    int next = 0;
    BigDecimal coveredTo = null;
    for (Rectangle window : windows) {
      BigDecimal y = coveredTo == null ? window.bottom() : coveredTo.max(window.bottom());
      boolean coveredBelow = coveredTo != null && coveredTo.compareTo(y) >= 0;
      for (; next < covers.size(); next++) {
        Rectangle cover = covers.get(next);
        int start = cover.bottom().compareTo(y);
        if (start > 0 || start == 0 && !coveredBelow) {
          break;
        }
        if (cover.top().compareTo(y) >= 0) {
          y = cover.top();
          coveredBelow = true;
        }
      }
      if (y.compareTo(window.top()) <= 0) {
        return Optional.of(y);
      }
      coveredTo = y;
    }
    return Optional.empty();
  }

  private static boolean isLeftOf(Rectangle shape, BigDecimal x) {
    return shape.left().compareTo(x) < 0;
  }

  private static boolean isRightOf(Rectangle shape, BigDecimal x) {
    return x.compareTo(shape.right()) < 0;
  }
}
