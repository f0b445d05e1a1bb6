package org.weberlayout.core.io;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.file.FileSystemException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermissions;

/** Makes a draft that the same people may read and write as the file it will replace. */
final class FileAccess {
  private static final Path COPY_COMMAND = Path.of("/bin/cp");

  private FileAccess() {}

  /** No one else can open a draft in it while the draft's own rights are still being set. */
  static void createPrivateFolder(Path folder) throws IOException {
    Files.createDirectory(folder);
    if (isPosix(folder)) {
      try {
        Files.setPosixFilePermissions(folder, PosixFilePermissions.fromString("rwx------"));
      } catch (FileSystemException expected) {
        // A memory stick or a share may have no permissions to set.
      }
    }
  }

  /**
   * Creates the draft with the original's permissions, access list and extended attributes.
   *
   * @return false if it could not be given the original's owner and group
   */
  static boolean createLike(Path original, Path draft) throws IOException {
    if (isPosix(original)) {
      Files.copy(original, draft, StandardCopyOption.COPY_ATTRIBUTES);
      copyAccessList(original, draft);
      PosixFileAttributes was = Files.readAttributes(original, PosixFileAttributes.class);
      PosixFileAttributes is = Files.readAttributes(draft, PosixFileAttributes.class);
      return was.owner().equals(is.owner())
          && was.group().equals(is.group())
          && was.permissions().equals(is.permissions());
    }
    Files.createFile(draft);
    AclFileAttributeView was = Files.getFileAttributeView(original, AclFileAttributeView.class);
    if (was != null) {
      AclFileAttributeView is = Files.getFileAttributeView(draft, AclFileAttributeView.class);
      try {
        is.setAcl(was.getAcl());
        if (!was.getOwner().equals(is.getOwner())) {
          is.setOwner(was.getOwner());
        }
      } catch (FileSystemException notAllowed) {
        return false;
      }
    }
    return true;
  }

  /**
   * Java has no view of POSIX access lists. Its copy carries one over on Linux alone, and keeps the
   * entries that a new file inherits from its folder even where the original has none.
   */
  private static void copyAccessList(Path original, Path draft) throws IOException {
    if (original.getFileSystem() != FileSystems.getDefault() || !Files.isExecutable(COPY_COMMAND)) {
      return;
    }
    try {
      new ProcessBuilder(COPY_COMMAND.toString(), "-p", original.toString(), draft.toString())
          .redirectOutput(ProcessBuilder.Redirect.DISCARD)
          .redirectErrorStream(true)
          .start()
          .waitFor();
    } catch (IOException expected) {
      // Where no process may be started, Java's copy is the best there is.
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new InterruptedIOException("interrupted");
    }
  }

  private static boolean isPosix(Path file) {
    return Files.getFileAttributeView(file, PosixFileAttributeView.class) != null;
  }
}
