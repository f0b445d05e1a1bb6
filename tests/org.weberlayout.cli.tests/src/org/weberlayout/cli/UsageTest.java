package org.weberlayout.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class UsageTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "slove a.layout | solve",
        "solve | FILE",
        "solve --metod auto a.layout | --method",
        "solve --method fast a.layout | auto, a2, a3, bb, milp",
        "solve --time-limit soon a.layout | 500ms",
        "solve --threads 0 a.layout | threads",
        "solve --gap 5 a.layout | 0.01 for 1%",
        "solve --encoding runes a.layout | not an encoding",
        "solve a.layout b.layout -o c.layout | one file",
        "runs delete | --all"
      })
  void wrongUsageExitsWithTwoAndAWayOut(String arguments, String hint) {
    Cli run = Cli.run((Object[]) arguments.split(" "));
    assertEquals(2, run.exitCode());
    assertEquals("", run.out());
    assertTrue(run.err().contains(hint), run.err());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "solve",
        "check",
        "moves",
        "explain",
        "draw",
        "export",
        "import",
        "generate",
        "runs",
        "format"
      })
  void helpHasExamplesThatFitTheirLines(String command) {
    Cli run = Cli.run((Object[]) (command + " --help").strip().split(" "));
    assertEquals(0, run.exitCode());
    assertTrue(run.out().matches("(?s).*\nExamples:(\n  weber [^\n]+)+\n(\n.*)?"), run.out());
  }
}
