package org.weberlayout.history;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.sqlite.SQLiteJDBCLoader;

/** Loads SQLite's native code, which the driver must first unpack into some folder. */
final class NativeLibrary {
  private static final String FOLDER_PROPERTY = "org.sqlite.tmpdir";

  /** Held, because a logger that is collected forgets its level. */
  private static final Logger DRIVER_LOG = Logger.getLogger("org.sqlite");

  private static boolean loaded;

  private NativeLibrary() {}

  static void tryUsualFolder() {
    try {
      load(Path.of(usualFolder()));
    } catch (HistoryException failure) {
      // The first real use tries a spare folder too, and reports it if that fails.
    }
  }

  private static String usualFolder() {
    return System.getProperty(FOLDER_PROPERTY, System.getProperty("java.io.tmpdir"));
  }

  /** The temporary folder may be missing, read-only, full, or mounted so that nothing runs. */
  static synchronized void load(Path spareFolder) throws HistoryException {
    if (loaded) {
      return;
    }
    // The driver logs each failed attempt with its stack trace.
    DRIVER_LOG.setLevel(Level.OFF);
    String usual = usualFolder();
    Throwable cause = null;
    for (String folder : List.of(usual, spareFolder.toString())) {
      if (Files.isDirectory(Path.of(folder)) && Files.isWritable(Path.of(folder))) {
        System.setProperty(FOLDER_PROPERTY, folder);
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
}
