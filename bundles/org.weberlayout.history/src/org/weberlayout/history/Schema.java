package org.weberlayout.history;

import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;

/** The tables of the run database, and the steps that bring an older file up to date. */
final class Schema {
  /** "Webr": tells our file from another program's. */
  private static final int APPLICATION_ID = 0x57656272;

  /** Step n leads from version n to n + 1. Add steps; never change one that was released. */
  private static final List<List<String>> STEPS =
      List.of(
          List.of(
              "PRAGMA application_id = " + APPLICATION_ID,
              "CREATE TABLE source (digest TEXT PRIMARY KEY, text TEXT NOT NULL)",
              // Costs and coordinates are text, because REAL would round them.
              """
              CREATE TABLE run (
                id INTEGER PRIMARY KEY AUTOINCREMENT, finished TEXT NOT NULL, file TEXT NOT NULL,
                problem TEXT NOT NULL, fingerprint TEXT NOT NULL, objects INTEGER NOT NULL,
                source TEXT NOT NULL REFERENCES source, method TEXT NOT NULL, options TEXT NOT NULL,
                status TEXT NOT NULL, cost TEXT, bound TEXT, reason TEXT, nanos INTEGER NOT NULL,
                nanos_to_best INTEGER NOT NULL, iterations INTEGER NOT NULL)
              """,
              """
              CREATE TABLE location (
                run INTEGER NOT NULL REFERENCES run ON DELETE CASCADE, stage TEXT NOT NULL,
                object TEXT NOT NULL, line TEXT, x TEXT NOT NULL, y TEXT NOT NULL)
              """,
              "CREATE INDEX location_by_run ON location (run)",
              "CREATE INDEX run_by_source ON run (source)"),
          List.of("ALTER TABLE location ADD COLUMN angle INTEGER NOT NULL DEFAULT 0"));

  private Schema() {}

  /**
   * Runs within the caller's transaction, so that two first users cannot both create the tables.
   * Reading leaves an older file as it is, since it may be read-only.
   */
  static void update(Connection connection, boolean toWrite) throws SQLException, HistoryException {
    try (Statement statement = connection.createStatement()) {
      int version = number(statement, "PRAGMA user_version");
      boolean blank = version == 0 && number(statement, "SELECT count(*) FROM sqlite_master") == 0;
      if (!blank && number(statement, "PRAGMA application_id") != APPLICATION_ID) {
        throw new HistoryException("it belongs to another program");
      }
      if (version < 0 || version > STEPS.size()) {
        throw new HistoryException("it was written by a newer Weber Layout");
      }
      for (; (toWrite || blank) && version < STEPS.size(); version++) {
        for (String sql : STEPS.get(version)) {
          statement.execute(sql);
        }
        statement.execute("PRAGMA user_version = " + (version + 1));
      }
    }
  }

  private static int number(Statement statement, String query) throws SQLException {
    try (ResultSet row = statement.executeQuery(query)) {
      row.next();
      return row.getInt(1);
    }
  }
}
