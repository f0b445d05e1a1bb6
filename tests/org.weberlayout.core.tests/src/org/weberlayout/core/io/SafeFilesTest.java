package org.weberlayout.core.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

@DisabledOnOs(OS.WINDOWS)
class SafeFilesTest {
  private static final byte[] OLD = "old".getBytes(UTF_8);
  private static final byte[] NEW = "new".getBytes(UTF_8);

  @TempDir Path folder;
  private Path file;

  @BeforeEach
  void createFile() throws IOException {
    file = Files.write(folder.resolve("shop.layout"), OLD);
  }

  private List<Path> listing() throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }

  @Test
  void keepsPermissionsAndLeavesNoDraft() throws IOException {
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    assertTrue(SafeFiles.replace(file, OLD, NEW));
    assertEquals("new", Files.readString(file));
    assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    assertEquals(List.of(file), listing());
  }

  /** The last: a folder's default entries, which the old file does not have. */
  @ParameterizedTest
  @EnabledOnOs(OS.LINUX)
  @ValueSource(
      strings = {
        "-m u:nobody:rw shop.layout",
        "-m g:daemon:r,m:- shop.layout",
        "-dm u:nobody:rw ."
      })
  void keepsTheAccessList(String change) throws Exception {
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
    run("setfacl " + change);
    String before = run("getfacl shop.layout");
    assertTrue(SafeFiles.replace(file, OLD, NEW));
    assertEquals(before, run("getfacl shop.layout"));
    assertEquals("new", Files.readString(file));
  }

  private String run(String command) throws Exception {
    Process process =
        new ProcessBuilder(command.split(" "))
            .directory(folder.toFile())
            .redirectErrorStream(true)
            .start();
    String printed = new String(process.getInputStream().readAllBytes(), UTF_8);
    assertEquals(0, process.waitFor(), printed);
    return printed;
  }

  @Test
  void aShorterTextLeavesNothingOfTheOld() throws IOException {
    SafeFiles.write(file, "n".getBytes(UTF_8));
    assertEquals("n", Files.readString(file));
  }

  @Test
  void writesThroughASymbolicLink() throws IOException {
    Path link = Files.createSymbolicLink(folder.resolve("link.layout"), file.getFileName());
    SafeFiles.write(link, NEW);
    assertTrue(Files.isSymbolicLink(link));
    assertEquals("new", Files.readString(file));
  }

  @Test
  void leavesAChangedFileAlone() throws IOException {
    Files.writeString(file, "odd");
    assertFalse(SafeFiles.replace(file, OLD, NEW));
    assertEquals("odd", Files.readString(file));
    assertEquals(List.of(file), listing());
  }

  @Test
  void refusesAReadOnlyFile() throws IOException {
    Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("r--r--r--"));
    IOException failure = assertThrows(IOException.class, () -> SafeFiles.write(file, NEW));
    assertEquals("the file is read-only", SafeFiles.describe(failure));
    assertEquals("old", Files.readString(file));
  }
}
