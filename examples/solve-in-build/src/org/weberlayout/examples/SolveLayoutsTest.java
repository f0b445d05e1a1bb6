package org.weberlayout.examples;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.weberlayout.cli.Main;

/** Fails the build if a file has errors, cannot be placed, or its result does not check. */
class SolveLayoutsTest {
  @TestFactory
  Stream<DynamicTest> everyFileSolves() throws IOException {
    Path folder = Path.of(System.getProperty("layouts"));
    Path solved = Files.createDirectories(Path.of("target", "solved"));
    List<Path> files;
    try (Stream<Path> all = Files.list(folder)) {
      files = all.filter(file -> file.toString().endsWith(".layout")).sorted().toList();
    }
    assertFalse(files.isEmpty(), "no .layout file in " + folder);
    return files.stream()
        .map(
            file ->
                DynamicTest.dynamicTest(
                    file.getFileName().toString(),
                    () -> solve(file, solved.resolve(file.getFileName()))));
  }

  private static void solve(Path file, Path copy) {
    String limit = System.getProperty("layouts.timeLimit");
    System.out.print(
        weber(
            "solve",
            "--quiet",
            "--no-history",
            "--time-limit",
            limit,
            file.toString(),
            "-o",
            copy.toString()));
    String checked = weber("check", "--json", copy.toString());
    assertTrue(
        checked.contains("\"status\":\"feasible\"") && !checked.contains("stale-solution"),
        checked);
  }

  private static String weber(String... arguments) {
    ByteArrayOutputStream output = new ByteArrayOutputStream();
    int exitCode = Main.run(arguments, System.in, output, output);
    String printed = output.toString(StandardCharsets.UTF_8);
    assertEquals(0, exitCode, printed);
    return printed;
  }
}
