package org.weberlayout.history;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.time.Duration;
import java.time.Instant;
import java.util.Collection;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.weberlayout.core.model.Effort;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Result;
import org.weberlayout.core.model.Status;
import org.weberlayout.core.text.Decimals;

/** Maps runs and placements to rows and back. */
final class RunRows {
  static final String START = "start";
  static final String RESULT = "result";

  private static final int LOCATION_COLUMNS_OF_SCHEMA_1 = 6;

  private RunRows() {}

  static long insert(Connection connection, FinishedSolve solve, Instant finished)
      throws SQLException {
    String digest = digest(solve.text());
    Sql.update(connection, "INSERT OR IGNORE INTO source VALUES (?, ?)", digest, solve.text());
    Result result = solve.result();
    Sql.update(
        connection,
        "INSERT INTO run VALUES (NULL, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)",
        finished.toString(),
        solve.file(),
        solve.problem().name(),
        solve.problem().fingerprint(),
        solve.problem().objects().size(),
        digest,
        result.method(),
        solve.options(),
        result.status().label(),
        result.cost().map(Decimals::plain).orElse(null),
        result.bound().map(Decimals::plain).orElse(null),
        result.reason().orElse(null),
        result.effort().time().toNanos(),
        result.effort().timeToBest().toNanos(),
        result.effort().iterations());
    long id = Sql.query(connection, "SELECT last_insert_rowid()", row -> row.getLong(1)).get(0);
    insert(connection, id, START, solve.start());
    insert(connection, id, RESULT, result.placement());
    return id;
  }

  private static void insert(Connection connection, long run, String stage, Placement placement)
      throws SQLException {
    for (Map.Entry<String, Location> entry : placement.locations().entrySet()) {
      Location at = entry.getValue();
      Sql.update(
          connection,
          "INSERT INTO location VALUES (?, ?, ?, ?, ?, ?, ?)",
          run,
          stage,
          entry.getKey(),
          at.line().orElse(null),
          Decimals.plain(at.x()),
          Decimals.plain(at.y()),
          at.angle());
    }
  }

  static int delete(Connection connection, Collection<Long> ids) throws SQLException {
    int deleted = 0;
    for (long id : ids) {
      deleted += Sql.update(connection, "DELETE FROM run WHERE id = ?", id);
    }
    Sql.update(connection, "DELETE FROM source WHERE digest NOT IN (SELECT source FROM run)");
    return deleted;
  }

  static Run run(ResultSet row) throws SQLException {
    return new Run(
        row.getLong("id"),
        Instant.parse(row.getString("finished")),
        row.getString("file"),
        row.getString("problem"),
        row.getString("fingerprint"),
        row.getInt("objects"),
        row.getString("method"),
        row.getString("options"),
        Status.valueOf(row.getString("status").toUpperCase(Locale.ROOT)),
        Optional.ofNullable(row.getString("cost")).map(BigDecimal::new),
        Optional.ofNullable(row.getString("bound")).map(BigDecimal::new),
        new Effort(
            Duration.ofNanos(row.getLong("nanos")),
            Duration.ofNanos(row.getLong("nanos_to_best")),
            row.getLong("iterations")));
  }

  static Placement placement(Connection connection, long run, String stage) throws SQLException {
    Map<String, Location> locations = new LinkedHashMap<>();
    Sql.query(
            connection,
            "SELECT * FROM location WHERE run = ? AND stage = ? ORDER BY rowid",
            row -> Map.entry(row.getString("object"), location(row)),
            run,
            stage)
        .forEach(entry -> locations.put(entry.getKey(), entry.getValue()));
    return new Placement(locations);
  }

  static Optional<PastRun> pastRun(Connection connection, long id) throws SQLException {
    Placement placement = placement(connection, id, RESULT);
    List<PastRun> found =
        Sql.query(
            connection,
            "SELECT * FROM run JOIN source ON source = digest WHERE id = ?",
            row -> {
              Run run = run(row);
              Optional<String> reason = Optional.ofNullable(row.getString("reason"));
              Result result =
                  new Result(
                      run.status(),
                      placement,
                      run.cost(),
                      run.bound(),
                      run.method(),
                      run.effort(),
                      reason,
                      List.of());
              return new PastRun(run, row.getString("text"), result);
            },
            id);
    return found.stream().findFirst();
  }

  private static Location location(ResultSet row) throws SQLException {
    return new Location(
        Optional.ofNullable(row.getString("line")),
        new BigDecimal(row.getString("x")),
        new BigDecimal(row.getString("y")),
        row.getMetaData().getColumnCount() > LOCATION_COLUMNS_OF_SCHEMA_1
            ? row.getInt("angle")
            : 0);
  }

  private static String digest(String text) {
    try {
      byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(bytes));
    } catch (NoSuchAlgorithmException impossible) {
      throw new IllegalStateException("every Java has SHA-256", impossible);
    }
  }
}
