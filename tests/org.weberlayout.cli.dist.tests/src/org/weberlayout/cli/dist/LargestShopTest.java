package org.weberlayout.cli.dist;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Large input in a heap of 512 MB. */
@UnixOnly
class LargestShopTest {
  private static final String SMALL_HEAP = "export WEBER_OPTS=-Xmx512m; ";
  private static final String START = "layout Big\nline L length 1e6\n";
  private static final String FLOOR = "layout Big\nplane from (0, 0) to (200, 160)\n";

  private final Installation installation = Installation.get();

  @TempDir Path folder;

  private static String numbered(int count, String statement) {
    return IntStream.range(0, count)
        .mapToObj(i -> statement.replace("#", Integer.toString(i)) + "\n")
        .collect(Collectors.joining());
  }

  private static String names(int from, int to) {
    return IntStream.range(from, to).mapToObj(i -> "X" + i).collect(Collectors.joining(", "));
  }

  /** As many objects and rules as a file may have, in a valid placement with links to shorten. */
  private static String largest(String kind) {
    boolean floor = kind.equals("floor");
    StringBuilder text = new StringBuilder(floor ? FLOOR : START);
    for (int i = 0; i < 2_000; i++) {
      text.append(
          floor
              ? "@at(x = %d, y = %d)\nobject X%d length 2 width 1 rotatable\n"
                  .formatted(i % 50 * 4 + 2, i / 50 * 4 + 2, i)
              : "@at(line = L, x = %d)\nobject X%d length 2\n".formatted(i * 4 + 2, i));
      text.append("link X%d -- X%d weight %d\n".formatted(i, (i * 7 + 1) % 2_000, i % 9 + 1));
    }
    return text + "keep " + names(0, 200) + " at least 1 from " + names(200, 700) + "\n";
  }

  @ParameterizedTest
  @CsvSource({
    "floor, solve --dry-run --alternatives 2, alternatives",
    "floor, solve --dry-run --max-moves 3, moved",
    "floor, moves, steps",
    "floor, explain, prices",
    "line, moves, steps",
    "line, explain, prices"
  })
  @Timeout(120)
  void theLargestProblemGetsAnAnswer(String kind, String command, String member)
      throws IOException {
    Files.writeString(folder.resolve("big.layout"), largest(kind));
    Finished run =
        installation.run(
            folder, SMALL_HEAP + "weber " + command + " --json -q --time-limit 1 big.layout");
    String printed = run.success();
    assertEquals("", run.err());
    assertTrue(printed.contains("\"status\":\"feasible\""), printed);
    assertTrue(printed.contains("\"" + member + "\":["), printed);
  }

  @Test
  void theQuestionsRefuseAFileOverALimitByName() throws IOException {
    Files.writeString(folder.resolve("big.layout"), largest("floor") + "keep X0 before X1\n");
    for (String command : List.of("moves", "explain")) {
      Finished run = installation.run(folder, SMALL_HEAP + "weber " + command + " big.layout");
      assertEquals(1, run.exitCode());
      assertTrue(run.err().contains("too many rules: the limit is 100000"), run.err());
    }
  }

  @Test
  void eachLimitIsRefusedByName() throws IOException {
    Files.writeString(folder.resolve("1.layout"), START + numbered(500_000, "object X# length 1"));
    Files.writeString(folder.resolve("2.layout"), START + numbered(2_001, "point P# at (#, 0)"));
    Files.writeString(folder.resolve("3.layout"), START + numbered(200, "line L# length 1"));
    Files.writeString(folder.resolve("4.layout"), START + " ".repeat(33 << 20));
    Files.writeString(folder.resolve("5.layout"), START + "object X length 1e999999999");
    String full = FLOOR + numbered(2_000, "object X# length 1 width 1");
    String all = names(0, 2_000);
    Files.writeString(folder.resolve("6.layout"), full + "object Y length 1 width 1");
    Files.writeString(
        folder.resolve("7.layout"), full + numbered(2_001, "region R# from (0, 0) to (9, 9)"));
    Files.writeString(
        folder.resolve("8.layout"), full + numbered(50, "keep " + all + " within # of " + all));
    Files.writeString(folder.resolve("9.layout"), full + numbered(500_000, "keep X0 before X1"));
    Finished run = installation.run(folder, SMALL_HEAP + "weber check --json ?.layout");
    assertEquals(1, run.exitCode());
    assertEquals("", run.err());
    assertEquals(
        Collections.nCopies(9, true),
        run.out().lines().map(line -> line.contains("\"code\":\"limit\"")).toList());
  }

  @Test
  void anExactSearchThatOutgrowsTheHeapStepsBack() throws IOException {
    installation.run(folder, "weber generate --objects 26 --zones 6 -o big.layout").success();
    String solve = "weber solve --json --dry-run --threads 1 --iterations 2000000 big.layout";
    String note = "stepped back for lack of memory";
    String cramped = installation.run(folder, "export WEBER_OPTS=-Xmx48m; " + solve).success();
    assertTrue(cramped.contains(note) && cramped.contains("\"status\":\"feasible\""), cramped);
    String ample = installation.run(folder, "export WEBER_OPTS=-Xmx1g; " + solve).success();
    assertTrue(!ample.contains(note) && ample.contains("\"status\":\"optimal\""), ample);
  }
}
