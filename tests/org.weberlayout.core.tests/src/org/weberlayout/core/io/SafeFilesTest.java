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
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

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
