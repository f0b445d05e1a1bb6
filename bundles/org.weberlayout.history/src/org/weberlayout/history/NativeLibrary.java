package org.weberlayout.history;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.sqlite.SQLiteJDBCLoader;
import org.sqlite.util.LibraryLoaderUtil;
import org.weberlayout.core.io.SafeFiles;

/** Loads SQLite's native code, which the driver must first unpack into some folder. */
final class NativeLibrary {
  private static final String FOLDER_PROPERTY = "org.sqlite.tmpdir";

  /** A folder, named by the start script for each build, that keeps the code between runs. */
  private static final String CACHE_PROPERTY = "weber.cache";

  /** Held, because a logger that is collected forgets its level. */
  private static final Logger DRIVER_LOG = Logger.getLogger("org.sqlite");

  private static boolean loaded;

  private NativeLibrary() {}

  static Path usualFolder() {
    return Path.of(System.getProperty(FOLDER_PROPERTY, System.getProperty("java.io.tmpdir")));
  }

  /** The temporary folder may be missing, read-only, full, or mounted so that nothing runs. */
  static synchronized void load(Path spareFolder) throws HistoryException {
    if (loaded) {
      return;
    }
    // The driver logs each failed attempt with its stack trace.
    DRIVER_LOG.setLevel(Level.OFF);
    useKeptCopy();
    Path usual = usualFolder();
    Throwable cause = null;
    for (Path folder : List.of(usual, spareFolder)) {
      if (Files.isDirectory(folder) && Files.isWritable(folder)) {
        System.setProperty(FOLDER_PROPERTY, folder.toString());
        try {
          loaded = SQLiteJDBCLoader.initialize();
          return;
        } catch (Exception | LinkageError failure) {
          cause = failure;
        }
      }
    }
    throw new HistoryException(
        "SQLite runs neither from the temporary folder " + usual + " nor from " + spareFolder,
        cause);
  }

  /** Where the copy cannot be made or run, the driver unpacks one of its own. */
  private static void useKeptCopy() {
    String cache = System.getProperty(CACHE_PROPERTY, "");
    if (cache.isEmpty()) {
      return;
    }
    Path copy = Path.of(cache, LibraryLoaderUtil.getNativeLibName());
    if (Files.exists(copy) || unpack(copy)) {
      System.setProperty("org.sqlite.lib.path", cache);
    }
  }

  private static boolean unpack(Path copy) {
    String resource =
        LibraryLoaderUtil.getNativeLibResourcePath() + "/" + LibraryLoaderUtil.getNativeLibName();
    try (InputStream packed = SQLiteJDBCLoader.class.getResourceAsStream(resource)) {
      if (packed != null) {
        SafeFiles.write(copy, packed.readAllBytes());
      }
      return packed != null;
    } catch (IOException failure) {
      return false;
    }
  }
}
