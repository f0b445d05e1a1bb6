package org.weberlayout.solver.milp.model;

import static org.weberlayout.solver.milp.model.LinearModel.name;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.weberlayout.core.geometry.Block;
import org.weberlayout.core.geometry.Blocks;
import org.weberlayout.core.geometry.Clearances;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.LineSite;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Objective;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Rule;
import org.weberlayout.solver.shop.Shop;

/** The {@link LineModel}, with the rules that hold within a block, and with {@code max}. */
final class LineRuleModel implements SiteModel {
  private final Shop shop;
  private final Problem problem;
  private final LineModel lines;
  private final Clearances clearances;

  /** Between zones and line ends; a pinned object splits none of these. */
  private final List<Block> blocks;

  /** By object of the problem, then by block: 1 if it stands there. */
  private final List<List<Affine>> inBlock = new ArrayList<>();

  LineRuleModel(Shop shop, int mostTerms) {
    this.shop = shop;
    problem = shop.problem();
    lines = new LineModel(shop, mostTerms);
    clearances = new Clearances(problem);
    blocks = Blocks.of((LineSite) problem.site());
  }

  @Override
  public LinearModel model() {
    return lines.model();
  }

  @Override
  public ModelBox box(int movable, LayoutObject object) {
    return ModelBox.of(object, lines.position(movable).x, lines.position(movable).y);
  }

  @Override
  public Location locate(int movable, double[] values, BigDecimal x, BigDecimal y) {
    return Location.on(shop.block(lines.position(movable).favourite(values)).line(), x);
  }

  @Override
  public Stream<BigDecimal> coordinates() {
    return blocks.stream().flatMap(block -> Stream.of(block.from(), block.to(), block.line().y()));
  }

  @Override
  public void complete(RuleRows rows) {
    if (problem.objective() == Objective.MAX) {
      rows.minimiseLinks();
    }
    if (problem.rules().isEmpty()) {
      return;
    }
    int movable = 0;
    for (LayoutObject object : problem.objects()) {
      int own = object.pin().isPresent() ? -1 : movable++;
      inBlock.add(blocks.stream().map(block -> standsIn(object, own, block)).toList());
    }
    model()
        .explain("clear<a>_<b>_<s>: 1 if a is left of (s = 1) or right of b, or in another block");
    for (int first = 0; first < inBlock.size(); first++) {
      for (int second = first + 1; second < inBlock.size(); second++) {
        if (clearances.between(first, second).compareTo(problem.site().clearance()) > 0) {
          keepClear(first, second, rows);
        }
      }
    }
    rows.forEach(Rule.Kind.BESIDE, (name, first, second) -> keepBeside(name, first, second, rows));
  }

  private Affine standsIn(LayoutObject object, int movable, Block block) {
    if (movable < 0) {
      Location pin = object.pin().orElseThrow();
      return holds(block, pin.line().orElseThrow(), pin.x(), pin.x())
          ? Affine.of(BigDecimal.ONE)
          : Affine.ZERO;
    }
    Affine sum = Affine.ZERO;
    for (int own : lines.position(movable).blocks) {
      Block part = shop.block(own);
      if (holds(block, part.line().name(), part.from(), part.to())) {
        sum = sum.plus(Affine.variable(lines.position(movable).choice(own)));
      }
    }
    return sum;
  }

  private static boolean holds(Block block, String line, BigDecimal from, BigDecimal to) {
    return block.line().name().equals(line) && block.covers(from, to);
  }

  private void keepClear(int first, int second, RuleRows rows) {
    BigDecimal gap = clearances.between(first, second);
    List<Affine> gaps = rows.boxes.get(first).gapsTo(rows.boxes.get(second));
    List<Affine> notBoth = new ArrayList<>();
    for (int block = 0; block < blocks.size(); block++) {
      notBoth.add(
          inBlock
              .get(first)
              .get(block)
              .plus(inBlock.get(second).get(block))
              .negated()
              .plus(BigDecimal.ONE));
    }
    rows.conditions.requireOneOf(
        name("clear", first, second),
        List.of(List.of(gaps.get(0).minus(gap)), List.of(gaps.get(1).minus(gap)), notBoth));
  }

  private void keepBeside(String name, int first, int second, RuleRows rows) {
    BigDecimal gap = clearances.between(first, second);
    ModelBox one = rows.boxes.get(first);
    ModelBox other = rows.boxes.get(second);
    rows.conditions.requireOneOf(
        name,
        List.of(RuleRows.exactlyBefore(one, other, gap), RuleRows.exactlyBefore(other, one, gap)));
    // Each stands in exactly one block, so one direction is enough.
    for (int block = 0; block < blocks.size(); block++) {
      rows.conditions.require(
          name(name + "_block", block),
          inBlock.get(first).get(block).minus(inBlock.get(second).get(block)));
    }
  }
}
