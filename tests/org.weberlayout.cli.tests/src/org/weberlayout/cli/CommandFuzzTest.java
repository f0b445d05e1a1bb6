package org.weberlayout.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Gives every command solved files with floors and rules, after a careless edit. Set the system
 * properties {@code fuzz.rounds} and {@code fuzz.seed} for a longer or another run.
 */
class CommandFuzzTest {
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 34);
  private static final int FIRST_SEED = Integer.getInteger("fuzz.seed", 0);
  private static final int EDITS_OF_ONE_SHOP = 8;
  private static final Pattern NUMBER = Pattern.compile("(?<=[ (])-?\\d+(\\.\\d+)?");
  private static final Pattern CELL = Pattern.compile("[^,\\r\\n]+");
  private static final List<String> NUMBERS =
      List.of(
          "0", "1", "2.5", "7", "90", "-3", "0.000001", "1.000001", "1e9", "3.0000000000000001");
  private static final List<String> SEARCHES =
      List.of(
          "moves --up-to 2",
          "explain",
          "solve --no-history --dry-run --alternatives 1",
          "solve --no-history --max-moves 1",
          "solve --no-history");

  @TempDir Path folder;

  @Test
  void eachCommandAnswersOrRefusesAndHarmsNoText() throws IOException {
    List<Path> cases = cases();
    int answered = 0;
    for (int seed = FIRST_SEED; seed < FIRST_SEED + ROUNDS; seed++) {
      Path file = SampleFiles.write(folder, Files.readString(cases.get(seed % cases.size())));
      search("solve --no-history", file);
      Random random = new Random(seed * 7919L);
      String text = edit(edit(Files.readString(file), random), random);
      Files.writeString(file, text);
      for (String extension : List.of("svg", "dxf", "html", "xlsx", "lp")) {
        requireNoFault(Cli.run("export", file, "-o", folder.resolve("out." + extension)), text);
      }
      for (String command : SEARCHES) {
        Cli run = search(command, file);
        requireNoFault(run, command + "\n" + text);
        assertEquals(withoutAnnotations(text), withoutAnnotations(Files.readString(file)));
        if (run.exitCode() == 0 && command.startsWith("solve") && !command.contains("dry-run")) {
          assertEquals("feasible", Cli.run("check", "--json", file).get("status"), text);
          answered++;
        }
      }
    }
    assertTrue(answered > ROUNDS / 2 && answered < 2 * ROUNDS, "both outcomes are exercised");
  }

  @Test
  void tablesWithOneWrongCellAreRefusedOrGiveAFileWithoutErrors() throws IOException {
    List<Path> cases = cases();
    Path imported = folder.resolve("imported.layout");
    int read = 0;
    List<Path> tables = List.of();
    for (int round = 0; round < 2 * ROUNDS; round++) {
      int seed = FIRST_SEED + round;
      if (round % EDITS_OF_ONE_SHOP == 0) {
        tables = tablesOf(cases.get(seed * 5 % cases.size()));
      }
      Random random = new Random(seed * 7919L);
      Path table = pick(tables, random);
      String whole = Files.readString(table);
      List<MatchResult> cells = CELL.matcher(whole).results().toList();
      String wrong = random.nextBoolean() ? pick(NUMBERS, random) : pick(cells, random).group();
      String text = replace(whole, pick(cells, random), random.nextInt(5) == 0 ? "" : wrong);
      Files.writeString(table, text);
      List<Object> arguments = new ArrayList<>(List.of("import", "--force", "-o", imported));
      arguments.addAll(tables);
      Cli run = Cli.run(arguments.toArray());
      Files.writeString(table, whole);
      requireNoFault(run, text);
      if (run.exitCode() == 0) {
        assertNotEquals("invalid", Cli.run("check", "--json", imported).get("status"), text);
        read++;
      }
    }
    assertTrue(read > ROUNDS / 4 && read < 2 * ROUNDS, "both outcomes are exercised");
  }

  private List<Path> tablesOf(Path layout) {
    List<Path> tables = new ArrayList<>();
    for (String name : "objects links lines zones regions points rules settings".split(" ")) {
      Path table = folder.resolve(name + ".csv");
      if (Cli.run("export", layout, "--table", name, "-o", table).exitCode() == 0) {
        tables.add(table);
      }
    }
    return tables;
  }

  private static List<Path> cases() throws IOException {
    try (Stream<Path> files = Files.list(Path.of("fixtures/cases/floors-and-rules"))) {
      return files.filter(file -> file.toString().endsWith(".layout")).sorted().toList();
    }
  }

  private static Cli search(String command, Path file) {
    List<Object> arguments = new ArrayList<>(List.of(command.split(" ")));
    arguments.addAll(List.of("--iterations", 20, "--threads", 1, "--json", file));
    return Cli.run(arguments.toArray());
  }

  private static void requireNoFault(Cli run, String input) {
    assertFalse(run.err().contains("a fault in Weber Layout"), run.err() + input);
  }

  /** Changes a number, drops a line, or pins an object. */
  private static String edit(String text, Random random) {
    if (random.nextInt(3) > 0) {
      MatchResult number = pick(NUMBER.matcher(text).results().toList(), random);
      return replace(text, number, pick(NUMBERS, random));
    }
    String line = pick(text.lines().toList(), random);
    return text.replace(line + "\n", line.startsWith("object") ? line + " pinned\n" : "\n");
  }

  private static String replace(String text, MatchResult part, String replacement) {
    return text.substring(0, part.start()) + replacement + text.substring(part.end());
  }

  private static <T> T pick(List<T> options, Random random) {
    return options.get(random.nextInt(options.size()));
  }

  private static String withoutAnnotations(String text) {
    return text.replaceAll("(?m)^@.*\n", "");
  }
}
