package org.weberlayout.solver.milp.model;

import static org.weberlayout.solver.milp.model.LinearModel.name;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.weberlayout.core.geometry.Box;
import org.weberlayout.core.geometry.Clearances;
import org.weberlayout.core.model.Area;
import org.weberlayout.core.model.FloorSite;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Rule;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.solver.search.SearchFrame;

/**
 * Problem (1.12)–(1.15) as a disjunctive model: each rectangle lies left of, right of, below or
 * above each other one and each zone. What an object's regions leave out counts as zones for it.
 */
final class FloorModel implements SiteModel {
  private final Problem problem;
  private final FloorSite site;
  private final LinearModel model;
  private final Clearances clearances;
  private final Box frame;
  private final List<ModelBox> boxes = new ArrayList<>();

  /** 1 if the object is turned. */
  private final List<Affine> turned = new ArrayList<>();

  FloorModel(Problem problem, int mostTerms) {
    this.problem = problem;
    site = (FloorSite) problem.site();
    model = new LinearModel(mostTerms);
    clearances = new Clearances(problem);
    frame = SearchFrame.of(problem, site.bounds(), site.regions());
    model.explain("x<a>, y<a>: the centre of thing a");
    model.explain("turn<a>: 1 if thing a stands at 90 degrees");
    model.explain(
        "apart<a>_<b>_<s>: 1 if a is left of (s = 1), right of, below or above (s = 4) b");
    model.explain("region<a>_<k>_<s>: the same for the k-th box that the regions of a leave out");
    for (int object = 0; object < problem.objects().size(); object++) {
      if (problem.objects().get(object).pin().isEmpty()) {
        addVariables(object);
      }
    }
  }

  @Override
  public LinearModel model() {
    return model;
  }

  @Override
  public ModelBox box(int movable, LayoutObject object) {
    return boxes.get(movable);
  }

  @Override
  public Location locate(int movable, double[] values, BigDecimal x, BigDecimal y) {
    return Location.at(x, y)
        .withAngle(turned.get(movable).valueAt(values) > 0.5 ? Location.TURNED : 0);
  }

  @Override
  public Stream<BigDecimal> coordinates() {
    return Stream.concat(Stream.of(frame), site.regions().stream().map(Area::shape).map(Box::of))
        .flatMap(box -> Stream.of(box.left(), box.bottom(), box.right(), box.top()));
  }

  @Override
  public void complete(RuleRows rows) {
    rows.minimiseLinks();
    int objects = problem.objects().size();
    for (int object = 0; object < objects; object++) {
      if (problem.objects().get(object).pin().isEmpty()) {
        confine(object, rows);
      }
      for (int other = object + 1; other < objects + site.zones().size(); other++) {
        BigDecimal gap = other < objects ? clearances.between(object, other) : BigDecimal.ZERO;
        rows.keepApart(name("apart", object, other), object, other, gap);
      }
    }
    rows.forEach(
        Rule.Kind.BESIDE,
        (name, first, second) -> {
          List<List<Affine>> ways = new ArrayList<>();
          ModelBox one = rows.boxes.get(first);
          ModelBox other = rows.boxes.get(second);
          BigDecimal gap = clearances.between(first, second);
          addFacing(one, other, gap, ways);
          addFacing(other, one, gap, ways);
          addFacing(one.transposed(), other.transposed(), gap, ways);
          addFacing(other.transposed(), one.transposed(), gap, ways);
          rows.conditions.requireOneOf(name, ways);
        });
  }

  private static void addFacing(
      ModelBox left, ModelBox right, BigDecimal gap, List<List<Affine>> ways) {
    for (List<Affine> margins : List.of(left.marginsInY(right), right.marginsInY(left))) {
      ways.add(
          Stream.concat(RuleRows.exactlyBefore(left, right, gap).stream(), margins.stream())
              .toList());
    }
  }

  private void addVariables(int index) {
    LayoutObject object = problem.objects().get(index);
    BigDecimal halfX = Decimals.half(object.length());
    BigDecimal halfY = Decimals.half(object.width().orElseThrow());
    boolean turns = object.rotatable() && halfX.compareTo(halfY) != 0;
    Affine turn =
        turns
            ? Affine.variable(model.binary(name("turn", index), LinearModel.Kind.CHOICE, 0))
            : Affine.ZERO;
    Affine inX = turn.times(halfY.subtract(halfX)).plus(halfX);
    Affine inY = turn.times(halfX.subtract(halfY)).plus(halfY);
    Box own = frameOf(object);
    Affine x = centre(name("x", index), own.left(), own.right(), inX.least(model));
    Affine y = centre(name("y", index), own.bottom(), own.top(), inY.least(model));
    boxes.add(new ModelBox(x, y, inX, inY));
    turned.add(turn);
  }

  private Affine centre(String name, BigDecimal from, BigDecimal to, BigDecimal half) {
    BigDecimal least = from.add(half);
    return Affine.variable(
        model.continuous(name, least.doubleValue(), to.subtract(half).max(least).doubleValue(), 0));
  }

  /** The frame, cut to the box around the object's regions. */
  private Box frameOf(LayoutObject object) {
    Box around = regionsOf(object).stream().reduce(Box::union).orElse(frame);
    return new Box(
        around.left().max(frame.left()),
        around.bottom().max(frame.bottom()),
        around.right().min(frame.right()),
        around.top().min(frame.top()));
  }

  private List<Box> regionsOf(LayoutObject object) {
    return site.regionsOf(object).stream().map(Area::shape).map(Box::of).toList();
  }

  private void confine(int index, RuleRows rows) {
    LayoutObject object = problem.objects().get(index);
    Box own = frameOf(object);
    ModelBox box = rows.boxes.get(index);
    ModelBox outer = ModelBox.of(own);
    List<Affine> margins = new ArrayList<>(box.marginsInY(outer));
    margins.addAll(box.transposed().marginsInY(outer.transposed()));
    for (int side = 0; side < margins.size(); side++) {
      rows.conditions.require(name("inside", index, side), margins.get(side));
    }
    List<Box> outside = site.regions().isEmpty() ? List.of() : List.of(own);
    for (Box region : regionsOf(object)) {
      outside =
          outside.stream()
              .flatMap(
                  part -> (part.overlaps(region) ? part.minus(region) : List.of(part)).stream())
              .toList();
    }
    for (int part = 0; part < outside.size(); part++) {
      rows.keepApart(
          name("region", index, part), box, ModelBox.of(outside.get(part)), BigDecimal.ZERO);
    }
  }
}
