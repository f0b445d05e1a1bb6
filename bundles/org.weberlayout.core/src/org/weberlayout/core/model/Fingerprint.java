package org.weberlayout.core.model;

import java.math.BigDecimal;
import java.util.HexFormat;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.weberlayout.core.text.Decimals;

/**
 * Hashes each fact of a problem and adds the hashes, so that their order does not matter. The
 * problem's name, the unit and most widths on lines are left out: they change no solution.
 *
 * <p>Users' files store the result, so the recipe may only gain facts that older files cannot
 * state.
 */
final class Fingerprint {
  private static final long FNV_OFFSET = 0xcbf29ce484222325L;
  private static final long FNV_PRIME = 0x100000001b3L;

  private long sum;

  private Fingerprint() {}

  static String of(Problem problem) {
    Fingerprint print = new Fingerprint();
    print.add("minimize", problem.objective().name());
    Site site = problem.site();
    Runnable addSite =
        switch (site.kind()) {
          case LINES -> () -> print.addLines((LineSite) site, problem);
          case PLANE -> () -> print.addPlane((PlaneSite) site);
          case FLOOR -> () -> print.addFloor((FloorSite) site, problem);
        };
    addSite.run();
    problem.rules().stream().map(Fingerprint::inOrder).distinct().forEach(print::addRule);
    problem.points().forEach(point -> print.add("point", point.name(), point.x(), point.y()));
    problem.objects().forEach(print::addObject);
    print.addLinks(problem);
    return HexFormat.of().toHexDigits((int) (mix(print.sum) >>> Integer.SIZE));
  }

  private void addLines(LineSite shop, Problem problem) {
    add("clearance", shop.clearance());
    shop.lines().forEach(line -> add("line", line.name(), line.length(), line.y()));
    shop.zones().forEach(zone -> add("zone", zone.name(), zone.line(), zone.from(), zone.to()));
    problem.rules().stream()
        .filter(rule -> rule.kind() == Rule.Kind.AT_LEAST)
        .flatMap(rule -> Stream.of(rule.first(), rule.second()))
        .distinct()
        .forEach(name -> problem.object(name).ifPresent(this::addWidth));
  }

  private void addFloor(FloorSite floor, Problem problem) {
    add("floor", floor.clearance());
    addPlane(floor.plane());
    for (LayoutObject object : problem.objects()) {
      addWidth(object);
      add("turn", object.name(), object.rotatable(), object.pin().map(Location::angle).orElse(0));
    }
  }

  private void addWidth(LayoutObject object) {
    object.width().ifPresent(width -> add("width", object.name(), width));
  }

  private static Rule inOrder(Rule rule) {
    return rule.kind() == Rule.Kind.BEFORE || rule.first().compareTo(rule.second()) <= 0
        ? rule
        : new Rule(rule.kind(), rule.second(), rule.first(), rule.distance());
  }

  private void addRule(Rule rule) {
    add("rule", rule.kind().name(), rule.first(), rule.second(), rule.distance());
  }

  private void addPlane(PlaneSite plane) {
    plane.bounds().ifPresent(bounds -> addRectangle("plane", "", bounds));
    plane.zones().forEach(zone -> addRectangle("zone", zone.name(), zone.shape()));
    plane.regions().forEach(region -> addRectangle("region", region.name(), region.shape()));
  }

  private void addRectangle(String kind, String name, Rectangle shape) {
    add(kind, name, shape.left(), shape.bottom(), shape.right(), shape.top());
  }

  private void addObject(LayoutObject object) {
    add("object", object.name(), object.length());
    object.lines().stream().distinct().forEach(line -> add("on", object.name(), line));
    object
        .pin()
        .ifPresent(pin -> add("pin", object.name(), pin.line().orElse(""), pin.x(), pin.y()));
  }

  private void addLinks(Problem problem) {
    long[] ends =
        IntStream.range(0, problem.objects().size() + problem.anchors().size())
            .mapToLong(end -> hash("end", problem.endName(end)))
            .toArray();
    for (Link link : problem.links()) {
      sum += mix(mix(ends[link.first()] + ends[link.second()]) ^ hash(link.weight()));
    }
  }

  private void add(Object... fact) {
    sum += hash(fact);
  }

  private static long hash(Object... parts) {
    long hash = FNV_OFFSET;
    for (Object part : parts) {
      String text = part instanceof BigDecimal number ? Decimals.plain(number) : part.toString();
      for (int i = 0; i < text.length(); i++) {
        hash = (hash ^ text.charAt(i)) * FNV_PRIME;
      }
      hash = mix(hash + text.length());
    }
    return hash;
  }

  /** The finaliser of SplitMix64. */
  private static long mix(long value) {
    long mixed = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
    mixed = (mixed ^ (mixed >>> 27)) * 0x94d049bb133111ebL;
    return mixed ^ (mixed >>> 31);
  }
}
