package org.weberlayout.core.feasibility;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.weberlayout.core.feasibility.Infeasibility.Kind;
import org.weberlayout.core.geometry.Block;
import org.weberlayout.core.geometry.Blocks;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Line;
import org.weberlayout.core.model.LineSite;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.core.text.Limits;
import org.weberlayout.core.text.Names;
import org.weberlayout.core.text.Words;

/** Whether the blocks have room for the objects that are not pinned. */
final class LineRoom {
  private static final long PACKING_STEPS = 2_000_000;
  private static final int MOST_LINE_GROUPS = 64;

  private final Problem problem;
  private final LineSite site;
  private final List<Block> blocks;
  private final List<LayoutObject> objects;
  private final List<String> allLines;

  LineRoom(Problem problem) {
    this.problem = problem;
    site = (LineSite) problem.site();
    blocks = Blocks.besidePins(problem, site);
    objects = problem.objects().stream().filter(object -> object.pin().isEmpty()).toList();
    allLines = site.lines().stream().map(Line::name).toList();
  }

  List<Infeasibility> check() {
    List<Infeasibility> findings = new ArrayList<>(RuleConflicts.tooManyBeside(problem));
    lineGroups().stream()
        .flatMap(lines -> tooLong(lines).stream())
        .findFirst()
        .ifPresent(findings::add);
    List<Block> longestFirst =
        blocks.stream().sorted(Comparator.comparing(Block::length).reversed()).toList();
    objects.forEach(object -> fitsNoBlock(object, longestFirst).ifPresent(findings::add));
    if (findings.isEmpty() && packing().search(PACKING_STEPS, () -> false).isImpossible()) {
      findings.add(doesNotPack());
    }
    return findings;
  }

  Infeasibility doesNotPack() {
    String lengths =
        Words.list(blocks.stream().map(block -> Decimals.plain(block.length())).toList());
    String message =
        "the objects do not pack: "
            + figures(objects, blocks)
            + " ("
            + lengths
            + "), but every way to share them out overfills a block";
    return new Infeasibility(
        Kind.DOES_NOT_PACK, message, Optional.empty(), allLines, Optional.empty());
  }

  /** All lines, then the sets of lines that objects are limited to. */
  private List<Set<String>> lineGroups() {
    Set<Set<String>> groups = new LinkedHashSet<>();
    groups.add(Set.copyOf(allLines));
    objects.stream()
        .filter(object -> !object.lines().isEmpty())
        .forEach(object -> groups.add(Set.copyOf(object.lines())));
    return groups.stream().limit(MOST_LINE_GROUPS).toList();
  }

  private Optional<Infeasibility> tooLong(Set<String> lines) {
    boolean everyLine = lines.size() == allLines.size();
    List<LayoutObject> confined =
        objects.stream()
            .filter(each -> everyLine || !each.lines().isEmpty() && lines.containsAll(each.lines()))
            .toList();
    List<Block> room =
        blocks.stream().filter(block -> lines.contains(block.line().name())).toList();
    BigDecimal shortfall = length(confined).add(clearances(confined, room)).subtract(free(room));
    if (shortfall.signum() <= 0) {
      return Optional.empty();
    }
    List<String> names = allLines.stream().filter(lines::contains).toList();
    String where =
        everyLine ? "" : "on " + Words.list(names.stream().map(Names::spell).toList()) + ", ";
    String message = where + figures(confined, room) + ": " + text(shortfall) + " short";
    return Optional.of(
        new Infeasibility(
            Kind.TOO_LONG_IN_ALL, message, Optional.empty(), names, Optional.of(shortfall)));
  }

  private Optional<Infeasibility> fitsNoBlock(LayoutObject object, List<Block> longestFirst) {
    Set<String> lines = Set.copyOf(object.lines().isEmpty() ? allLines : object.lines());
    Optional<Block> longest =
        longestFirst.stream().filter(block -> lines.contains(block.line().name())).findFirst();
    BigDecimal room = longest.map(Block::length).orElse(BigDecimal.ZERO);
    if (object.length().compareTo(room) <= 0) {
      return Optional.empty();
    }
    String message =
        Names.spell(object.name())
            + " fits no block: it is "
            + text(object.length())
            + " long, and "
            + (longest.isPresent()
                ? "the longest block open to it is " + text(room)
                : "none is open to it");
    return Optional.of(
        new Infeasibility(
            Kind.FITS_NO_BLOCK,
            message,
            Optional.of(object.name()),
            allLines.stream().filter(lines::contains).toList(),
            Optional.of(object.length().subtract(room))));
  }

  private String figures(List<LayoutObject> toPlace, List<Block> room) {
    BigDecimal clearances = clearances(toPlace, room);
    return text(length(toPlace).add(clearances))
        + " to place"
        + (clearances.signum() > 0 ? " (" + text(clearances) + " of it clearance), " : ", ")
        + text(free(room))
        + " free in "
        + Words.count(room.size(), "block")
        + (objects.size() < problem.objects().size() ? " beside the pinned objects" : "");
  }

  /** The fewest gaps arise when every block is used. */
  private BigDecimal clearances(List<LayoutObject> toPlace, List<Block> room) {
    int gaps = Math.max(0, toPlace.size() - Math.max(1, room.size()));
    return site.clearance().multiply(BigDecimal.valueOf(gaps));
  }

  private static BigDecimal length(List<LayoutObject> toPlace) {
    return toPlace.stream().map(LayoutObject::length).reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private static BigDecimal free(List<Block> room) {
    return room.stream().map(Block::length).reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private Packing packing() {
    long[] sizes = objects.stream().mapToLong(object -> withClearance(object.length())).toArray();
    long[] capacities = blocks.stream().mapToLong(block -> withClearance(block.length())).toArray();
    List<Set<String>> limits = objects.stream().map(object -> Set.copyOf(object.lines())).toList();
    return new Packing(
        sizes,
        capacities,
        (item, bin) ->
            limits.get(item).isEmpty() || limits.get(item).contains(blocks.get(bin).line().name()));
  }

  /** Rounding a block down loses nothing, since every length is a whole number of these units. */
  private long withClearance(BigDecimal length) {
    BigDecimal units = length.add(site.clearance()).movePointRight(Limits.GEOMETRY_DECIMALS);
    return units.setScale(0, RoundingMode.FLOOR).longValueExact();
  }

  private String text(BigDecimal length) {
    return Decimals.withUnit(length, problem.unit());
  }
}
