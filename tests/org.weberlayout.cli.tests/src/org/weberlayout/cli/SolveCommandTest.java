package org.weberlayout.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SolveCommandTest {
  @TempDir Path folder;

  private static String withoutAnnotations(String text) {
    return text.replaceAll("(?m)^@.*\r?\n", "");
  }

  @Test
  void printsEachLineFromLeftToRightWithTheSaving() {
    Path file = SampleFiles.write(folder, SampleFiles.PLACED);
    String printed = Cli.run("solve", file).out().replace(file.toString(), "FILE");
    assertEquals(
        """
        FILE: optimal, cost 18.5
          gap     0%: proven best
          change  35 (65.4%) less than the earlier 53.5
          method  auto, TIME s

        Line L, 12 m long
          from  to  centre  object or [zone]
             0   2          [Door]
             2   4       3  Saw
             4   9     6.5  Säge

        The coordinates are in FILE.
        """
            .lines()
            .toList(),
        printed.replaceAll("[0-9.]+ s\\b", "TIME s").lines().toList());
  }

  @Test
  void givesEveryWarningThatCheckWouldGiveOnItsResult() {
    String pottery =
        """
        layout Pottery
        line North length 10
        line South length 10 at y 1.5
        object Kiln length 2 width 2
        object Dryer length 2 width 2
        link Kiln -- Dryer weight 10
        """;
    Path file = SampleFiles.write(folder, pottery);
    Cli dryRun = Cli.run("solve", "--dry-run", file);
    assertTrue(
        dryRun.err().matches("(?s).*:[45]:1: warning: [^\n]* collide.*\n  object .*"),
        dryRun.err());
    Cli solved = Cli.run("solve", "--json", file);
    assertEquals(1, solved.json().getAsJsonArray("diagnostics").size());
    assertEquals(
        Cli.run("check", "--json", file).json().get("diagnostics"),
        solved.json().get("diagnostics"));
  }

  @Test
  void writesAnnotationsOnlyAndASecondSolveChangesNothing() throws IOException {
    Path file = SampleFiles.write(folder, SampleFiles.SHOP);
    assertEquals(0, Cli.run("solve", file).exitCode());
    String solved = Files.readString(file);
    assertTrue(solved.contains("@at(line = L, x = 6.5)\nobject Säge"), solved);
    assertEquals(SampleFiles.SHOP, withoutAnnotations(solved));
    assertTrue(Cli.run("solve", "--seed", 7, file).out().contains("unchanged"));
    assertEquals(solved, Files.readString(file));
    assertEquals("18.5", Cli.run("check", "--json", file).get("cost"));
  }

  @Test
  void jsonIsOneLineWithThePromisedMembers() {
    Cli run = Cli.run("solve", "--json", "--dry-run", SampleFiles.write(folder, SampleFiles.SHOP));
    assertEquals(1, run.out().lines().count());
    assertEquals(
        List.of("optimal", "18.5", "18.5", "0", "auto"),
        List.of("status", "cost", "bound", "gap", "method").stream().map(run::get).toList());
    assertEquals(
        "[{'name':'Saw','line':'L','x':3,'y':0},{'name':'Säge','line':'L','x':6.5,'y':0}]"
            .replace('\'', '"'),
        run.json().get("objects").toString());
    assertTrue(
        run.json()
            .keySet()
            .containsAll(List.of("file", "seconds", "secondsToBest", "diagnostics")));
  }

  @Test
  void aDryRunAndACopyLeaveTheFileAlone() throws IOException {
    Path file = SampleFiles.write(folder, SampleFiles.SHOP);
    Path copy = folder.resolve("copy.layout");
    Cli.run("solve", "--dry-run", file);
    Cli.run("solve", file, "-o", copy);
    assertEquals(SampleFiles.SHOP, Files.readString(file));
    assertEquals("feasible", Cli.run("check", "--json", copy).get("status"));
  }

  @Test
  void aBadFileGetsItsPlaceAndCauseAndIsLeftAlone() throws IOException {
    String text = SampleFiles.SHOP.replace("link Saw -- Door", "link Saw -- Dor");
    Path file = SampleFiles.write(folder, text);
    Cli run = Cli.run("solve", file);
    assertEquals(1, run.exitCode());
    List<String> lines = run.err().lines().toList();
    assertTrue(
        lines.get(0).startsWith(file + ":11:13: error: ") && lines.get(0).contains("Door"),
        run.err());
    assertEquals(List.of("  link Saw -- Dor weight 4", "              ^^^"), lines.subList(1, 3));
    assertEquals(text, Files.readString(file));
  }

  @Test
  void everyFileIsTriedAndTheHighestExitCodeWins() {
    Path tooShort =
        SampleFiles.write(
            folder, "short.layout", SampleFiles.SHOP.replace("length 12", "length 8"));
    Cli run =
        Cli.run(
            "solve",
            "--json",
            tooShort,
            folder.resolve("missing.layout"),
            SampleFiles.write(folder, SampleFiles.SHOP));
    assertEquals(3, run.exitCode());
    assertEquals(
        List.of("infeasible", "invalid", "optimal"),
        run.jsonLines().stream().map(json -> json.get("status").getAsString()).toList());
    assertEquals(
        "7 m to place, 6 m free in 1 block: 1 m short",
        run.jsonLines().get(0).get("reason").getAsString());
  }

  @Test
  void anotherEncodingIsNamedAsTheCauseAndThenKept() throws IOException {
    Charset western = Charset.forName("windows-1252");
    String text = SampleFiles.SHOP.replace("\n", "\r\n");
    Path file = Files.writeString(folder.resolve("old.layout"), text, western);
    Cli refused = Cli.run("solve", file);
    assertEquals(1, refused.exitCode());
    assertTrue(refused.err().contains("--encoding"), refused.err());
    assertEquals(0, Cli.run("solve", "--encoding", western, file).exitCode());
    assertEquals(text, withoutAnnotations(Files.readString(file, western)));
  }

  @ParameterizedTest
  @ValueSource(strings = {"tr-TR", "de-DE", "ru-RU", "ar-EG"})
  void theLocaleChangesNothing(String tag) throws IOException {
    Path file = SampleFiles.write(folder, SampleFiles.PLACED);
    Path expected = folder.resolve("expected.layout");
    Cli.run("solve", file, "-o", expected);
    Locale usual = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag(tag));
    try {
      Cli run = Cli.run("solve", "--json", "--time-limit", "9.5", file);
      assertEquals(List.of("optimal", "18.5"), List.of(run.get("status"), run.get("cost")));
      assertFalse(run.err().contains(","), run.err());
    } finally {
      Locale.setDefault(usual);
    }
    assertEquals(Files.readString(expected), Files.readString(file));
  }
}
