package org.weberlayout.dsl.samples;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import org.weberlayout.core.evaluation.Evaluator;
import org.weberlayout.core.model.Effort;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Result;
import org.weberlayout.core.model.Status;
import org.weberlayout.dsl.document.LayoutDocument;

/** Files and results that several tests share. Between them they hold every statement. */
public final class Samples {
  public static final String SHOP =
      """
      // A small bakery.
      layout Bakery
      unit m
      minimize total
      clearance 0.5

      line Front length 20
      line Back length 20 at y 4 // by the yard

      zone Oven on Back from 8 to 11
      point Dock at (20, 2)

      object Mixer length 2 width 1.5
      /* It needs water. */
      object Тестомес length 3 on Front, Back
      object "Proofer #2" length 2.5
      @at(line = Front, x = 18)
      object Packing length 4 pinned

      link Mixer -- Тестомес weight 3
      route Bread quantity 10: Mixer -> "Proofer #2" -> Oven -> Packing -> Dock

      weights (Тестомес, "Proofer #2") {
        Mixer:    5 12
        Тестомес: 0  7
      }
      """;

  public static final String PLANE =
      """
      layout Depots
      minimize max

      plane from (0, 0) to (100, 80)
      zone Lake from (10, 10) to (30, 25)
      region Estate from (0, 0) to (70, 60)
      point Mill at (21, 67)
      object North
      object South
      link North -- Mill weight 4
      symmetric weights (North, South) {
        North: 0 2
        South: 2 0
      }
      """;

  public static final String FLOOR =
      """
      layout Foundry
      unit m
      clearance 0.5

      plane from (0, 0) to (30, 12)
      zone Wall from (20, 0) to (20, 6)
      region Hall from (0, 0) to (20, 12)
      region Wing from (20, 0) to (30, 8)
      point Gate at (30, 4)

      object Furnace length 6 width 3 rotatable on Hall
      object keep length 2 width 2
      @at(x = 25, y = 3, angle = 90)
      object Blaster length 4 width 2 rotatable pinned

      route Casting quantity 8: Furnace -> keep -> Blaster -> Gate
      keep Furnace, keep at least 4 from Blaster, Wall
      keep keep within 9 of Furnace
      keep Furnace before keep before Wall
      keep keep beside Furnace
      clearance 1 around Furnace, Blaster
      clearance 1.5 between Furnace and keep
      """;

  public static final String RULED_FLOOR =
      """
      layout Hall
      clearance 0.5

      plane from (0, 0) to (40, 24)
      zone Office from (0, 18) to (8, 24)
      region Main from (0, 0) to (28, 24)
      region Wing from (28, 0) to (40, 13)
      point Dock at (40, 11.5)

      @at(x = 14, y = 4, angle = 90)
      object Press length 4 width 3 rotatable pinned
      @at(x = 20, y = 4)
      object Saw length 6 width 2 // noisy
      object Weld length 2 width 2 on Main
      object Paint length 5 width 4 rotatable on Wing

      route Frame quantity 5: Press -> Saw -> Weld -> Paint -> Dock

      keep Weld, Saw at least 6 from Paint, Office // sparks
      keep Paint within 15 of Dock
      keep Press before Saw before Weld before Paint
      keep Saw beside Weld
      clearance 1 around Press, Paint
      clearance 2 between Press and Weld
      """;

  private Samples() {}

  public static Location on(String line, String x, String y) {
    return new Location(Optional.of(line), new BigDecimal(x), new BigDecimal(y));
  }

  /** Valid for {@link #SHOP}; it costs less as the mixer moves right, up to 4. */
  public static Placement shopPlacement(String mixer) {
    return Placement.EMPTY
        .with("Mixer", on("Front", mixer, "0"))
        .with("Тестомес", on("Front", "7", "0"))
        .with("Proofer #2", on("Front", "10.25", "0"))
        .with("Packing", on("Front", "18", "0"));
  }

  public static Placement planePlacement() {
    return Placement.EMPTY
        .with("North", Location.at(new BigDecimal("21.123456789"), new BigDecimal("60")))
        .with("South", Location.at(new BigDecimal("30"), new BigDecimal("25")));
  }

  public static Placement floorPlacement() {
    return Placement.EMPTY
        .with("Furnace", Location.at(new BigDecimal("5.5"), new BigDecimal("4")).withAngle(90))
        .with("keep", Location.at(new BigDecimal("9.5"), new BigDecimal("3")))
        .with("Blaster", Location.at(new BigDecimal("25"), new BigDecimal("3")).withAngle(90));
  }

  public static Result result(
      LayoutDocument document, Placement placement, Status status, int bound, String method) {
    return new Result(
        status,
        placement,
        Evaluator.evaluate(document.problem().orElseThrow(), placement).cost(),
        Optional.of(BigDecimal.valueOf(bound)),
        method,
        new Effort(Duration.ZERO, Duration.ZERO, 0),
        Optional.empty(),
        List.of());
  }

  public static Result result(LayoutDocument document, Placement placement) {
    return result(document, placement, Status.FEASIBLE, 1, "auto");
  }
}
