package org.weberlayout.core.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.core.text.Limits;

/** An immutable, well-formed layout problem. It may still be infeasible. */
public final class Problem {
  private final String name;
  private final String unit;
  private final Objective objective;
  private final Site site;
  private final List<LayoutObject> objects;
  private final List<Anchor> points;
  private final List<Anchor> anchors;
  private final Map<String, Integer> ends;
  private final List<Link> links;
  private final List<Rule> rules;

  private Problem(Builder builder) {
    name = builder.name;
    unit = builder.unit;
    objective = builder.objective;
    site = builder.site;
    objects = builder.objects;
    points = builder.points;
    anchors = builder.anchors;
    ends = builder.ends;
    links = builder.links();
    rules = List.copyOf(builder.rules);
  }

  private Problem(Problem original, List<LayoutObject> objects, List<Rule> rules) {
    name = original.name;
    unit = original.unit;
    objective = original.objective;
    site = original.site;
    this.objects = List.copyOf(objects);
    points = original.points;
    anchors = original.anchors;
    ends = original.ends;
    links = original.links;
    this.rules = List.copyOf(rules);
  }

  /**
   * Starts a problem from its things; links and rules follow.
   *
   * @throws IllegalArgumentException if a name repeats or an object does not suit the site
   */
  public static Builder builder(
      String name, Site site, List<LayoutObject> objects, List<Anchor> points) {
    return new Builder(name, site, objects, points);
  }

  public String name() {
    return name;
  }

  /** The label for lengths; empty if there is none. */
  public String unit() {
    return unit;
  }

  public Objective objective() {
    return objective;
  }

  public Site site() {
    return site;
  }

  public List<LayoutObject> objects() {
    return objects;
  }

  public List<Anchor> points() {
    return points;
  }

  /** The zones' centres, then the points. */
  public List<Anchor> anchors() {
    return anchors;
  }

  /** One for each linked pair that has an object in it, ordered by their ends. */
  public List<Link> links() {
    return links;
  }

  /** In the order given, repetitions included. */
  public List<Rule> rules() {
    return rules;
  }

  /** The same problem with these rules in place of its own. */
  public Problem withRules(List<Rule> newRules) {
    requireFewEnough(newRules.size());
    newRules.forEach(rule -> requireSuits(rule, ends, objects));
    return new Problem(this, objects, newRules);
  }

  /** The same problem with other sizes, limits or pins. Names and their order stay as they are. */
  public Problem withObjects(List<LayoutObject> newObjects) {
    Numbers.require(
        newObjects.stream()
            .map(LayoutObject::name)
            .toList()
            .equals(objects.stream().map(LayoutObject::name).toList()),
        "the objects must keep their names and their order");
    newObjects.forEach(objectCheck(site));
    return new Problem(this, newObjects, rules);
  }

  /** Link ends are numbered through the objects and then through the anchors. */
  public String endName(int end) {
    int count = objects.size();
    return end < count ? objects.get(end).name() : anchors.get(end - count).name();
  }

  /** The number of the named object, zone or point, or -1. */
  public int endIndex(String endName) {
    return ends.getOrDefault(endName, -1);
  }

  public Optional<LayoutObject> object(String objectName) {
    int end = endIndex(objectName);
    return end >= 0 && end < objects.size() ? Optional.of(objects.get(end)) : Optional.empty();
  }

  /** Where the pinned objects stand. */
  public Placement pins() {
    Map<String, Location> pins = new HashMap<>();
    objects.forEach(object -> object.pin().ifPresent(pin -> pins.put(object.name(), pin)));
    return new Placement(pins);
  }

  /** Eight hex digits that change with the rules and the weights, but not with their order. */
  public String fingerprint() {
    return Fingerprint.of(this);
  }

  private static Consumer<LayoutObject> objectCheck(Site site) {
    return switch (site.kind()) {
      case LINES -> ((LineSite) site)::requireSuits;
      case PLANE -> ((PlaneSite) site)::requireSuits;
      case FLOOR -> ((FloorSite) site)::requireSuits;
    };
  }

  private static void requireFewEnough(int rules) {
    Numbers.require(rules <= Limits.RULES, "over " + Limits.RULES + " rules");
  }

  private static void requireSuits(
      Rule rule, Map<String, Integer> ends, List<LayoutObject> objects) {
    boolean first = end(ends, rule.first()) < objects.size();
    boolean second = end(ends, rule.second()) < objects.size();
    boolean suits =
        rule.kind().needsSizedObjects()
            ? first && second && objects.get(ends.get(rule.first())).length().signum() > 0
            : first || second && rule.kind() == Rule.Kind.BEFORE;
    if (!suits) {
      throw new IllegalArgumentException("a point or a zone cannot do this: " + rule.statement());
    }
  }

  private static int end(Map<String, Integer> ends, String endName) {
    Integer end = ends.get(endName);
    if (end == null) {
      throw new IllegalArgumentException("no object, zone or point is named " + endName);
    }
    return end;
  }

  /** Adds up the weights of a problem, and collects its rules. */
  public static final class Builder {
    private final String name;
    private final Site site;
    private final List<LayoutObject> objects;
    private final List<Anchor> points;
    private final List<Anchor> anchors;
    private final Map<String, Integer> ends = new HashMap<>();
    private final BigDecimal[][] weights;
    private final List<Rule> rules = new ArrayList<>();
    private String unit = "";
    private Objective objective = Objective.TOTAL;

    private Builder(String name, Site site, List<LayoutObject> objects, List<Anchor> points) {
      this.name = name;
      this.site = site;
      this.objects = List.copyOf(objects);
      this.points = List.copyOf(points);
      anchors = Stream.concat(site.zoneCentres().stream(), points.stream()).toList();
      objects.forEach(object -> ends.put(object.name(), ends.size()));
      anchors.forEach(anchor -> ends.put(anchor.name(), ends.size()));
      weights = new BigDecimal[objects.size()][];
      requireWithinLimits();
      requireDistinctNames();
      objects.forEach(objectCheck(site));
    }

    public Builder unit(String label) {
      unit = label;
      return this;
    }

    public Builder objective(Objective goal) {
      objective = goal;
      return this;
    }

    /** Adds to the pair's weight. A pair with no object in it is left out. */
    public Builder link(String one, String other, BigDecimal weight) {
      int first = Math.min(end(ends, one), end(ends, other));
      int second = Math.max(end(ends, one), end(ends, other));
      if (first == second) {
        throw new IllegalArgumentException(one + " is linked to itself");
      }
      BigDecimal added = Numbers.weight(weight);
      if (first < objects.size() && added.signum() > 0) {
        if (weights[first] == null) {
          weights[first] = new BigDecimal[ends.size()];
        }
        BigDecimal sum = weights[first][second];
        weights[first][second] = sum == null ? added : Decimals.canonical(sum.add(added));
      }
      return this;
    }

    public Builder rule(Rule rule) {
      requireFewEnough(rules.size() + 1);
      requireSuits(rule, ends, objects);
      rules.add(rule);
      return this;
    }

    public Problem build() {
      return new Problem(this);
    }

    private List<Link> links() {
      List<Link> all = new ArrayList<>();
      for (int first = 0; first < weights.length; first++) {
        BigDecimal[] row = weights[first];
        for (int second = first + 1; row != null && second < row.length; second++) {
          if (row[second] != null) {
            all.add(new Link(first, second, row[second]));
          }
        }
      }
      return Collections.unmodifiableList(all);
    }

    private void requireWithinLimits() {
      Numbers.require(objects.size() <= Limits.OBJECTS, "over " + Limits.OBJECTS + " objects");
      Numbers.require(
          anchors.size() <= Limits.ZONES_AND_POINTS,
          "over " + Limits.ZONES_AND_POINTS + " zones and points");
      for (Anchor point : points) {
        Numbers.coordinate(point.x(), "the x of " + point.name());
        Numbers.coordinate(point.y(), "the y of " + point.name());
      }
    }

    private void requireDistinctNames() {
      List<String> names = new ArrayList<>(site.names());
      objects.forEach(object -> names.add(object.name()));
      points.forEach(point -> names.add(point.name()));
      Set<String> seen = new HashSet<>();
      names.forEach(each -> Numbers.require(seen.add(each), "two things are named " + each));
    }
  }
}
