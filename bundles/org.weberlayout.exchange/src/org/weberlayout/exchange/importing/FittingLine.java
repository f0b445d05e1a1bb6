package org.weberlayout.exchange.importing;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.weberlayout.core.feasibility.Packing;
import org.weberlayout.core.geometry.Block;
import org.weberlayout.core.geometry.Blocks;
import org.weberlayout.core.geometry.Footprint;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Line;
import org.weberlayout.core.model.LineSite;
import org.weberlayout.core.model.LineZone;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Rule;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.core.text.Limits;

/** Makes a line on which all objects are sure to fit, with its zones, and not much longer. */
final class FittingLine {
  private static final long PACKING_STEPS = 200_000;

  private final ProblemDraft draft;
  private final List<LayoutObject> free;

  FittingLine(ProblemDraft draft) {
    this.draft = draft;
    free = draft.objects.stream().filter(object -> object.pin().isEmpty()).toList();
  }

  Line make() {
    return line(withoutRules().add(roomForRules()));
  }

  /** No gap between neighbours needs to be wider than the widest that a rule asks for. */
  private BigDecimal roomForRules() {
    BigDecimal sum = BigDecimal.ZERO;
    BigDecimal widest = BigDecimal.ZERO;
    for (Rule rule : draft.rules) {
      BigDecimal gap = rule.kind() == Rule.Kind.WITHIN ? BigDecimal.ZERO : rule.distance();
      sum = sum.add(rule.kind() == Rule.Kind.CLEARANCE_AROUND ? gap.add(gap) : gap);
      widest = widest.max(gap);
    }
    int gaps = draft.objects.size() - (draft.zones.isEmpty() && draft.points.isEmpty() ? 1 : 0);
    return sum.min(widest.multiply(BigDecimal.valueOf(gaps)));
  }

  private BigDecimal withoutRules() {
    BigDecimal taken = lastTaken();
    BigDecimal row = inOneRow(draft.objects).subtract(draft.clearance);
    if (draft.zones.isEmpty() && free.size() == draft.objects.size()) {
      return row.max(taken);
    }
    BigDecimal enough = taken.add(inOneRow(free));
    BigDecimal step = BigDecimal.ONE.movePointLeft(Math.max(enough.scale(), row.scale()));
    BigDecimal tooShort = row.max(taken).subtract(step);
    while (enough.subtract(tooShort).compareTo(step) > 0) {
      BigDecimal middle =
          Decimals.half(enough.add(tooShort)).setScale(step.scale(), RoundingMode.FLOOR);
      if (packs(line(middle))) {
        enough = middle;
      } else {
        tooShort = middle;
      }
    }
    return enough;
  }

  private Line line(BigDecimal length) {
    return new Line(draft.madeLine(), length, BigDecimal.ZERO);
  }

  private BigDecimal inOneRow(List<LayoutObject> objects) {
    return objects.stream()
        .map(object -> object.length().add(draft.clearance))
        .reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  /** The right end of the last zone or placed object. */
  private BigDecimal lastTaken() {
    BigDecimal end =
        draft.zones.stream().map(LineZone::to).reduce(BigDecimal.ZERO, BigDecimal::max);
    for (LayoutObject object : draft.objects) {
      Location location = draft.locations.get(object.name());
      end = location == null ? end : end.max(Footprint.of(object, location.x()).right());
    }
    return end.setScale(
        Math.min(Math.max(0, end.scale()), Limits.GEOMETRY_DECIMALS), RoundingMode.CEILING);
  }

  private boolean packs(Line line) {
    LineSite site = new LineSite(List.of(line), draft.zones, draft.clearance);
    Problem problem = Problem.builder(draft.name, site, draft.objects, List.of()).build();
    long[] room =
        Blocks.besidePins(problem, site).stream()
            .map(Block::length)
            .mapToLong(this::units)
            .toArray();
    long[] sizes = free.stream().map(LayoutObject::length).mapToLong(this::units).toArray();
    return new Packing(sizes, room, (item, bin) -> true)
        .search(PACKING_STEPS, () -> false)
        .bins()
        .isPresent();
  }

  private long units(BigDecimal length) {
    return length.add(draft.clearance).movePointRight(Limits.GEOMETRY_DECIMALS).longValue();
  }
}
