package org.weberlayout.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RunsCommandTest {
  @TempDir Path folder;
  private Path database;
  private Path file;
  private String usualDatabase;

  @BeforeEach
  void useOwnDatabase() {
    database = folder.resolve("runs.db");
    usualDatabase = System.getProperty("weber.history", "target/test-runs.db");
    System.setProperty("weber.history", database.toString());
    file = SampleFiles.write(folder, SampleFiles.PLACED);
  }

  @AfterEach
  void restoreDatabase() {
    System.setProperty("weber.history", usualDatabase);
  }

  @Test
  void aTurnedRectangleIsPrintedRecordedAndRestored() throws IOException {
    Path floor =
        Files.copy(
            Path.of("fixtures/cases/floors-and-rules/must-turn.layout"),
            folder.resolve("floor.layout"));
    assertTrue(Cli.run("solve", "--dry-run", floor).out().contains("turned"));
    assertEquals(0, Cli.run("runs", "restore", "1", "--into", floor).exitCode());
    Cli checked = Cli.run("check", "--json", floor);
    assertEquals("feasible", checked.get("status"));
    assertTrue(checked.out().contains("\"angle\":90"), checked.out());
  }

  @Test
  void eachSolveIsRecordedUnlessAskedNotTo() {
    Cli.run("solve", "--dry-run", "--seed", 5, "--threads", 1, file);
    Cli.run("solve", "--no-history", file);
    Cli run = Cli.run("runs", "--json");
    assertEquals(
        List.of("1", "Shop", "optimal", "18.5", "--time-limit 10 --threads 1 --seed 5"),
        List.of("id", "problem", "status", "cost", "options").stream().map(run::get).toList());
    assertTrue(Cli.run("runs").out().contains("Shop     auto    optimal  18.5"));
    assertEquals("No runs.", Cli.run("runs", "--status", "infeasible").out().strip());
    assertEquals("1", Cli.run("runs", "compare", "--json").get("proven"));
  }

  @Test
  void restoresThePlacementOrTheWholeProblem() throws IOException {
    Cli.run("solve", "--dry-run", file);
    assertEquals(0, Cli.run("runs", "restore", 1, "--into", file).exitCode());
    assertEquals("18.5", Cli.run("check", "--json", file).get("cost"));
    Path copy = folder.resolve("copy.layout");
    Cli.run("runs", "restore", 1, "-o", copy);
    assertEquals(Files.readString(file), Files.readString(copy));
    assertEquals(1, Cli.run("runs", "restore", 1, "--unsolved", "-o", copy).exitCode());
    assertEquals(0, Cli.run("runs", "restore", 1, "--unsolved", "--force", "-o", copy).exitCode());
    assertEquals(SampleFiles.PLACED, Files.readString(copy));
  }

  @Test
  void exportsAndDeletes() throws IOException {
    Cli.run("solve", file);
    Path statistics = folder.resolve("statistics.csv");
    assertEquals(0, Cli.run("runs", "export", "-o", statistics).exitCode());
    assertTrue(Files.readString(statistics).contains("Shop,auto,optimal,18.5,18.5"));
    assertEquals(1, Cli.run("runs", "delete", 1, 2).exitCode());
    assertEquals("Deleted 1 run.", Cli.run("runs", "delete", 1).out().strip());
    assertEquals("", Cli.run("runs", "--json").out());
  }

  @Test
  void aDamagedDatabaseWarnsButFailsNoSolve() throws IOException {
    Files.writeString(database, "not a database");
    Cli run = Cli.run("solve", file);
    assertEquals(0, run.exitCode());
    assertTrue(run.err().contains("warning: cannot use the run history"), run.err());
    assertEquals("not a database", Files.readString(database));
  }
}
