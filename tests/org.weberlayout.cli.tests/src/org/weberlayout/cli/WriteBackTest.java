package org.weberlayout.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WriteBackTest {
  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void writeFile() {
    file = SampleFiles.write(folder, SampleFiles.PLACED);
  }

  private Cli solveWhileSaving(String text) {
    return Cli.runAndMeanwhile(() -> SampleFiles.write(folder, text), "solve", file);
  }

  @Test
  void aCommentAddedDuringTheSolveIsKeptBesideTheResult() throws IOException {
    Cli run = solveWhileSaving(SampleFiles.PLACED + "// Ask Facilities.\n");
    assertTrue(run.err().contains("the edit is kept"), run.err());
    assertTrue(Files.readString(file).endsWith("// Ask Facilities.\n"));
    assertEquals("18.5", Cli.run("check", "--json", file).get("cost"));
  }

  @ParameterizedTest
  @CsvSource({"weight 4, weight 5", "x = 11, x = 10.5", "layout Shop, layot Shop"})
  void anEditThatMattersWinsAndTheResultGoesBesideIt(String before, String after)
      throws IOException {
    Path taken = SampleFiles.write(folder, "shop.solved.layout", "mine");
    Cli run = solveWhileSaving(SampleFiles.PLACED.replace(before, after));
    Path aside = folder.resolve("shop.solved-2.layout");
    assertEquals(0, run.exitCode());
    assertTrue(run.err().contains(aside.toString()), run.err());
    assertEquals(SampleFiles.PLACED.replace(before, after), Files.readString(file));
    assertEquals("mine", Files.readString(taken));
    assertEquals("18.5", Cli.run("check", "--json", aside).get("cost"));
  }

  @Test
  void aSecondSolveOfTheSameFileFindsTheWorkDone() {
    Cli run = Cli.runAndMeanwhile(() -> Cli.run("solve", file), "solve", file);
    assertTrue(run.out().contains("unchanged"), run.out());
    assertFalse(Files.exists(folder.resolve("shop.solved.layout")));
  }

  @Test
  void aReadOnlyFileStillGetsItsResultPrinted() throws IOException {
    assertTrue(file.toFile().setReadOnly());
    Cli run = Cli.run("solve", file);
    assertEquals(1, run.exitCode());
    assertTrue(run.out().contains("optimal, cost 18.5"), run.out());
    assertTrue(run.err().contains("read-only"), run.err());
    assertEquals(SampleFiles.PLACED, Files.readString(file));
  }
}
