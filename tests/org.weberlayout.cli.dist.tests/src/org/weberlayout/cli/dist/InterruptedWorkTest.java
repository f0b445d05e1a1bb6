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

/** Whatever happens to the process, the file is wholly old or wholly new. */
@Timeout(120)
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

  @Test
  void aProcessKilledAsItStartsWriting() throws Exception {
    Path file = installation.example("sewing-shop", folder);
    String old = Files.readString(file) + "// padding\n".repeat(400_000);
    Files.writeString(file, old);
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    try (WatchService watcher = FileSystems.getDefault().newWatchService()) {
      folder.register(
          watcher, StandardWatchEventKinds.ENTRY_CREATE, StandardWatchEventKinds.ENTRY_MODIFY);
      Process process = installation.shell(folder, SOLVE + "-q shop.layout").start();
      watcher.take();
      process.destroyForcibly().waitFor();
    }
    assertTrue(old.equals(withoutAnnotations(file)), "the text is damaged");
    assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
  }

  @Test
  void aDiskThatFillsUp() throws IOException {
    Path file = installation.example("sewing-shop", folder);
    String old = Files.readString(file);
    // The first run makes the start-up archive, which the limit on file size would cut short.
    Finished run =
        installation.run(folder, "weber --version; ulimit -f 1; " + SOLVE + "shop.layout");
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
