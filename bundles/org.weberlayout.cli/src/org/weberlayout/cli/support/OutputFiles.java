package org.weberlayout.cli.support;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.weberlayout.core.io.SafeFiles;

/** Writes a command's output whole or not at all. */
public final class OutputFiles {
  private OutputFiles() {}

  public static void write(Path file, byte[] content) throws Refusal {
    try {
      SafeFiles.write(file, content);
    } catch (IOException failure) {
      throw Refusal.invalid("cannot write " + file + ": " + SafeFiles.describe(failure));
    }
  }

  /** {@code NAME.TAG.layout}, or {@code NAME.TAG-2.layout} and so on where that is taken. */
  public static Path freeNameBeside(Path file, String tag) {
    String stem = file.getFileName().toString().replaceFirst("\\.layout$", "") + "." + tag;
    Path free = file.resolveSibling(stem + ".layout");
    for (int number = 2; Files.exists(free, LinkOption.NOFOLLOW_LINKS); number++) {
      free = file.resolveSibling(stem + "-" + number + ".layout");
    }
    return free;
  }

  /** Whether writing the one would replace the other; false where either is missing. */
  public static boolean isSame(Path one, Path other) {
    try {
      return Files.isSameFile(one, other);
    } catch (IOException oneIsMissing) {
      return false;
    }
  }

  /** For a {@code .layout} file, which may hold someone's work. */
  public static void requireNew(Path file, boolean force) throws Refusal {
    if (!force && Files.exists(file, LinkOption.NOFOLLOW_LINKS)) {
      throw Refusal.invalid(file + " exists; add --force to replace it");
    }
  }
}
