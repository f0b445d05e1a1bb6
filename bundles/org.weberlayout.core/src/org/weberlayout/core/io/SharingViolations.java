package org.weberlayout.core.io;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Objects;

/**
 * Tells when Windows refused a file because another program holds it open. Java reports a rename
 * over such a file as a lack of rights, and the rest in the language of the system.
 */
final class SharingViolations {
  private static final boolean WINDOWS = System.getProperty("os.name").startsWith("Windows");

  private SharingViolations() {}

  static boolean caused(IOException failure) {
    if (!WINDOWS || !(failure instanceof FileSystemException system) || system.getFile() == null) {
      return false;
    }
    Path file = Path.of(Objects.requireNonNullElse(system.getOtherFile(), system.getFile()));
    if (!Files.isRegularFile(file)) {
      return false;
    }
    try {
      FileChannel.open(file, StandardOpenOption.WRITE).close();
      return false;
    } catch (IOException refused) {
      // Missing rights and missing files have subclasses of their own.
      return refused.getClass() == FileSystemException.class;
    }
  }
}
