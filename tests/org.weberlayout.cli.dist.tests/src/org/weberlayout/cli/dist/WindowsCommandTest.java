package org.weberlayout.cli.dist;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.OpenOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@EnabledOnOs(OS.WINDOWS)
class WindowsCommandTest {
  private static final String SHOP = "layout Цех\nline Ряд length 2\nobject Säge length 2\n";

  @TempDir Path folder;

  @BeforeEach
  void writeShop() throws IOException {
    Files.writeString(folder.resolve("shop.layout"), SHOP);
  }

  private ProcessBuilder batch(String... lines) throws IOException {
    Files.writeString(folder.resolve("run.cmd"), "@echo off\r\n" + String.join("\r\n", lines));
    ProcessBuilder builder = new ProcessBuilder("cmd", "/d", "/c", ".\\run.cmd");
    builder.environment().put("WEBER", Installation.BUILT.resolve("bin/weber.cmd").toString());
    builder.environment().put("WEBER_HISTORY", folder.resolve("runs.db").toString());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    return builder.directory(folder.toFile());
  }

  /** By files, because Java cannot read a process's pipes under Wine. */
  private Finished run(ProcessBuilder builder) throws IOException {
    Path out = folder.resolve("out.txt");
    Path err = folder.resolve("err.txt");
    Process process = builder.redirectOutput(out.toFile()).redirectError(err.toFile()).start();
    int exitCode = process.onExit().join().exitValue();
    // Not by readString, which would refuse what cmd itself prints in another code page.
    return new Finished(
        exitCode,
        new String(Files.readAllBytes(out), StandardCharsets.UTF_8),
        new String(Files.readAllBytes(err), StandardCharsets.UTF_8));
  }

  /** The arguments go by a variable, since a batch file is read in the console's code page. */
  private Finished weber(String arguments) throws IOException {
    ProcessBuilder builder = batch("\"%WEBER%\" %ARGUMENTS%");
    builder.environment().put("ARGUMENTS", arguments);
    return run(builder);
  }

  @Test
  void solvesAFileWhoseNameIsInNoAnsiCodePage() throws IOException {
    String name = "цех 工場 hală (old & new!).layout";
    Path file = Files.writeString(folder.resolve(name), SHOP);
    String printed = weber("solve --json \"" + name + "\"").success();
    assertTrue(printed.contains("\"file\":\"" + name + "\""), printed);
    assertTrue(Files.readString(file).contains("@at(line = Ряд, x = 1)"));
    assertTrue(weber("runs").success().contains("Цех"));
    assertEquals(2, weber("check --json *.layout").success().lines().count());
  }

  @Test
  void aWorkbookThatIsOpenElsewhereIsNamedAsSuchAndKept() throws Exception {
    weber("export shop.layout -o shop.xlsx").success();
    Path workbook = folder.resolve("shop.xlsx");
    byte[] before = Files.readAllBytes(workbook);
    FileChannel excel =
        FileChannel.open(
            workbook, StandardOpenOption.WRITE, share("NOSHARE_WRITE"), share("NOSHARE_DELETE"));
    try (excel) {
      Finished run = weber("export shop.layout -o shop.xlsx");
      assertEquals(1, run.exitCode());
      assertTrue(run.err().contains("shop.xlsx: it is open in another program"), run.err());
      weber("import shop.xlsx -o again.layout").success();
    }
    assertArrayEquals(before, Files.readAllBytes(workbook));
    try (Stream<Path> files = Files.list(folder)) {
      assertFalse(files.anyMatch(file -> file.toString().endsWith(".tmp")));
    }
  }

  /** By name, because the compiler warns of the JDK's extended options. */
  private static OpenOption share(String name) throws ReflectiveOperationException {
    return (OpenOption)
        Class.forName("com.sun.nio.file.ExtendedOpenOption").getField(name).get(null);
  }

  @Test
  void leavesTheCodePageAsItWas() throws IOException {
    Finished run = run(batch("chcp 850", "call \"%WEBER%\" --version", "chcp"));
    assertTrue(run.out().matches("(?s).*Weber Layout.*850\\W*"), run.out() + run.err());
  }

  @Test
  void aWildcardThatMatchesNothingIsWrongUsage() throws IOException {
    Finished run = weber("check none*.layout");
    assertEquals(2, run.exitCode());
    assertTrue(run.err().contains("no file matches 'none*.layout'"), run.err());
  }

  @Test
  void aMissingJavaGetsAPlainMessage() throws IOException {
    Finished run = run(batch("set JAVA_HOME=%CD%", "\"%WEBER%\" --version"));
    assertEquals(1, run.exitCode());
    assertTrue(run.err().contains("Java 17 or newer is needed"), run.err());
  }
}
