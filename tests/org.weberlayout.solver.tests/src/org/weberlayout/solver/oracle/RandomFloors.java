package org.weberlayout.solver.oracle;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.weberlayout.core.model.Anchor;
import org.weberlayout.core.model.Area;
import org.weberlayout.core.model.FloorSite;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Objective;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Rectangle;
import org.weberlayout.core.model.Rule;

/** Seeded floors with whole sizes. */
public final class RandomFloors {
  private final Random random;
  private final List<Area> zones = new ArrayList<>();
  private final List<Area> regions = new ArrayList<>();
  private final List<Anchor> points = new ArrayList<>();
  private final List<LayoutObject> objects = new ArrayList<>();

  private RandomFloors(long seed) {
    random = new Random(new Random(seed).nextLong());
  }

  /** A small floor that mixes every feature and every rule. Some have no valid placement. */
  public static Problem mixed(long seed, int objects, Objective objective, int mostRules) {
    return new RandomFloors(seed).mixed(objects, objective, mostRules);
  }

  /** A hall with an aisle, a column and two doors, of which the objects take about this part. */
  public static Problem.Builder hall(long seed, int objects, double fill) {
    return new RandomFloors(seed).hall(objects, fill);
  }

  public static Rectangle rectangle(int left, int bottom, int right, int top) {
    return new Rectangle(number(left), number(bottom), number(right), number(top));
  }

  public static BigDecimal number(int value) {
    return BigDecimal.valueOf(value);
  }

  private Problem mixed(int count, Objective objective, int mostRules) {
    int length = count + 1 + random.nextInt(4);
    int width = random.nextInt(4) == 0 ? length : 3 + random.nextInt(count);
    boolean isBare = random.nextInt(4) == 0;
    if (!isBare) {
      addFixedThings(length, width);
    }
    for (int index = 0; index < count; index++) {
      LayoutObject object = object(index, 3);
      if (!regions.isEmpty() && random.nextInt(3) == 0) {
        object = object.limitedTo(List.of(regions.get(random.nextInt(regions.size())).name()));
      }
      if (!isBare && index == 1 && random.nextInt(4) == 0) {
        Location pin = Location.at(number(2 + random.nextInt(2)), number(2));
        object = object.pinnedAt(pin.withAngle(object.rotatable() ? 90 : 0));
      }
      objects.add(object);
    }
    Optional<Rectangle> bounds =
        Optional.of(rectangle(0, 0, length, width)).filter(unused -> random.nextInt(4) > 0);
    FloorSite site = new FloorSite(bounds, zones, regions, number(random.nextInt(4) / 3));
    Problem.Builder builder = Problem.builder("Floor", site, objects, points).objective(objective);
    List<String> names = names();
    for (int first = 0; first < count; first++) {
      for (int second = first + 1; second < names.size(); second++) {
        if (random.nextInt(3) > 0) {
          builder.link(names.get(first), names.get(second), number(1 + random.nextInt(9)));
        }
      }
    }
    for (int left = random.nextInt(mostRules + 1); left > 0; left--) {
      builder.rule(rule(names));
    }
    return builder.build();
  }

  private void addFixedThings(int length, int width) {
    for (int left = random.nextInt(3); left > 0; left--) {
      int x = random.nextInt(length);
      int y = random.nextInt(width);
      zones.add(
          new Area("Z" + left, rectangle(x, y, x + random.nextInt(2), y + random.nextInt(3))));
    }
    if (random.nextInt(3) == 0) {
      int seam = 2 + random.nextInt(2);
      regions.add(new Area("West", rectangle(0, 0, seam + random.nextInt(2), width + 1)));
      regions.add(new Area("East", rectangle(seam, random.nextInt(2), length + 1, 3)));
    }
    points.add(
        new Anchor("Dock", number(random.nextInt(length + 2) - 1), number(random.nextInt(width))));
  }

  private Rule rule(List<String> names) {
    int first = random.nextInt(objects.size());
    String one = names.get(first);
    String object = names.get((first + 1 + random.nextInt(objects.size() - 1)) % objects.size());
    String thing = names.get((first + 1 + random.nextInt(names.size() - 1)) % names.size());
    BigDecimal gap = number(random.nextInt(3));
    return switch (Rule.Kind.values()[random.nextInt(Rule.Kind.values().length)]) {
      case AT_LEAST -> Rule.atLeast(one, thing, gap);
      case WITHIN -> Rule.within(one, thing, number(2 + random.nextInt(3)));
      case BEFORE -> random.nextBoolean() ? Rule.before(one, thing) : Rule.before(thing, one);
      case BESIDE -> Rule.beside(one, object);
      case CLEARANCE_AROUND -> Rule.clearanceAround(one, gap);
      case CLEARANCE_BETWEEN -> Rule.clearanceBetween(one, object, gap);
    };
  }

  private Problem.Builder hall(int count, double fill) {
    double area = 0;
    for (int index = 0; index < count; index++) {
      objects.add(object(index, 6));
      area +=
          objects
              .get(index)
              .length()
              .multiply(objects.get(index).width().orElseThrow())
              .doubleValue();
    }
    int half = Math.max(6, (int) Math.sqrt(area / fill / 6));
    int length = (int) Math.ceil(area / fill / (2 * half));
    zones.add(new Area("Aisle", rectangle(0, half, length, half + 2)));
    zones.add(new Area("Column", rectangle(length / 2, 3, length / 2 + 1, 4)));
    points.add(new Anchor("In", number(0), number(half + 1)));
    points.add(new Anchor("Out", number(length), number(half)));
    Optional<Rectangle> bounds = Optional.of(rectangle(0, 0, length, 2 * half + 2));
    Problem.Builder builder =
        Problem.builder("Hall", new FloorSite(bounds, zones, regions, number(0)), objects, points);
    List<String> names = names();
    for (int link = 0; link < 2 * count; link++) {
      int other = (link % count + 1 + random.nextInt(names.size() - 1)) % names.size();
      builder.link(names.get(link % count), names.get(other), number(1 + random.nextInt(50)));
    }
    return builder;
  }

  private LayoutObject object(int index, int longest) {
    LayoutObject object =
        LayoutObject.ofSize(
            "X" + index,
            number(1 + random.nextInt(longest)),
            number(1 + random.nextInt(longest - 1)));
    return random.nextInt(3) > 0 ? object.allowingRotation() : object;
  }

  private List<String> names() {
    List<String> names = new ArrayList<>(objects.stream().map(LayoutObject::name).toList());
    zones.forEach(zone -> names.add(zone.name()));
    points.forEach(point -> names.add(point.name()));
    return names;
  }
}
