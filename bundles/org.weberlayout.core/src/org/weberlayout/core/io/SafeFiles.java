package org.weberlayout.core.io;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Arrays;
import java.util.Locale;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Writes a file beside its target and renames it, so that the target is always wholly old or wholly
 * new. Symbolic links are followed; owner, permissions and access lists are kept.
 */
public final class SafeFiles {
  private static final int LONGEST_LINK_CHAIN = 40;

  private SafeFiles() {}

  /** Creates or replaces the file. */
  public static void write(Path file, byte[] content) throws IOException {
    writeIf(file, content, target -> true);
  }

  /**
   * Replaces the file only if it still holds {@code expected}, which is checked just before the
   * rename.
   *
   * @return false if the file has changed or is gone, and so was left alone
   */
  public static boolean replace(Path file, byte[] expected, byte[] content) throws IOException {
    return Files.exists(file) && writeIf(file, content, target -> holds(target, expected));
  }

  /** The cause of a failed read or write in plain words, without the path. */
  public static String describe(IOException failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or folder";
    }
    if (SharingViolations.caused(failure)) {
      return "it is open in another program, such as Excel; close it there and try again";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    if (reason == null || reason.isEmpty()) {
      return failure instanceof AccessDeniedException ? "permission denied" : "the system refused";
    }
    return reason.substring(0, 1).toLowerCase(Locale.ROOT) + reason.substring(1);
  }

  private interface Precondition {
    boolean holdsFor(Path target) throws IOException;
  }

  private static boolean writeIf(Path file, byte[] content, Precondition precondition)
      throws IOException {
    Path target = followLinks(file.toAbsolutePath());
    requireWritable(target);
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path scratch = target.resolveSibling(".weber-" + unique + ".tmp");
    boolean exists = Files.exists(target);
    Path draft = exists ? scratch.resolve(target.getFileName()) : scratch;
    try {
      if (exists) {
        FileAccess.createPrivateFolder(scratch);
      } else {
        Files.createFile(draft);
      }
      boolean sameAccess = !exists || FileAccess.createLike(target, draft);
      overwrite(draft, content);
      if (!precondition.holdsFor(target)) {
        return false;
      }
      if (sameAccess || !tryOverwrite(target, content)) {
        Files.move(
            draft, target, StandardCopyOption.ATOMIC_MOVE, StandardCopyOption.REPLACE_EXISTING);
      }
      return true;
    } finally {
      Files.deleteIfExists(draft);
      Files.deleteIfExists(scratch);
    }
  }

  /**
   * Only an administrator may give a file away, so a rename would take a colleague's file from
   * them. Should this write fail halfway, the draft holds the whole text and takes the file's
   * place.
   */
  private static boolean tryOverwrite(Path target, byte[] content) {
    try {
      overwrite(target, content);
      return true;
    } catch (IOException failure) {
      return false;
    }
  }

  private static void overwrite(Path file, byte[] content) throws IOException {
    try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
      ByteBuffer buffer = ByteBuffer.wrap(content);
      while (buffer.hasRemaining()) {
        channel.write(buffer);
      }
      channel.truncate(content.length).force(true);
    }
  }

  private static boolean holds(Path file, byte[] expected) throws IOException {
    try {
      return Files.size(file) == expected.length
          && Arrays.equals(Files.readAllBytes(file), expected);
    } catch (NoSuchFileException gone) {
      return false;
    }
  }

  private static Path followLinks(Path file) throws IOException {
    Path target = file;
    for (int step = 0; Files.isSymbolicLink(target); step++) {
      if (step == LONGEST_LINK_CHAIN) {
        throw new FileSystemException(file.toString(), null, "its symbolic links form a loop");
      }
      target = target.resolveSibling(Files.readSymbolicLink(target));
    }
    return target;
  }

  /** Refuses a device or a read-only file, which a rename or an administrator could replace. */
  public static void requireWritable(Path target) throws IOException {
    if (!Files.exists(target)) {
      return;
    }
    if (!Files.isRegularFile(target)) {
      throw new FileSystemException(target.toString(), null, "it is not a regular file");
    }
    PosixFileAttributeView view = Files.getFileAttributeView(target, PosixFileAttributeView.class);
    boolean markedReadOnly =
        view != null
            && !view.readAttributes().permissions().contains(PosixFilePermission.OWNER_WRITE);
    if (markedReadOnly || !Files.isWritable(target)) {
      throw new AccessDeniedException(target.toString(), null, "the file is read-only");
    }
  }
}
