package org.weberlayout.history;

import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.DateTimeException;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteErrorCode;
import org.weberlayout.core.io.SafeFiles;

/** Opens the file for one transaction at a time, so that other processes can share it. */
final class Database {
  /** What to do within a transaction. */
  interface Work<T> {
    T run(Connection connection) throws SQLException, HistoryException;
  }

  private static final int LOCK_WAIT_MILLIS = 2_000;
  private static final int SMALLEST_DATABASE_BYTES = 512;
  private static final String DAMAGED = "it is damaged; move it away to start a new one";

  private final Path file;

  Database(Path file) {
    this.file = file.toAbsolutePath();
  }

  /** Loads the driver's classes and native code by making the tables in memory. */
  static void preload() {
    try {
      NativeLibrary.load(NativeLibrary.usualFolder());
      try (Connection connection = new SQLiteConfig().createConnection("jdbc:sqlite::memory:")) {
        Schema.update(connection, true);
      }
    } catch (HistoryException | SQLException failure) {
      // The first real use tries a spare folder too, and reports it if that fails.
    }
  }

  /** Reading creates no file: where there is none, the answer is {@code absent}. */
  <T> T read(T absent, Work<T> work) throws HistoryException {
    return Files.exists(file) ? transact(SQLiteConfig.TransactionMode.DEFERRED, work) : absent;
  }

  <T> T write(Work<T> work) throws HistoryException {
    return transact(SQLiteConfig.TransactionMode.IMMEDIATE, work);
  }

  /** Writes the file anew without its free pages, where deleted text may still be readable. */
  void compact() throws HistoryException {
    connect(true, connection -> Sql.update(connection, "VACUUM"));
  }

  private <T> T transact(SQLiteConfig.TransactionMode mode, Work<T> work) throws HistoryException {
    boolean toWrite = mode == SQLiteConfig.TransactionMode.IMMEDIATE;
    return connect(
        toWrite,
        connection -> {
          // Not by auto-commit, whose commit at once begins the next transaction and takes its
          // lock.
          Sql.update(connection, "BEGIN " + mode.getValue());
          Schema.update(connection, toWrite);
          T answer = work.run(connection);
          Sql.update(connection, "COMMIT");
          return answer;
        });
  }

  private <T> T connect(boolean toWrite, Work<T> work) throws HistoryException {
    SQLiteConfig config = new SQLiteConfig();
    config.setBusyTimeout(LOCK_WAIT_MILLIS);
    config.enforceForeignKeys(true);
    config.setPragma(SQLiteConfig.Pragma.SECURE_DELETE, "true");
    config.setTempStore(SQLiteConfig.TempStore.MEMORY);
    try {
      prepareFile(toWrite);
      NativeLibrary.load(file.getParent());
      try (Connection connection = config.createConnection(address(file.toUri()))) {
        return work.run(connection);
      }
    } catch (SQLException failure) {
      throw unusable(describe(failure), failure);
    } catch (IOException failure) {
      throw unusable(SafeFiles.describe(failure), failure);
    } catch (HistoryException failure) {
      throw unusable(failure.getMessage(), failure);
    } catch (IllegalArgumentException | DateTimeException unreadableValue) {
      throw unusable(DAMAGED, unreadableValue);
    }
  }

  /**
   * A URI, because the driver would read a "?" in a plain path as the start of settings. SQLite
   * takes no host there, so the server of a UNC path becomes part of the path.
   */
  static String address(URI file) {
    String server = file.getRawAuthority() == null ? "" : "//" + file.getRawAuthority();
    return "jdbc:sqlite:file://" + server + file.getRawPath();
  }

  private void prepareFile(boolean toWrite) throws IOException, HistoryException {
    if (!Files.exists(file)) {
      if (!Files.isDirectory(file.getParent())) {
        Files.createDirectories(file.getParent());
      }
      return;
    }
    if (toWrite) {
      SafeFiles.requireWritable(file);
    }
    // SQLite takes a file of one byte for an empty database, and would overwrite it.
    long size = Files.size(file);
    if (size > 0 && size < SMALLEST_DATABASE_BYTES) {
      throw new HistoryException(DAMAGED);
    }
  }

  private static String describe(SQLException failure) {
    return switch (SQLiteErrorCode.getErrorCode(failure.getErrorCode() & 0xff)) {
      case SQLITE_BUSY, SQLITE_LOCKED -> "another program has locked it";
      case SQLITE_READONLY -> "it is read-only";
      case SQLITE_CORRUPT, SQLITE_NOTADB -> DAMAGED;
      case SQLITE_FULL -> "the disk is full";
      case SQLITE_CANTOPEN -> "it cannot be opened";
      default -> failure.getMessage();
    };
  }

  private HistoryException unusable(String why, Throwable cause) {
    return new HistoryException("cannot use the run history " + file + ": " + why, cause);
  }
}
