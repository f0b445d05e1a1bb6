package org.weberlayout.exchange.generate;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.weberlayout.core.model.Anchor;
import org.weberlayout.core.model.Area;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.PlaneSite;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Rectangle;
import org.weberlayout.core.model.Site;
import org.weberlayout.exchange.site.SiteParts;
import org.weberlayout.exchange.text.LayoutText;

/**
 * Random problems that have a valid placement. One recipe always gives the same problem. A recipe
 * whose result would pass a limit of the language ends in {@link IllegalArgumentException}.
 */
public final class Generator {
  private static final int FIELD = 1_000;

  private final Recipe recipe;
  private final SplittableRandom random;

  private Generator(Recipe recipe) {
    this.recipe = recipe;
    random = new SplittableRandom(recipe.seed);
  }

  public static Problem generate(Recipe recipe) {
    return new Generator(recipe).problem();
  }

  /** The problem as a {@code .layout} file that says how it was made. */
  public static String text(Recipe recipe) {
    return LayoutText.of(generate(recipe), Placement.EMPTY, recipe.description());
  }

  static <T> List<T> shuffled(List<T> items, SplittableRandom random) {
    List<T> deck = new ArrayList<>(items);
    for (int last = deck.size() - 1; last > 0; last--) {
      Collections.swap(deck, last, random.nextInt(last + 1));
    }
    return deck;
  }

  private Problem problem() {
    boolean plane = !recipe.kind.format.hasSizes();
    List<LayoutObject> objects =
        IntStream.rangeClosed(1, recipe.objects)
            .mapToObj(
                number ->
                    LayoutObject.ofLength(
                        "X" + number, plane ? BigDecimal.ZERO : recipe.lengths.draw(random)))
            .toList();
    Site site =
        switch (recipe.kind) {
          case ONE_LINE, SEVERAL_LINES, DOUBLE_ROW ->
              new RandomLines(recipe, random).around(objects);
          case PLANE -> plane();
          case FLOOR -> {
            RandomFloor floor = new RandomFloor(recipe, random);
            objects = objects.stream().map(floor::rectangle).toList();
            yield floor.around(objects);
          }
        };
    List<Anchor> points = points(SiteParts.of(site));
    String name = recipe.kind.label().replace('-', '_') + "_n" + recipe.objects;
    Problem.Builder problem =
        Problem.builder(name, site, objects, points).objective(recipe.objective);
    List<String> ends = new ArrayList<>();
    objects.forEach(object -> ends.add(object.name()));
    if (!plane) {
      site.zoneCentres().forEach(zone -> ends.add(zone.name()));
    }
    points.forEach(point -> ends.add(point.name()));
    new RandomLinks(recipe, random, problem, ends).draw();
    return problem.build();
  }

  private PlaneSite plane() {
    int shortest = recipe.crowded ? FIELD / 4 : FIELD / 10;
    int longest = recipe.crowded ? 3 * FIELD / 4 : FIELD / 2;
    List<Area> zones = new ArrayList<>();
    for (int number = 1; number <= recipe.zones; number++) {
      int width = random.nextInt(shortest, longest + 1);
      int height = random.nextInt(shortest, longest + 1);
      BigDecimal left = upTo(FIELD - width);
      BigDecimal bottom = upTo(FIELD - height);
      BigDecimal right = left.add(BigDecimal.valueOf(width));
      BigDecimal top = bottom.add(BigDecimal.valueOf(height));
      zones.add(new Area("F" + number, new Rectangle(left, bottom, right, top)));
    }
    return new PlaneSite(Optional.empty(), zones, List.of());
  }

  private List<Anchor> points(SiteParts site) {
    int width =
        site.lines().stream().mapToInt(line -> line.length().intValue()).max().orElse(FIELD);
    int height = site.lines().isEmpty() ? FIELD : recipe.lines * RandomLines.SPACING;
    if (site.bounds().isPresent()) {
      width = site.bounds().get().right().intValue();
      height = site.bounds().get().top().intValue();
    }
    List<Anchor> points = new ArrayList<>();
    for (int number = 1; number <= recipe.points; number++) {
      points.add(new Anchor("P" + number, upTo(width), upTo(height)));
    }
    return points;
  }

  private BigDecimal upTo(int most) {
    return BigDecimal.valueOf(random.nextInt(most + 1));
  }
}
