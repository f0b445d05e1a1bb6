package org.weberlayout.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ReplanningCommandsTest {
  private static final Path EXAMPLE = Path.of("../../examples/replanned-shop.layout");
  private static final String CONFLICT =
      """
      layout Shop
      line L length 20
      @at(x = 2)
      object A length 2 pinned
      object B length 2
      object C length 2
      keep A at least 1 from B, C
      keep B before C before A
      keep B within 9 of C
      """;

  @TempDir Path folder;

  private static List<String> column(JsonObject json, String list, String member) {
    return json.getAsJsonArray(list).asList().stream()
        .map(each -> each.getAsJsonObject().get(member).toString())
        .toList();
  }

  @Test
  void movesProvesEveryStepAndLeavesTheFileAlone() throws IOException {
    Path file = SampleFiles.write(folder, SampleFiles.PLACED);
    Path report = folder.resolve("moves.html");
    Cli run = Cli.run("moves", "--json", "--report", report, file);
    assertEquals(List.of(0, "optimal"), List.of(run.exitCode(), run.get("status")));
    assertEquals(List.of("53.5", "18.5", "18.5"), column(run.json(), "steps", "cost"));
    assertEquals(List.of("[]", "[\"Saw\"]", "[\"Saw\"]"), column(run.json(), "steps", "moved"));
    assertEquals(List.of("true", "true", "true"), column(run.json(), "steps", "proven"));
    assertEquals(SampleFiles.PLACED, Files.readString(file));
    assertTrue(Files.readString(report).contains("Saw"));
    assertTrue(Cli.run("moves", file).out().matches("(?s).*1 +18.5 +35 +100% +yes +Saw\\R.*"));
  }

  @Test
  void onlyCheckAndTheJsonSayThatTheStartIsAnOutdatedSolution() throws IOException {
    Path file = SampleFiles.write(folder, SampleFiles.SHOP);
    Cli.run("solve", file);
    Files.writeString(file, Files.readString(file) + "link Säge -- Door weight 50\n");
    assertTrue(Cli.run("check", file).err().contains("out of date"));
    assertTrue(Cli.run("moves", "--json", file).out().contains("stale-solution"));
    for (String command : List.of("moves", "explain", "solve")) {
      Cli run = Cli.run(command, file);
      assertEquals(List.of(0, false), List.of(run.exitCode(), run.err().contains("out of date")));
    }
  }

  @Test
  void everyStepOfTheExampleIsProven() {
    Cli run = Cli.run("moves", "--json", "--time-limit", "2m", EXAMPLE);
    assertEquals(Set.of("true"), Set.copyOf(column(run.json(), "steps", "proven")));
  }

  @Test
  void aLimitedSolveChangesOnlyTheLinesOfWhatMoves() throws IOException {
    Path file = Files.copy(EXAMPLE, folder.resolve("shop.layout"));
    Cli run = Cli.run("solve", "--json", "--max-moves", "2", "--time-limit", "2m", file);
    assertEquals(
        List.of("feasible", "true"), List.of(run.get("status"), run.get("provenForMoves")));
    assertEquals(2, run.json().getAsJsonArray("moved").size());
    List<String> gone = new ArrayList<>(Files.readAllLines(EXAMPLE));
    gone.removeAll(Files.readAllLines(file));
    assertEquals(2, gone.size(), gone.toString());
    assertEquals(run.get("cost"), Cli.run("check", "--json", file).get("cost"));
  }

  @Test
  void tooFewMovesForAValidPlacementAreUnknownAndNotInfeasible() throws IOException {
    String overlapping = SampleFiles.PLACED.replace("x = 11", "x = 7");
    Path file = SampleFiles.write(folder, overlapping);
    Cli run = Cli.run("solve", "--json", "--max-moves", "0", file);
    assertEquals(List.of(4, "unknown"), List.of(run.exitCode(), run.get("status")));
    assertEquals(
        "no placement with at most 0 moves is valid; one with 1 move is", run.get("reason"));
    assertEquals(overlapping, Files.readString(file));
  }

  @Test
  void aNewObjectMovesForFree() {
    Path file =
        SampleFiles.write(folder, SampleFiles.PLACED.replace("@at(line = L, x = 11)\n", ""));
    Cli run = Cli.run("solve", "--json", "--max-moves", "0", file);
    assertEquals("18.5", run.get("cost"));
    assertEquals(0, run.json().getAsJsonArray("moved").size());
  }

  @Test
  void alternativesAreListedAndCanBeSaved() throws IOException {
    Path file = Files.copy(EXAMPLE, folder.resolve("shop.layout"));
    Cli run =
        Cli.run(
            "solve",
            "--json",
            "--iterations",
            "300",
            "--alternatives",
            "1",
            "--save-alternatives",
            file);
    assertEquals(run.get("cost"), Cli.run("check", "--json", file).get("cost"));
    Cli saved = Cli.run("check", "--json", folder.resolve("shop.alternative.layout"));
    assertEquals(List.of(saved.get("cost")), column(run.json(), "alternatives", "cost"));
    assertEquals("feasible", saved.get("status"));
  }

  @Test
  void explainPricesAWholeStatementDearestFirst() {
    String text =
        SampleFiles.SHOP + "keep Säge within 20 of Door\nkeep Saw, Säge at least 1 from Door\n";
    JsonObject json = Cli.run("explain", "--json", SampleFiles.write(folder, text)).json();
    assertEquals(List.of("14", "13"), column(json, "prices", "line"));
    assertEquals(List.of("4", "0"), column(json, "prices", "saving"));
    assertEquals(
        "\"keep Saw, Säge at least 1 from Door\"", column(json, "prices", "statement").get(0));
  }

  @Test
  void solvePointsToExplainWhichNamesTheConflict() {
    Path file = SampleFiles.write(folder, CONFLICT);
    assertTrue(Cli.run("solve", file).out().contains("weber explain"));
    Cli run = Cli.run("explain", "--json", file);
    assertEquals(List.of(3, "infeasible"), List.of(run.exitCode(), run.get("status")));
    assertEquals(List.of("4", "8"), column(run.json(), "conflict", "line"));
    assertTrue(Cli.run("explain", file).out().contains("line 4: object A pinned"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "solve --max-moves -1",
        "solve --max-moves 1 --method milp",
        "solve --max-moves 1 --alternatives 1",
        "solve --alternatives 1 --keep-blocks",
        "moves --up-to -1",
        "moves --report shop.layout"
      })
  void optionsThatDoNotGoTogetherAreWrongUsage(String command) {
    Path file = SampleFiles.write(folder, SampleFiles.PLACED);
    assertEquals(
        2,
        Cli.run(Stream.concat(Stream.of(command.split(" ")), Stream.of(file)).toArray())
            .exitCode());
  }
}
