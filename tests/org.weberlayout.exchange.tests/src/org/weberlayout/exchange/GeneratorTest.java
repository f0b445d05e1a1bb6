package org.weberlayout.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.weberlayout.core.evaluation.Evaluator;
import org.weberlayout.core.feasibility.Packing;
import org.weberlayout.core.geometry.Block;
import org.weberlayout.core.geometry.Blocks;
import org.weberlayout.core.model.FloorSite;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.LineSite;
import org.weberlayout.core.model.Link;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Objective;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Rectangle;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.exchange.generate.Family;
import org.weberlayout.exchange.generate.Generator;
import org.weberlayout.exchange.generate.Range;
import org.weberlayout.exchange.generate.Recipe;

class GeneratorTest {
  @ParameterizedTest
  @EnumSource(Family.class)
  void theSeedDecidesAndTheTextIsTidy(Family kind) {
    for (Recipe recipe :
        List.of(Recipe.of(kind, 4), Recipe.of(kind, 30), Recipe.of(kind, 60).sparse().points(3))) {
      String text = Generator.text(recipe.seed(1));
      assertEquals(
          List.of(), Desk.assertTidyTextOf(Generator.generate(recipe), text).diagnostics());
      assertEquals(text, Generator.text(recipe));
      assertNotEquals(
          Generator.generate(recipe).fingerprint(),
          Generator.generate(recipe.seed(2)).fingerprint());
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"ONE_LINE", "SEVERAL_LINES", "DOUBLE_ROW"})
  void theObjectsPackEvenWithNothingToSpare(Family kind) {
    for (int seed = 0; seed < 100; seed++) {
      Problem problem =
          Generator.generate(Recipe.of(kind, 1 + seed % 10).zones(seed % 7).spare(0).seed(seed));
      long[] sizes =
          problem.objects().stream()
              .mapToLong(object -> object.length().longValueExact())
              .toArray();
      long[] room = blocks(problem).mapToLong(BigDecimal::longValueExact).toArray();
      assertTrue(
          new Packing(sizes, room, (item, bin) -> true)
              .search(Long.MAX_VALUE, () -> false)
              .bins()
              .isPresent());
    }
  }

  @Test
  void aFloorHasRoomForItsRectanglesEvenWithNothingToSpare() {
    for (int seed = 0; seed < 20; seed++) {
      Recipe recipe = Recipe.of(Family.FLOOR, 1 + seed % 4).zones(seed % 3).lengths(Range.of(1, 3));
      Problem problem = Generator.generate(recipe.spare(seed % 2 * 0.3).seed(seed));
      assertTrue(canPlace(problem, new LinkedHashMap<>()), "seed " + seed);
    }
  }

  /** Tries every whole-numbered corner for each object in turn. */
  private static boolean canPlace(Problem problem, Map<String, Location> placed) {
    if (!Evaluator.violations(problem, new Placement(placed)).isEmpty()) {
      return false;
    }
    if (placed.size() == problem.objects().size()) {
      return true;
    }
    LayoutObject object = problem.objects().get(placed.size());
    Rectangle hall = ((FloorSite) problem.site()).bounds().orElseThrow();
    for (int x = 0; x < hall.right().intValue(); x++) {
      for (int y = 0; y < hall.top().intValue(); y++) {
        placed.put(
            object.name(),
            Location.at(
                Decimals.half(object.length()).add(BigDecimal.valueOf(x)),
                Decimals.half(object.width().orElseThrow()).add(BigDecimal.valueOf(y))));
        if (canPlace(problem, placed)) {
          return true;
        }
      }
    }
    placed.remove(object.name());
    return false;
  }

  @Test
  void aFloorLeavesTheSpareArea() {
    Problem problem = Generator.generate(Recipe.of(Family.FLOOR, 100).zones(0).spare(1));
    Rectangle hall = ((FloorSite) problem.site()).bounds().orElseThrow();
    double area =
        problem.objects().stream()
            .mapToDouble(
                object -> object.length().multiply(object.width().orElseThrow()).doubleValue())
            .sum();
    assertEquals(2, hall.right().multiply(hall.top()).doubleValue() / area, 0.05);
  }

  @Test
  void keepsToTheRecipe() {
    Recipe recipe =
        Recipe.of(Family.SEVERAL_LINES, 60)
            .lines(3)
            .zones(7)
            .points(2)
            .lengths(Range.parse("0.5..4"))
            .weights(Range.of(5, 9));
    Problem problem = Generator.generate(recipe.density(0.3).spare(0.5).objective(Objective.MAX));
    assertEquals(Objective.MAX, problem.objective());
    assertEquals(3, ((LineSite) problem.site()).lines().size());
    assertEquals(9, problem.anchors().size());
    List<Double> lengths =
        problem.objects().stream().map(LayoutObject::length).map(BigDecimal::doubleValue).toList();
    assertTrue(lengths.stream().allMatch(length -> length >= 0.5 && length <= 4));
    assertTrue(
        problem.links().stream()
            .allMatch(link -> link.weight().intValue() >= 5 && link.weight().intValue() <= 9));
    assertEquals(0.3, problem.links().size() / (60 * 59 / 2.0 + 60 * 9), 0.03);
    double free = blocks(problem).mapToDouble(BigDecimal::doubleValue).sum();
    assertEquals(1.5, free / lengths.stream().mapToDouble(Double::doubleValue).sum(), 0.01);
  }

  @Test
  void everyObjectIsLinkedHoweverFewTheLinks() {
    for (Recipe recipe :
        List.of(
            Recipe.of(Family.PLANE, 50).sparse(), Recipe.of(Family.ONE_LINE, 50).density(0.001))) {
      List<Link> links = Generator.generate(recipe).links();
      assertTrue(links.size() < 200);
      assertTrue(
          IntStream.range(0, 50)
              .allMatch(
                  end ->
                      links.stream()
                          .anyMatch(link -> link.first() == end || link.second() == end)));
    }
  }

  @Test
  void refusesWhatMakesNoSense() {
    assertThrows(IllegalArgumentException.class, () -> Recipe.of(Family.ONE_LINE, 2_001));
    assertThrows(IllegalArgumentException.class, () -> Recipe.of(Family.ONE_LINE, 5).crowded());
    assertThrows(
        IllegalArgumentException.class,
        () -> Recipe.of(Family.ONE_LINE, 5).lengths(Range.of(0, 3)));
    assertThrows(IllegalArgumentException.class, () -> Range.parse("9..1"));
    Recipe tooLong = Recipe.of(Family.ONE_LINE, 5).lengths(Range.parse("1000000000"));
    assertThrows(IllegalArgumentException.class, () -> Generator.generate(tooLong));
  }

  private static Stream<BigDecimal> blocks(Problem problem) {
    return Blocks.of((LineSite) problem.site()).stream().map(Block::length);
  }
}
