package org.weberlayout.solver.milp.file;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.weberlayout.core.feasibility.Feasibility;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Line;
import org.weberlayout.core.model.LineSite;
import org.weberlayout.core.model.Objective;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Result;
import org.weberlayout.core.model.Status;
import org.weberlayout.solver.Solver;
import org.weberlayout.solver.control.Monitor;
import org.weberlayout.solver.control.Options;
import org.weberlayout.solver.control.UnsuitableException;
import org.weberlayout.solver.oracle.BruteForce;
import org.weberlayout.solver.oracle.RandomFloors;
import org.weberlayout.solver.oracle.RandomRules;
import org.weberlayout.solver.oracle.RandomShops;
import org.weberlayout.solver.plane.PlaneEngine;
import org.weberlayout.solver.plane.Planes;
import org.weberlayout.solver.plane.RandomPlanes;
import org.weberlayout.solver.plane.rules.RandomPointRules;
import org.weberlayout.solver.search.Search;
import org.weberlayout.solver.thesis.DenseShops;

/** Needs CBC's {@code cbc} and GLPK's {@code glpsol} on the path. */
@DisabledOnOs(value = OS.WINDOWS, disabledReason = "nothing installs the two solvers there")
class ModelFormatTest {
  private static final Pattern CBC_OPTIMUM = Pattern.compile("^Optimal - objective value (\\S+)");
  private static final Pattern GLPK_OPTIMUM =
      Pattern.compile("Status: +(?:INTEGER )?OPTIMAL\\s+Objective: +cost = (\\S+)");

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(ModelFormat.class)
  void otherSolversReachTheOptimumOnLines(ModelFormat format) throws Exception {
    int solved = 0;
    for (int seed = 0; seed < 16; seed++) {
      Problem problem = RandomShops.of(seed, 1 + seed % 4, 1 + seed % 3, true);
      if (Feasibility.check(problem).isEmpty()) {
        assertOptimum(BruteForce.optimum(problem).orElseThrow().doubleValue(), format, problem);
        solved++;
      }
    }
    assertTrue(solved >= 8);
  }

  @ParameterizedTest
  @EnumSource(ModelFormat.class)
  void otherSolversKeepTheRulesOnLines(ModelFormat format) throws Exception {
    int solved = 0;
    for (int seed = 0; seed < 20; seed++) {
      Problem problem =
          RandomRules.mixedInto(
              RandomShops.of(seed, 3, 1 + seed % 3, true), seed, 2, Objective.values()[seed % 2]);
      Optional<BigDecimal> optimum = BruteForce.optimum(problem);
      if (optimum.isPresent()) {
        assertOptimum(optimum.get().doubleValue(), format, problem);
        solved++;
      }
    }
    assertTrue(solved >= 5);
  }

  @ParameterizedTest
  @EnumSource(ModelFormat.class)
  void otherSolversReachTheOptimumOnFloorsAndForPointsWithRules(ModelFormat format)
      throws Exception {
    int solved = 0;
    for (int seed = 0; seed < 30; seed++) {
      Objective objective = Objective.values()[seed % 2];
      Problem problem =
          seed % 3 == 0
              ? RandomPointRules.mixedInto(RandomPlanes.small(seed, 3, objective), seed, 3, 4)
              : RandomFloors.mixed(seed, 3, objective, 3);
      Result result =
          Solver.solve(problem, Options.defaults().withThreads(1).withIterations(2_000_000));
      if (result.status() == Status.OPTIMAL) {
        assertOptimum(result.cost().orElseThrow().doubleValue(), format, problem);
        solved++;
      }
    }
    assertTrue(solved >= 12);
  }

  @ParameterizedTest
  @EnumSource(ModelFormat.class)
  void otherSolversReachTheOptimumOnThePlane(ModelFormat format) throws Exception {
    Options options = Options.defaults().withIterations(100_000);
    for (int seed = 0; seed < 12; seed++) {
      Problem problem = RandomPlanes.scaled(seed, 3, Objective.values()[seed % 2], "2.5", "-12");
      BigDecimal optimum =
          Search.run(problem, options, Monitor.NONE, PlaneEngine::run).cost().orElseThrow();
      assertOptimum(optimum.doubleValue(), format, problem);
    }
  }

  @ParameterizedTest
  @EnumSource(ModelFormat.class)
  void aModelWithNothingToMoveCostsWhatIsFixed(ModelFormat format) throws Exception {
    for (Objective objective : Objective.values()) {
      assertOptimum(14, format, Planes.of(objective, "object A 1 2", "point P 4 6", "link A P 2"));
    }
  }

  @ParameterizedTest
  @EnumSource(ModelFormat.class)
  void anyNameStaysAComment(ModelFormat format) throws Exception {
    List<String> names =
        List.of("End", "a\nEnd\rENDATA\u2028x", "Пресс \\ * <= 1e3", "x1", "😀".repeat(900));
    Problem problem = row(names, names.size());
    assertOptimum(names.size() - 1, format, problem);
    assertTrue(format.write(problem).contains("Пресс"));
  }

  @Test
  void aProblemThatCannotFitIsRefusedWithTheReason() {
    Problem problem = row(List.of("A", "B"), 1);
    String message =
        assertThrows(UnsuitableException.class, () -> ModelFormat.LP.write(problem)).getMessage();
    assertTrue(message.endsWith(Feasibility.check(problem).get(0).message()), message);
  }

  @Test
  void aModelThatWouldFillTheHeapIsRefused() {
    Problem problem = DenseShops.of(0, 500, 4, true);
    String message =
        assertThrows(UnsuitableException.class, () -> ModelFormat.MPS.write(problem)).getMessage();
    assertTrue(message.contains("too many to write"), message);
  }

  /** Objects of length 1, each linked to the next. */
  private static Problem row(List<String> names, int length) {
    Line line = new Line("L", BigDecimal.valueOf(length), BigDecimal.ZERO);
    List<LayoutObject> objects =
        names.stream().map(name -> LayoutObject.ofLength(name, BigDecimal.ONE)).toList();
    LineSite site = new LineSite(List.of(line), List.of(), BigDecimal.ZERO);
    Problem.Builder builder = Problem.builder("two\nlines", site, objects, List.of());
    for (int next = 1; next < names.size(); next++) {
      builder.link(names.get(next - 1), names.get(next), BigDecimal.ONE);
    }
    return builder.build();
  }

  private void assertOptimum(double optimum, ModelFormat format, Problem problem) throws Exception {
    String file = "model." + format.name().toLowerCase(Locale.ROOT);
    String text = format.write(problem);
    Files.writeString(folder.resolve(file), text);
    String reader = format == ModelFormat.LP ? "--lp" : "--freemps";
    double tolerance = 1e-6 * optimum + 1e-7;
    assertEquals(optimum, solve(GLPK_OPTIMUM, "glpsol", reader, file, "-o"), tolerance, text);
    assertEquals(optimum, solve(CBC_OPTIMUM, "cbc", file, "solve", "solution"), tolerance, text);
  }

  /** Runs the command with the name of a file for its answer added. */
  private double solve(Pattern optimum, String... command)
      throws IOException, InterruptedException {
    Path answer = folder.resolve("answer.txt");
    Files.deleteIfExists(answer);
    Process process =
        new ProcessBuilder(Stream.concat(Stream.of(command), Stream.of("answer.txt")).toList())
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String log = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertEquals(0, process.waitFor(), log);
    assertTrue(Files.exists(answer), log);
    Matcher matcher = optimum.matcher(Files.readString(answer));
    assertTrue(matcher.find(), log);
    return Double.parseDouble(matcher.group(1));
  }
}
