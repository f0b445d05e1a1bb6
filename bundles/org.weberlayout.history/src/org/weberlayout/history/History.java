package org.weberlayout.history;

import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Result;
import org.weberlayout.dsl.document.LayoutDocument;

/** Past solves in an SQLite file. Any number of threads and processes may share one. */
public final class History {
  private final Database database;

  public History(Path file) {
    database = new Database(file);
  }

  /** The user's own database, which {@code WEBER_HISTORY} can move. */
  public static History ofUser() {
    return new History(DefaultLocation.find());
  }

  /** Loads the driver ahead of its first use, if it can. No database is touched. */
  public static void preload() {
    Database.preload();
  }

  /** Returns the number of the new run. */
  public long record(String file, LayoutDocument solved, String options, Result result)
      throws HistoryException {
    return record(
        new FinishedSolve(
            file,
            solved.text(),
            solved.problem().orElseThrow(),
            solved.placement(),
            options,
            result));
  }

  long record(FinishedSolve solve) throws HistoryException {
    Instant now = Instant.now().truncatedTo(ChronoUnit.SECONDS);
    return database.write(connection -> RunRows.insert(connection, solve, now));
  }

  /** The newest first. */
  public List<Run> list(RunFilter filter) throws HistoryException {
    List<Run> all =
        database.read(
            List.of(),
            connection ->
                Sql.query(connection, "SELECT * FROM run ORDER BY id DESC", RunRows::run));
    return all.stream().filter(filter::accepts).toList();
  }

  public PastRun load(long id) throws HistoryException {
    return database
        .read(Optional.<PastRun>empty(), connection -> RunRows.pastRun(connection, id))
        .orElseThrow(() -> new HistoryException("there is no run " + id));
  }

  /** Deletes those of the runs that exist, beyond recovery, and returns how many did. */
  public int delete(Collection<Long> ids) throws HistoryException {
    int deleted = database.write(connection -> RunRows.delete(connection, ids));
    try {
      database.compact();
    } catch (HistoryException failure) {
      throw new HistoryException(
          "the runs are deleted, but the file was not shrunk: " + failure.getMessage(), failure);
    }
    return deleted;
  }

  /** The full placement that was there before the solves which led to {@code current}. */
  public Optional<Placement> placementBefore(Problem problem, Placement current)
      throws HistoryException {
    return database.read(Optional.empty(), connection -> traceBack(connection, problem, current));
  }

  private static Optional<Placement> traceBack(
      Connection connection, Problem problem, Placement current) throws SQLException {
    String newestFirst = "SELECT id FROM run WHERE fingerprint = ? ORDER BY id DESC";
    Placement earliest = current;
    for (long id :
        Sql.query(connection, newestFirst, row -> row.getLong(1), problem.fingerprint())) {
      if (RunRows.placement(connection, id, RunRows.RESULT).equals(earliest)) {
        Placement start = RunRows.placement(connection, id, RunRows.START);
        if (start.locations().size() < problem.objects().size()) {
          break;
        }
        earliest = start;
      }
    }
    return Optional.of(earliest).filter(placement -> !placement.equals(current));
  }
}
