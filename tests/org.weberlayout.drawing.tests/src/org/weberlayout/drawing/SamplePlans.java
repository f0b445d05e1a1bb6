package org.weberlayout.drawing;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import org.weberlayout.core.model.Effort;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Result;
import org.weberlayout.core.model.Status;
import org.weberlayout.core.replanning.MoveCurve;
import org.weberlayout.core.replanning.MoveStep;
import org.weberlayout.drawing.compose.DrawingSheet;
import org.weberlayout.drawing.plan.Plan;
import org.weberlayout.drawing.scene.Bounds;
import org.weberlayout.drawing.scene.Role;
import org.weberlayout.drawing.scene.Scene;
import org.weberlayout.drawing.scene.Shape;
import org.weberlayout.drawing.scene.TextWidths;
import org.weberlayout.dsl.document.LayoutDocument;

/** Plans for tests, and ways to look into their scenes. */
public final class SamplePlans {
  /** Costs 3 × 12 + 2 × 6.5 + 2 × 7 = 63. */
  public static final String SHOP =
      """
      layout Shop
      unit m
      clearance 0.4
      line North length 24 at y 5
      line South length 24 at y 0
      zone Press on North from 8 to 11
      point Dock at (24, 3)
      @at(line = North, x = 3)
      object Cutter length 4 width 2
      @at(line = North, x = 15)
      object Saw length 2.5 width 1
      @at(line = South, x = 20)
      object Packing length 3 width 1 pinned
      link Cutter -- Saw weight 3
      link Cutter -- Press weight 2
      link Packing -- Dock weight 2
      """;

  /** The costliest link is Depot to Mill, at 4 × 50 = 200. */
  public static final String PLANE =
      """
      layout Depots
      unit km
      minimize max
      plane from (0, 0) to (100, 80)
      zone Lake from (10.25, 10.25) to (30.125, 25)
      region Estate from (0, 0) to (70, 60)
      point Mill at (20, 70)
      @at(x = 50, y = 50)
      object Depot
      @at(x = 60, y = 20)
      object Store
      link Depot -- Mill weight 4
      link Depot -- Store weight 2
      """;

  /** Costs 2 × 14 + 3 × 6 = 46. Press stands turned, from (16.5, 3) to (19.5, 7). */
  public static final String FLOOR =
      """
      layout Hall
      unit m
      clearance 0.8
      plane from (0, 0) to (30, 20)
      zone Aisle from (0, 9.25) to (30, 11)
      zone Wall from (22, 11) to (22, 20)
      @at(x = 4, y = 5)
      object Saw length 6 width 2 rotatable
      @at(x = 18, y = 5, angle = 90)
      object Press length 4 width 3 rotatable
      @at(x = 24, y = 5)
      object Booth length 2 width 2
      link Saw -- Press weight 2
      link Press -- Booth weight 3
      """;

  public static final String HOSTILE_NAME = "</text><b>=A1 & \"%%d\" ^J Пресс 工厂";

  private SamplePlans() {}

  public static Plan plan(String text) {
    LayoutDocument document = LayoutDocument.parse(text);
    return Plan.of(
        document.problem().orElseThrow(() -> new AssertionError(document.diagnostics())),
        document.placement());
  }

  /** Objects of mixed lengths, packed along the lines, with random links. */
  public static String shop(long seed, int objects, int lines, int links) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder("layout Random\n");
    int[] used = new int[lines];
    for (int i = 0; i < objects; i++) {
      int half = 1 + random.nextInt(10);
      text.append("@at(line = L" + i % lines + ", x = " + (used[i % lines] + half) + ")\n");
      text.append("object M" + i + " length " + 2 * half + "\n");
      used[i % lines] += 2 * half;
    }
    for (int line = 0; line < lines; line++) {
      text.append("line L" + line + " length " + (used[line] + 20) + " at y " + 7 * line + "\n");
    }
    return text.append(links(random, objects, links)).toString();
  }

  public static String plane(long seed, int objects, int links, String objective) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder("layout Random minimize " + objective + " plane\n");
    for (int i = 0; i < objects; i++) {
      text.append("@at(x = " + random.nextInt(100) + ", y = " + random.nextInt(100) + ")\n");
      text.append("object M" + i + "\n");
    }
    return text.append(links(random, objects, links)).toString();
  }

  /** Rectangles of mixed sizes in rows that leave no room for names between them. */
  public static String floor(long seed, int objects, int links) {
    Random random = new Random(seed);
    StringBuilder text = new StringBuilder("layout Random plane\n");
    int left = 0;
    int y = 0;
    for (int i = 0; i < objects; i++) {
      int half = 1 + random.nextInt(4);
      text.append("@at(x = " + (left + half) + ", y = " + y + ")\n");
      text.append("object Machine" + i + " length " + 2 * half + " width 4\n");
      left += 2 * half;
      if (left * left > 30 * objects) {
        left = 0;
        y += 4;
      }
    }
    return text.append(links(random, objects, links).replace("M", "Machine")).toString();
  }

  /** For the shop, from a cost of 84; with no limit, it would fall to 54. */
  public static MoveCurve curve() {
    Placement today = plan(SHOP.replace("x = 15", "x = 22")).placement();
    Placement better = plan(SHOP).placement();
    Optional<BigDecimal> cost = Optional.of(new BigDecimal(63));
    List<MoveStep> steps =
        List.of(
            new MoveStep(0, Optional.of(new BigDecimal(84)), true, List.of(), today),
            new MoveStep(1, cost, true, List.of("Saw"), better),
            new MoveStep(2, cost, false, List.of("Saw"), better));
    MoveStep unlimited =
        new MoveStep(
            3, Optional.of(new BigDecimal(54)), false, List.of("Cutter", "Saw", "Packing"), better);
    Result result =
        new Result(
            Status.FEASIBLE,
            better,
            cost,
            Optional.of(BigDecimal.TEN),
            "auto",
            new Effort(Duration.ZERO, Duration.ZERO, 0),
            Optional.empty(),
            List.of());
    return new MoveCurve(result, today, steps, unlimited);
  }

  public static Scene picture(Plan plan) {
    return DrawingSheet.of(plan, DrawingSheet.Style.PICTURE, TextWidths.ESTIMATED).scene();
  }

  public static Bounds bounds(Scene scene, String name) {
    return scene.target(name).orElseThrow().bounds();
  }

  public static <T extends Shape> List<T> shapes(Scene scene, Class<T> kind) {
    return scene.shapes().stream().filter(kind::isInstance).map(kind::cast).toList();
  }

  public static <T extends Shape> List<T> shapes(Scene scene, Class<T> kind, Role role) {
    return shapes(scene, kind).stream().filter(shape -> shape.role() == role).toList();
  }

  public static List<String> texts(Scene scene) {
    return shapes(scene, Shape.Text.class).stream().map(Shape.Text::text).toList();
  }

  private static String links(Random random, int objects, int count) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < count; i++) {
      int first = random.nextInt(objects);
      int second = (first + 1 + random.nextInt(objects - 1)) % objects;
      text.append("link M" + first + " -- M" + second);
      text.append(" weight " + (1 + random.nextInt(99)) + "\n");
    }
    return text.toString();
  }
}
