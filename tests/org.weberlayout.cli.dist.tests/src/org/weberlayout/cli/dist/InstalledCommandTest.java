package org.weberlayout.cli.dist;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@UnixOnly
class InstalledCommandTest {
  private final Installation installation = Installation.get();

  @TempDir Path folder;

  @Test
  void solvesThroughALinkFromAnotherFolderAndRecordsTheRun() throws IOException {
    Path file = installation.example("sewing-shop", folder);
    Files.createSymbolicLink(folder.resolve("linked"), installation.resolve("bin/weber"));
    String printed = installation.run(folder, "./linked solve --json shop.layout").success();
    assertTrue(printed.startsWith("{\"file\":\"shop.layout\",\"status\":\"optimal\""), printed);
    assertEquals(1, printed.lines().count());
    assertTrue(Files.readString(file).contains("@solution(status = optimal"));
    assertTrue(installation.run(folder, "weber runs").success().contains("SewingShop"));
  }

  @Test
  void namesOutsideAsciiSurviveTheCLocale() throws IOException {
    Files.writeString(
        folder.resolve("shop.layout"), "layout Цех\nline Ряд length 2\nobject Säge length 2\n");
    String command =
        "export LC_ALL=C LANG=C; name=$'\\xd1\\x86.layout'; cp shop.layout $name; weber solve --json $name; cat $name; rm $name";
    String printed = installation.run(folder, command).success();
    assertTrue(
        printed.contains("\"file\":\"ц.layout\"") && printed.contains("\"name\":\"Säge\""),
        printed);
    assertTrue(printed.endsWith("@at(line = Ряд, x = 1)\nobject Säge length 2\n"), printed);
  }

  @Test
  void everyFormatFindsItsLibraries() throws IOException {
    installation.example("pipe-rack", folder);
    String command =
        "set -e; weber solve --method milp --time-limit 1 --dry-run shop.layout || [ $? = 4 ];"
            + " weber solve shop.layout; weber draw shop.layout -o plan.png;"
            + " weber export shop.layout -o shop.xlsx; weber import shop.xlsx -o again.layout";
    installation.run(folder, command).success();
    assertTrue(
        Files.readString(folder.resolve("again.layout")).contains("object Furnace length 10"));
  }

  @Test
  void anUnusableTemporaryFolderCostsNothing() throws IOException {
    installation.example("pipe-rack", folder);
    String command =
        "set -e; export WEBER_OPTS='-Djava.io.tmpdir=missing -Dweber.cache=missing';"
            + " export WEBER_HISTORY=runs.db;"
            + " weber solve -q shop.layout; weber draw shop.layout -o plan.png;"
            + " weber export shop.layout -o shop.xlsx; weber runs";
    Finished run = installation.run(folder, command);
    assertTrue(run.success().contains("PipeRack"), run.out());
    assertEquals("", run.err());
  }

  @Test
  void sqliteIsUnpackedOnceAndAnUnusableCopyCostsNothing() throws IOException {
    installation.example("pipe-rack", folder);
    Path cache = Files.createDirectory(folder.resolve("cache"));
    String command = "WEBER_OPTS=-Dweber.cache=$PWD/cache weber solve -q shop.layout";
    installation.run(folder, command).success();
    Path copy = cache.resolve(System.mapLibraryName("sqlitejdbc"));
    assertTrue(Files.size(copy) > 0);

    Files.write(copy, new byte[0]);
    Finished run = installation.run(folder, command);
    assertTrue(run.success().contains("optimal"), run.out());
    assertFalse(run.err().contains("run history"), run.err());
    assertEquals(0, Files.size(copy));
  }

  @Test
  void classesComeFromTheArchiveAlthoughTheFolderHasASpaceInItsName() throws IOException {
    String command = "XDG_CACHE_HOME=$PWD WEBER_OPTS=-Xlog:class+load:file=loaded weber --version";
    installation.run(folder, command).success();
    String loaded = Files.readString(folder.resolve("loaded"));
    assertTrue(loaded.contains("org.weberlayout.cli.Main source: shared objects file"));
  }

  @Test
  void aMissingJavaGetsAPlainMessage() throws IOException {
    Finished run = installation.run(folder, "JAVA_HOME=$PWD weber --version");
    assertEquals(1, run.exitCode());
    assertTrue(run.err().contains("Point it at Java 17 or newer"), run.err());
  }

  @Test
  void anOldJavaGetsAPlainMessage() throws IOException {
    Path java = Files.createDirectory(folder.resolve("bin")).resolve("java");
    Files.writeString(java, "#!/bin/sh\necho 'java version \"1.8.0_402\"' >&2\n");
    assertTrue(java.toFile().setExecutable(true));
    Finished run = installation.run(folder, "JAVA_HOME=$PWD weber --version");
    assertEquals(1, run.exitCode());
    assertTrue(
        run.err().contains("Java 17 or newer is needed") && run.err().contains("1.8.0_402"),
        run.err());
  }
}
