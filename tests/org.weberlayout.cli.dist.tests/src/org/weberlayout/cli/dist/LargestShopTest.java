package org.weberlayout.cli.dist;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Large input in a heap of 512 MB. */
class LargestShopTest {
  private static final String SMALL_HEAP = "export WEBER_OPTS=-Xmx512m; ";
  private static final String START = "layout Big\nline L length 1e6\n";

  private final Installation installation = Installation.get();

  @TempDir Path folder;

  private static String numbered(int count, String statement) {
    return IntStream.range(0, count)
        .mapToObj(i -> statement.replace("#", Integer.toString(i)) + "\n")
        .collect(Collectors.joining());
  }

  @Test
  void eachLimitIsRefusedByName() throws IOException {
    Files.writeString(folder.resolve("1.layout"), START + numbered(500_000, "object X# length 1"));
    Files.writeString(folder.resolve("2.layout"), START + numbered(2_001, "point P# at (#, 0)"));
    Files.writeString(folder.resolve("3.layout"), START + numbered(200, "line L# length 1"));
    Files.writeString(folder.resolve("4.layout"), START + " ".repeat(33 << 20));
    Files.writeString(folder.resolve("5.layout"), START + "object X length 1e999999999");
    Finished run = installation.run(folder, SMALL_HEAP + "weber check --json ?.layout");
    assertEquals(1, run.exitCode());
    assertEquals("", run.err());
    assertEquals(
        List.of(true, true, true, true, true),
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
