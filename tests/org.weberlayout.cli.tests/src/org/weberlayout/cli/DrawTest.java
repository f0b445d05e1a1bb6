package org.weberlayout.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DrawTest {
  private static final String SHOP =
      """
      layout Shop
      line L length 10
      object Пила length 4
      object Drill length 2
      link Пила -- Drill weight 5
      """;

  @TempDir Path folder;
  private Path file;
  private Path svg;

  @BeforeEach
  void writeTheFile() throws IOException {
    file = Files.writeString(folder.resolve("shop.layout"), SHOP);
    svg = folder.resolve("plan.svg");
  }

  @Test
  void drawsASolvedFileInEachFormat() throws IOException {
    Cli.run("solve", "--no-history", file);
    String solved = Files.readString(file);
    Path png = folder.resolve("plan.PNG");
    Path dxf = folder.resolve("plan.dxf");
    Cli run = Cli.run("draw", file, "-o", svg, "-o", png, "-o", dxf);
    assertEquals(0, run.exitCode(), run.err());
    assertEquals(
        "Wrote " + svg + ": optimal, cost 15", run.out().lines().findFirst().orElseThrow());
    assertEquals("", run.err());
    assertTrue(Files.readString(svg).contains(">Пила</text>"));
    assertEquals("PNG", new String(Files.readAllBytes(png), 1, 3, StandardCharsets.US_ASCII));
    assertTrue(Files.readString(dxf).contains("\r\nПила\r\n"));
    assertEquals(solved, Files.readString(file));
  }

  @Test
  void aFileChangedSinceItWasSolvedIsNotCalledOptimal() throws IOException {
    Cli.run("solve", "--no-history", file);
    Files.writeString(file, Files.readString(file).replace("weight 5", "weight 6"));
    assertTrue(Cli.run("draw", file, "-o", svg).out().contains("changed since solved, cost 18"));
    assertFalse(Files.readString(svg).contains("Optimal"));
  }

  @Test
  void drawsAnUnsolvedFileAndSaysWhatToDo() {
    Cli run = Cli.run("draw", file, "-o", svg);
    assertEquals(0, run.exitCode());
    assertTrue(run.err().contains("weber solve"), run.err());
    assertTrue(Files.exists(svg));
  }

  @Test
  void drawsAnInfeasibleFileWithTheReason() throws IOException {
    Files.writeString(file, SHOP.replace("length 10", "length 5"));
    Cli run = Cli.run("draw", file, "-o", svg);
    assertEquals(0, run.exitCode());
    assertTrue(run.err().contains("1 short"), run.err());
    assertTrue(Files.readString(svg).contains("1 short"));
  }

  @Test
  void aFileWithErrorsLeavesTheOldPicture() throws IOException {
    Files.writeString(svg, "old");
    Files.writeString(file, SHOP + "link Drill -- Nothing");
    Cli run = Cli.run("draw", file, "-o", svg);
    assertEquals(1, run.exitCode());
    assertTrue(run.err().contains("shop.layout:6:15: error"), run.err());
    assertEquals("old", Files.readString(svg));
  }

  @Test
  void anUnknownFormatIsWrongUsageAndWritesNothing() throws IOException {
    Cli run = Cli.run("draw", file, "-o", svg, "-o", file);
    assertEquals(2, run.exitCode());
    assertTrue(run.err().contains(".svg, .png or .dxf"), run.err());
    assertFalse(Files.exists(svg));
    assertEquals(SHOP, Files.readString(file));
  }

  @Test
  void aMissingFolderIsNamed() {
    Path lost = folder.resolve("none").resolve("plan.svg");
    Cli run = Cli.run("draw", file, "-o", lost);
    assertEquals(1, run.exitCode());
    assertTrue(run.err().contains("cannot write " + lost), run.err());
  }
}
