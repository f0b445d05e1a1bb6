package org.weberlayout.sirius;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The product's start script, with a stand-in for Java that notes how it was called. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  private static final Path BIN = Path.of("../../releng/org.weberlayout.product/bin");
  private static final String JAVA =
      """
      #!/bin/sh
      case $* in
        *-version*) echo 'openjdk version "17.0.1"' >&2; exit ;;
      esac
      echo "$*" >>calls
      case $* in
        *file:broken*) echo 'No repository found.'; exit 13 ;;
        *-repository*) echo org.eclipse.sirius.ui.properties,7.5.0 >>configuration/org.eclipse.equinox.simpleconfigurator/bundles.info ;;
      esac
      """;

  @TempDir Path home;

  @BeforeEach
  void unpack() throws IOException {
    Path configuration = home.resolve("configuration");
    Path bundles = configuration.resolve("org.eclipse.equinox.simpleconfigurator");
    for (Path folder : List.of(bundles, home.resolve("plugins"), home.resolve("bin"))) {
      Files.createDirectories(folder);
    }
    Files.writeString(bundles.resolve("bundles.info"), "org.weberlayout.sirius,0.1.0\n");
    Files.copy(BIN.resolve("weber-layout"), home.resolve("weber-layout"));
    Files.copy(
        BIN.resolve("../../org.weberlayout.cli.dist/bin/find-java.sh"),
        configuration.resolve("find-java.sh"));
    Files.writeString(configuration.resolve("sirius-repositories.txt"), "file:default\n");
    assertTrue(Files.writeString(home.resolve("bin/java"), JAVA).toFile().setExecutable(true));
  }

  /** Returns the calls of Java, the exit code having been as expected. */
  private List<String> start(int exitCode, String... options) throws Exception {
    Files.writeString(home.resolve("calls"), "");
    List<String> command = new ArrayList<>(List.of("sh", "weber-layout"));
    command.addAll(List.of(options));
    ProcessBuilder builder = new ProcessBuilder(command).directory(home.toFile());
    builder
        .environment()
        .putAll(
            Map.of(
                "JAVA_HOME",
                home.toString(),
                "HOME",
                home.toString(),
                "DISPLAY",
                ":0",
                "WEBER_OPTS",
                ""));
    builder.redirectErrorStream(true).redirectOutput(home.resolve("said").toFile());
    assertEquals(exitCode, builder.start().waitFor());
    return Files.readAllLines(home.resolve("calls"));
  }

  @Test
  void siriusIsInstalledOnceAndTheWorkbenchStarts() throws Exception {
    List<String> first = start(0, "--sirius", "file:mine");
    assertEquals(2, first.size());
    assertTrue(first.get(0).endsWith("sirius-install.args -repository file:mine"), first.get(0));
    assertEquals(first.subList(1, 2), start(0, "--sirius", "file:mine"));
  }

  @Test
  void theRepositoryMayBeLeftOutAndNothingIsInstalledUnasked() throws Exception {
    assertEquals(1, start(0).size());
    List<String> calls = start(0, "--sirius", "--workspace", "mine");
    assertTrue(calls.get(0).endsWith("-repository file:default"), calls.get(0));
    assertTrue(calls.get(1).endsWith("/mine"), calls.get(1));
  }

  @Test
  void aFailedInstallationSaysWhyAndStartsNothing() throws Exception {
    assertEquals(1, start(1, "--sirius=file:broken").size());
    assertTrue(Files.readString(home.resolve("said")).contains("No repository found."));
  }

  @Test
  void nothingRunsSiriusHeadlessOrAdmitsAnotherVersion() throws Exception {
    assertFalse(start(0).get(0).contains("headless"));
    for (String file :
        List.of(
            "weber-layout.cmd",
            "../../../tests/org.weberlayout.sirius.integration.tests/pom.xml")) {
      assertFalse(Files.readString(BIN.resolve(file)).contains("awt.headless"), file);
    }
    String range = "x.version >= version('7.4') && x.version < version('7.6')";
    assertEquals(
        3,
        Files.readAllLines(BIN.resolve("sirius-install.args")).stream()
            .filter(line -> line.contains(range))
            .count());
    assertEquals(
        3,
        Files.readAllLines(Path.of("../../features/org.weberlayout.sirius.feature/p2.inf")).stream()
            .filter(line -> line.endsWith(".range = [7.4.0,7.6.0)"))
            .count());
  }
}
