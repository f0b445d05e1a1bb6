package org.weberlayout.benchmark;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.weberlayout.core.geometry.Block;
import org.weberlayout.core.geometry.Blocks;
import org.weberlayout.core.geometry.Box;
import org.weberlayout.core.geometry.Clearances;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.LineSite;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Rule;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.solver.shop.Shop;

/** The rules on lines, each as limits on x that hold for the pair of lines or the block taken. */
final class CpSatLineRules {
  /** One place that an end may take, with the box that it has there if its variable is 0. */
  private record Place(Literal taken, Box box, int block) {}

  private record End(LinearExpr x, List<Place> lines, List<Place> blocks) {}

  private final Shop shop;
  private final Problem problem;
  private final CpModel model;
  private final Clearances clearances;
  private final List<Block> blocks;
  private final List<End> ends = new ArrayList<>();

  CpSatLineRules(Shop shop, CpModel model, IntVar[] x, BoolVar[][] inBlock, BoolVar[][] onLine) {
    this.shop = shop;
    this.model = model;
    problem = shop.problem();
    clearances = new Clearances(problem);
    LineSite site = (LineSite) problem.site();
    blocks = Blocks.of(site);
    int movable = 0;
    for (Optional<Box> fixed : Box.ofEnds(problem, shop.pins())) {
      if (fixed.isPresent()) {
        Optional<Location> pin = shop.pins().of(problem.endName(ends.size()));
        int block = pin.map(at -> blockAt(at.line().orElseThrow(), at.x(), at.x())).orElse(-1);
        List<Place> only = List.of(new Place(model.trueLiteral(), fixed.get(), block));
        ends.add(new End(LinearExpr.constant(0), only, only));
        continue;
      }
      LayoutObject object = problem.objects().get(ends.size());
      End end = new End(x[movable].build(), new ArrayList<>(), new ArrayList<>());
      for (int line = 0; line < shop.lines; line++) {
        end.lines.add(
            new Place(
                onLine[movable][line],
                Box.of(object, Location.on(site.lines().get(line), BigDecimal.ZERO)),
                -1));
      }
      for (int block = 0; block < shop.blocks; block++) {
        Block part = shop.block(block);
        end.blocks.add(
            new Place(
                inBlock[movable][block],
                end.lines.get(shop.blockLine[block]).box,
                blockAt(part.line().name(), part.from(), part.to())));
      }
      ends.add(end);
      movable++;
    }
  }

  void add() {
    for (Rule rule : problem.rules()) {
      int first = problem.endIndex(rule.first());
      int second = problem.endIndex(rule.second());
      End one = ends.get(first);
      End other = ends.get(second);
      switch (rule.kind()) {
        case AT_LEAST ->
            keepApart(
                one,
                other,
                rule.distance(),
                End::lines,
                (at, to) -> at.box.gapY(to.box).compareTo(rule.distance()) < 0);
        case WITHIN -> keepWithin(one, other, rule.distance());
        case BEFORE -> model.addGreaterOrEqual(excess(one, other, BigDecimal.ZERO), 0);
        case BESIDE -> keepBeside(one, other, clearances.between(first, second));
        case CLEARANCE_AROUND, CLEARANCE_BETWEEN -> {
          // Added below, once for each pair.
        }
      }
    }
    for (int first = 0; first < problem.objects().size(); first++) {
      for (int second = 0; second < first; second++) {
        BigDecimal gap = clearances.between(first, second);
        if (gap.compareTo(problem.site().clearance()) > 0) {
          keepApart(
              ends.get(first),
              ends.get(second),
              gap,
              End::blocks,
              (at, to) -> at.block == to.block);
        }
      }
    }
  }

  private int blockAt(String line, BigDecimal from, BigDecimal to) {
    return IntStream.range(0, blocks.size())
        .filter(
            each ->
                blocks.get(each).line().name().equals(line) && blocks.get(each).covers(from, to))
        .findFirst()
        .orElseThrow();
  }

  /** By how much the one ends more than the gap left of the other. */
  private LinearExprBuilder excess(End one, End other, BigDecimal gap) {
    return CpSatModel.difference(other.x, one.x)
        .add(
            units(
                other
                    .lines
                    .get(0)
                    .box
                    .left()
                    .subtract(one.lines.get(0).box.right())
                    .subtract(gap)));
  }

  private void keepApart(
      End one,
      End other,
      BigDecimal gap,
      Function<End, List<Place>> places,
      BiPredicate<Place, Place> applies) {
    BoolVar left = model.newBoolVar("");
    BoolVar right = model.newBoolVar("");
    model.addGreaterOrEqual(excess(one, other, gap), 0).onlyEnforceIf(left);
    model.addGreaterOrEqual(excess(other, one, gap), 0).onlyEnforceIf(right);
    for (Place at : places.apply(one)) {
      places.apply(other).stream()
          .filter(to -> applies.test(at, to))
          .forEach(
              to -> model.addBoolOr(new Literal[] {at.taken.not(), to.taken.not(), left, right}));
    }
  }

  private void keepWithin(End one, End other, BigDecimal most) {
    for (Place at : one.lines) {
      for (Place to : other.lines) {
        BigDecimal offset =
            Decimals.half(
                at.box.left().add(at.box.right()).subtract(to.box.left()).subtract(to.box.right()));
        BigDecimal along = most.subtract(at.box.distance(to.box)).add(offset.abs());
        Literal[] both = {at.taken, to.taken};
        model
            .addLessOrEqual(CpSatModel.difference(one.x, other.x), units(along.subtract(offset)))
            .onlyEnforceIf(both);
        model
            .addLessOrEqual(CpSatModel.difference(other.x, one.x), units(along.add(offset)))
            .onlyEnforceIf(both);
      }
    }
  }

  private void keepBeside(End one, End other, BigDecimal gap) {
    BoolVar left = model.newBoolVar("");
    model.addEquality(excess(one, other, gap), 0).onlyEnforceIf(left);
    model.addEquality(excess(other, one, gap), 0).onlyEnforceIf(left.not());
    for (Place at : one.blocks) {
      model
          .addBoolOr(
              other.blocks.stream()
                  .filter(to -> to.block == at.block)
                  .map(Place::taken)
                  .toArray(Literal[]::new))
          .onlyEnforceIf(at.taken);
    }
  }

  private long units(BigDecimal length) {
    return length.divide(shop.unit(), 0, RoundingMode.FLOOR).longValueExact();
  }
}
