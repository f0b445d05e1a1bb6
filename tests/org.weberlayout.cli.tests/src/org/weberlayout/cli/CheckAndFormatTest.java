package org.weberlayout.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckAndFormatTest {
  @TempDir Path folder;

  private String verdict(String text) {
    Path file = SampleFiles.write(folder, text);
    Cli run = Cli.run("check", file);
    return run.exitCode() + run.out().strip().replace(file.toString(), "");
  }

  @Test
  void checkTellsTheKindsOfFileApart() {
    assertEquals("0: valid, 2 objects to place", verdict(SampleFiles.SHOP));
    assertEquals("0: feasible, cost 53.5", verdict(SampleFiles.PLACED));
    assertEquals(
        "0: valid, but its placement breaks 1 rule and costs 39.5",
        verdict(SampleFiles.PLACED.replace("x = 11", "x = 9")));
    assertEquals(
        "3: infeasible: 7 m to place, 6 m free in 1 block: 1 m short",
        verdict(SampleFiles.SHOP.replace("length 12", "length 8")));
    assertEquals(
        "1: invalid, 1 error", verdict(SampleFiles.SHOP.replace("length 5", "length 5,5")));
  }

  @Test
  void diagnosticsComeAsJsonWithTheirPlace() {
    Cli run =
        Cli.run(
            "check",
            "--json",
            SampleFiles.write(folder, SampleFiles.SHOP + "object Bin length 1\n"));
    JsonObject diagnostic = run.json().getAsJsonArray("diagnostics").get(0).getAsJsonObject();
    assertTrue(diagnostic.remove("message").getAsString().contains("Bin"));
    assertEquals(
        "{'severity':'warning','line':13,'column':8,'code':'unlinked-object'}".replace('\'', '"'),
        diagnostic.toString());
  }

  @Test
  void aLongLineIsShownAroundTheFault() {
    String padding = "/* " + "x".repeat(500) + " */ ";
    Cli run =
        Cli.run(
            "check",
            SampleFiles.write(
                folder, SampleFiles.SHOP + padding + "link Saw -- Nobody " + padding));
    String[] lines = run.err().split("\\R");
    assertEquals(lines[1].indexOf("Nobody"), lines[2].indexOf("^^^^^^"));
    assertTrue(lines[1].length() < 130, lines[1]);
  }

  @Test
  void formatReportsThenMends() throws IOException {
    String untidy = SampleFiles.SHOP.replace("Saw -- Door", "Saw--Door  ");
    Path file = SampleFiles.write(folder, untidy);
    assertEquals(1, Cli.run("format", "--check", file).exitCode());
    assertEquals(untidy, Files.readString(file));
    assertEquals(0, Cli.run("format", file).exitCode());
    assertEquals(SampleFiles.SHOP, Files.readString(file));
    assertEquals(0, Cli.run("format", "--check", file).exitCode());
  }

  @Test
  void formatLeavesABrokenFileAlone() throws IOException {
    Path file = SampleFiles.write(folder, "layout   Shop\nline L lenght 3");
    Cli run = Cli.run("format", file);
    assertEquals(1, run.exitCode());
    assertTrue(run.err().contains(":2:8: error"), run.err());
    assertEquals("layout   Shop\nline L lenght 3", Files.readString(file));
  }
}
