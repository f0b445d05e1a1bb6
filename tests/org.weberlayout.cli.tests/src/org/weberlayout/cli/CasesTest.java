package org.weberlayout.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small problems that are easy to get wrong, by every exact method. */
class CasesTest {
  private static final Path CASES = Path.of("fixtures", "cases");

  /**
   * The thesis's branch and bound proves nothing for a total on the plane, or a point over a block.
   */
  private static final List<String> BEYOND_BB = List.of("courtyard.layout", "two-gaps.layout");

  @TempDir Path folder;

  static Stream<Arguments> cases() throws IOException {
    return Files.readAllLines(CASES.resolve("expected.tsv")).stream()
        .skip(1)
        .map(row -> row.split("\t", -1))
        .flatMap(
            cells ->
                Stream.of("auto", "milp", "bb")
                    .filter(method -> !(method.equals("bb") && BEYOND_BB.contains(cells[0])))
                    .map(method -> Arguments.of(cells[0], method, cells[1], cells[2])));
  }

  static Stream<Arguments> floorsAndRules() throws IOException {
    return Files.readAllLines(CASES.resolve("floors-and-rules/expected.tsv")).stream()
        .skip(1)
        .map(row -> row.split("\t", -1))
        .flatMap(
            cells ->
                Stream.of("auto", "milp")
                    .map(
                        method ->
                            Arguments.of(
                                "floors-and-rules/" + cells[0], method, cells[1], cells[2])));
  }

  private Cli solve(String file, String... options) {
    Stream<Object> usual =
        Stream.of(
            "solve",
            "--json",
            "--no-history",
            "--time-limit",
            "2m",
            CASES.resolve(file),
            "-o",
            copy());
    return Cli.run(Stream.concat(usual, Stream.of(options)).toArray());
  }

  private Path copy() {
    return folder.resolve("solved.layout");
  }

  @ParameterizedTest(name = "{0} by {1}")
  @MethodSource({"cases", "floorsAndRules"})
  void givesTheExpectedResult(String file, String method, String status, String cost) {
    Cli run = solve(file, "--method", method);
    assertEquals(status, run.get("status"), run.out());
    if (cost.isEmpty()) {
      assertEquals(3, run.exitCode());
      Cli checked = Cli.run("check", "--json", CASES.resolve(file));
      // Only a search rules out some floors and rules; what the quick checks see, both say alike.
      if (!file.contains("/") || checked.exitCode() != 0) {
        assertEquals(run.get("reason"), checked.get("reason"));
      }
    } else {
      assertEquals(
          Double.parseDouble(cost),
          Double.parseDouble(run.get("cost")),
          1e-6 * (1 + Double.parseDouble(cost)));
      Cli checked = Cli.run("check", "--json", copy());
      assertEquals(
          List.of("feasible", run.get("cost")),
          List.of(checked.get("status"), checked.get("cost")));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"bb", "milp"})
  void narrowingNeverCallsAWorsePlacementOptimal(String method) {
    Cli run = solve("narrowing.layout", "--method", method, "--narrow");
    assertEquals("optimal", run.get("status"));
    assertEquals(60.0 / 11, Double.parseDouble(run.get("cost")), 1e-5);
  }

  @ParameterizedTest
  @ValueSource(strings = {"--method=a2", "--keep-blocks", "--narrow"})
  void anOptionThatDoesNotSuitThePlaneIsWrongUsage(String option) {
    Cli run = solve("seam.layout", option);
    assertEquals(2, run.exitCode());
    assertTrue(run.out().contains("unsuitable-options"), run.out());
  }
}
