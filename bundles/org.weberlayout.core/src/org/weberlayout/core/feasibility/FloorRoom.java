package org.weberlayout.core.feasibility;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.weberlayout.core.feasibility.Infeasibility.Kind;
import org.weberlayout.core.geometry.Box;
import org.weberlayout.core.model.Area;
import org.weberlayout.core.model.FloorSite;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.core.text.Names;
import org.weberlayout.core.text.Words;

/** Whether a floor has the area for all objects, and a free spot for each by itself. */
final class FloorRoom {
  /** Past this much work a check is dropped: it must keep up with typing. */
  private static final long STEPS = 3_000_000;

  private static final int MOST_REGION_GROUPS = 64;

  private final Problem problem;
  private final FloorSite floor;
  private long steps;

  /** An area as a box around it, and what is missing from that box. */
  private record Room(Box hull, List<Box> obstacles) {}

  FloorRoom(Problem problem) {
    this.problem = problem;
    floor = (FloorSite) problem.site();
  }

  List<Infeasibility> check() {
    if (floor.bounds().isEmpty() && floor.regions().isEmpty()) {
      return List.of();
    }
    Map<Set<String>, List<LayoutObject>> groups = new LinkedHashMap<>();
    groups.put(Set.of(), new ArrayList<>());
    for (LayoutObject object : problem.objects()) {
      groups.computeIfAbsent(Set.copyOf(object.lines()), key -> new ArrayList<>()).add(object);
    }
    List<Set<String>> limits = groups.keySet().stream().limit(MOST_REGION_GROUPS).toList();
    List<Infeasibility> findings = new ArrayList<>();
    limits.stream().flatMap(each -> tooLarge(each).stream()).findFirst().ifPresent(findings::add);
    steps = 0;
    limits.forEach(each -> findings.addAll(misfits(groups.get(each), each)));
    return findings;
  }

  /** Objects grown by half the clearance still do not overlap, within a floor grown as much. */
  private Optional<Infeasibility> tooLarge(Set<String> regions) {
    List<LayoutObject> confined =
        problem.objects().stream()
            .filter(
                each ->
                    regions.isEmpty()
                        || !each.lines().isEmpty() && regions.containsAll(each.lines()))
            .toList();
    for (BigDecimal clearance : new TreeSet<>(List.of(BigDecimal.ZERO, floor.clearance()))) {
      BigDecimal needed =
          confined.stream()
              .map(each -> each.length().add(clearance).multiply(width(each).add(clearance)))
              .reduce(BigDecimal.ZERO, BigDecimal::add);
      Room room = room(regions, Decimals.half(clearance));
      BigDecimal free =
          subtract(room.hull(), room.obstacles()).stream()
              .map(Box::area)
              .reduce(BigDecimal.ZERO, BigDecimal::add);
      if (steps <= STEPS && needed.compareTo(free) > 0) {
        String message =
            (regions.isEmpty() ? "" : "on " + spell(regions) + ", ")
                + area(needed)
                + (clearance.signum() > 0 ? " to place with the clearance, " : " to place, ")
                + area(free)
                + " free: "
                + area(needed.subtract(free))
                + " short";
        return Optional.of(Infeasibility.of(Kind.TOO_LARGE_IN_ALL, message, Optional.empty()));
      }
    }
    return Optional.empty();
  }

  private List<Infeasibility> misfits(List<LayoutObject> objects, Set<String> regions) {
    Room room = room(regions, BigDecimal.ZERO);
    List<Infeasibility> findings = new ArrayList<>();
    for (LayoutObject object : objects) {
      boolean mayFit =
          mayFit(object.length(), width(object), room)
              || object.rotatable() && mayFit(width(object), object.length(), room);
      if (!mayFit) {
        boolean turnHelps = mayFit(width(object), object.length(), room);
        String message =
            Names.spell(object.name())
                + " fits nowhere: it is "
                + Decimals.plain(object.length())
                + " by "
                + Decimals.withUnit(width(object), problem.unit())
                + ", and no free part of "
                + (regions.isEmpty() ? "the floor" : spell(regions))
                + " is that large"
                + (turnHelps ? "; it would fit if it were rotatable" : "");
        findings.add(Infeasibility.of(Kind.FITS_NOWHERE, message, Optional.of(object.name())));
      }
    }
    return findings;
  }

  /** If there is a spot, one lies against something on its left and against something below. */
  private boolean mayFit(BigDecimal sizeX, BigDecimal sizeY, Room room) {
    Box hull = room.hull();
    Iterator<BigDecimal> lefts =
        Stream.concat(Stream.of(hull.left()), room.obstacles().stream().map(Box::right)).iterator();
    while (lefts.hasNext() && steps <= STEPS) {
      BigDecimal x = lefts.next();
      Box spot = new Box(x, hull.bottom(), x.add(sizeX), hull.bottom().add(sizeY));
      for (Box obstacle : room.obstacles()) {
        if (spot.overlaps(obstacle)) {
          spot = new Box(x, obstacle.top(), spot.right(), obstacle.top().add(sizeY));
        }
      }
      steps += room.obstacles().size();
      if (hull.overhang(spot).signum() <= 0) {
        return true;
      }
    }
    return steps > STEPS;
  }

  /** The named regions, or all, grown by the margin. The obstacles come lowest first. */
  private Room room(Set<String> names, BigDecimal margin) {
    List<Box> regions =
        floor.regions().stream()
            .filter(region -> names.isEmpty() || names.contains(region.name()))
            .flatMap(region -> Box.of(region.shape()).grownBy(margin).stream())
            .toList();
    Box nothing = new Box(BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO, BigDecimal.ZERO);
    Optional<Box> around =
        floor.bounds().isPresent()
            ? Box.of(floor.bounds().get()).grownBy(margin)
            : regions.stream().reduce(Box::union);
    Box hull = around.orElse(nothing);
    List<Box> obstacles = new ArrayList<>();
    if (!floor.regions().isEmpty()) {
      obstacles.addAll(subtract(hull, regions));
    }
    for (Area zone : floor.zones()) {
      Box shape = Box.of(zone.shape());
      (margin.signum() == 0 ? Optional.of(shape) : shape.grownBy(margin.negate()))
          .ifPresent(obstacles::add);
    }
    obstacles.sort(Comparator.comparing(Box::bottom));
    return new Room(hull, obstacles);
  }

  /** Unfinished if the steps run out, so callers check those before they conclude anything. */
  private List<Box> subtract(Box whole, List<Box> holes) {
    List<Box> pieces = List.of(whole);
    for (int i = 0; i < holes.size() && steps <= STEPS; i++) {
      Box hole = holes.get(i);
      List<Box> rest = new ArrayList<>();
      pieces.forEach(
          piece -> rest.addAll(piece.overlaps(hole) ? piece.minus(hole) : List.of(piece)));
      steps += pieces.size();
      pieces = rest;
    }
    return pieces;
  }

  private static BigDecimal width(LayoutObject object) {
    return object.width().orElseThrow();
  }

  private static String spell(Set<String> regions) {
    return Words.list(regions.stream().sorted().map(Names::spell).toList());
  }

  private String area(BigDecimal area) {
    return Decimals.withUnit(area, problem.unit().isEmpty() ? "" : problem.unit() + "²");
  }
}
