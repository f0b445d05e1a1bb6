package org.weberlayout.cli.dist;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.weberlayout.cli.dist.Installation.withoutAnnotations;

import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardWatchEventKinds;
import java.nio.file.WatchService;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever happens to the process, the file is wholly old or wholly new. */
@Timeout(120)
@UnixOnly
class InterruptedWorkTest {
  private static final String SOLVE = "exec weber solve --no-history ";

  private final Installation installation = Installation.get();

  @TempDir Path folder;

  private List<String> listing() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.map(file -> file.getFileName().toString()).toList();
    }
  }

  @Test
  void aSignalStopsTheSearchAndKeepsTheBestPlacement() throws IOException {
    Path file = installation.example("furniture-plant", folder);
    Process process = installation.shell(folder, SOLVE + "--time-limit 1h shop.layout").start();
    assertTrue(process.getErrorStream().read() >= 0, "the first line of progress");
    // Java treats this signal as it does Ctrl-C, which a build in the background has to ignore.
    process.toHandle().destroy();
    assertTrue(Finished.await(process).success().contains("feasible, cost"));
    assertTrue(Files.readString(file).contains("@solution(status = feasible"));
  }

  /** A hall with a rule and a valid placement, too large to be proven before the signal. */
  private Path largeHall() throws IOException {
    StringBuilder text = new StringBuilder("layout Hall\nplane from (0, 0) to (60, 60)\n");
    for (int i = 0; i < 100; i++) {
      text.append("@at(x = %d, y = %d)\n".formatted(i % 10 * 6 + 3, i / 10 * 6 + 3));
      text.append("object M%d length %d width 2 rotatable\n".formatted(i, i % 3 + 3));
      text.append("link M%d -- M%d weight %d\n".formatted(i, (i * 7 + 1) % 100, i % 9 + 1));
    }
    return Files.writeString(folder.resolve("shop.layout"), text + "keep M0 at least 9 from M55\n");
  }

  @ParameterizedTest
  @CsvSource({
    "solve, cost, true",
    "solve --max-moves 30, moved, true",
    "solve --alternatives 3, alternatives, true",
    "moves, steps, false",
    "explain, prices, false"
  })
  void aSignalEndsTheWorkOnAFloorWithWhatItHas(String command, String member, boolean writes)
      throws IOException {
    Path file = largeHall();
    String old = Files.readString(file);
    Process process =
        installation
            .shell(folder, "exec weber " + command + " --json --time-limit 1h shop.layout")
            .start();
    assertTrue(process.getErrorStream().read() >= 0, "the first line of progress");
    process.toHandle().destroy();
    String printed = Finished.await(process).success();
    assertTrue(printed.contains("\"status\":\"feasible\""), printed);
    assertTrue(printed.contains("\"" + member + "\":"), printed);
    assertEquals(writes, !old.equals(Files.readString(file)));
    assertEquals(old.replaceAll("(?m)^@.*\n", ""), withoutAnnotations(file));
    assertTrue(installation.run(folder, "weber check shop.layout").success().contains("feasible"));
    assertEquals(List.of("shop.layout"), listing());
  }

  @ParameterizedTest
  @CsvSource({
    "sewing-shop, ''",
    "gearbox-plant, --iterations 2000 --max-moves 2",
    "machining-line, --iterations 2000 --alternatives 2 --save-alternatives"
  })
  void aProcessKilledAsItStartsWriting(String example, String options) throws Exception {
    Path file = installation.example(example, folder);
    String old = Files.readString(file) + "// padding\n".repeat(400_000);
    Files.writeString(file, old);
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    try (WatchService watcher = FileSystems.getDefault().newWatchService()) {
      folder.register(
          watcher, StandardWatchEventKinds.ENTRY_CREATE, StandardWatchEventKinds.ENTRY_MODIFY);
      Process process = installation.shell(folder, SOLVE + options + " -q shop.layout").start();
      watcher.take();
      process.destroyForcibly().waitFor();
    }
    assertTrue(old.equals(withoutAnnotations(file)), "the text is damaged");
    assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
  }

  @ParameterizedTest
  @CsvSource({"sewing-shop, ''", "gearbox-plant, --time-limit 1"})
  void aDiskThatFillsUp(String example, String options) throws IOException {
    Path file = installation.example(example, folder);
    String old = Files.readString(file);
    // The first run makes the start-up archive, which the limit on file size would cut short.
    Finished run =
        installation.run(
            folder, "weber --version; ulimit -f 1; " + SOLVE + options + " shop.layout");
    assertEquals(1, run.exitCode());
    assertTrue(run.err().contains("the result was not saved"), run.err());
    assertEquals(old, Files.readString(file));
    assertEquals(List.of("shop.layout"), listing());
  }

  @Test
  void aReadOnlyFolder() throws IOException {
    Path file = installation.example("sewing-shop", folder);
    String old = Files.readString(file);
    // Root may write anywhere, until it gives that right up.
    String asUser =
        "$([ $(id -u) = 0 ] && echo setpriv --bounding-set=-dac_override --inh-caps=-dac_override)";
    Finished run =
        installation.run(
            folder,
            "chmod a-w .; "
                + asUser
                + " weber solve --no-history shop.layout; code=$?; chmod u+w .; exit $code");
    assertEquals(1, run.exitCode());
    assertTrue(run.err().contains("permission denied"), run.err());
    assertEquals(old, Files.readString(file));
  }

  @Test
  void twoSolvesOfOneFileAtOnce() throws IOException {
    Path file = installation.example("sewing-shop", folder);
    String old = Files.readString(file);
    Process first = installation.shell(folder, "weber solve --seed 1 shop.layout").start();
    Process second = installation.shell(folder, "weber solve --seed 2 shop.layout").start();
    Finished.await(first).success();
    Finished.await(second).success();
    assertEquals(old, withoutAnnotations(file));
    assertTrue(installation.run(folder, "weber check shop.layout").success().contains("feasible"));
    assertEquals(List.of("shop.layout"), listing());
  }
}
