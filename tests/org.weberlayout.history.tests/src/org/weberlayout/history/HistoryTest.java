package org.weberlayout.history;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Status;

class HistoryTest {
  private Path file;
  private History history;

  @BeforeEach
  void open(@TempDir Path folder) {
    file = folder.resolve("new folder #1 100%").resolve("runs.db");
    history = new History(file);
  }

  private List<Long> ids(RunFilter filter) throws HistoryException {
    return history.list(filter).stream().map(Run::id).toList();
  }

  @Test
  void aRunComesBackWhole() throws Exception {
    FinishedSolve solve = Solves.of("bb", Placement.EMPTY, "0.12345678901234567890123", 2);
    PastRun past = new History(file).load(history.record(solve));
    assertEquals(solve.result(), past.result());
    assertEquals(solve.text(), past.text());
    assertEquals(List.of("Цех", "--seed 0"), List.of(past.run().problem(), past.run().options()));
  }

  @Test
  void readingCreatesNoFile() throws Exception {
    assertEquals(List.of(), ids(RunFilter.ALL));
    assertFalse(Files.exists(file));
  }

  @Test
  void filtersByWordsMethodAndStatus() throws Exception {
    history.record(Solves.any());
    history.record(Solves.of("a2", Placement.EMPTY, "2", 1));
    assertEquals(List.of(2L, 1L), ids(new RunFilter("цех", Optional.empty(), Optional.empty())));
    assertEquals(List.of(2L), ids(new RunFilter("", Optional.of("a2"), Optional.empty())));
    assertEquals(List.of(), ids(new RunFilter("", Optional.empty(), Optional.of(Status.OPTIMAL))));
  }

  @Test
  void deletingOneRunKeepsTheTextThatAnotherShares() throws Exception {
    history.record(Solves.any());
    history.record(Solves.any());
    assertEquals(1, history.delete(List.of(2L, 7L)));
    assertEquals(Solves.any().text(), history.load(1).text());
    assertEquals(
        "there is no run 2",
        assertThrows(HistoryException.class, () -> history.load(2)).getMessage());
    assertEquals(3, history.record(Solves.any()), "a number is never used twice");
  }

  @Test
  void tracesAPlacementBackThroughRepeatedSolves() throws Exception {
    history.record(Solves.of("auto", Solves.at("9"), "5", 1));
    history.record(Solves.of("auto", Solves.at("5"), "3", 1));
    history.record(Solves.of("auto", Solves.at("3"), "3", 1));
    assertEquals(
        Optional.of(Solves.at("9")), history.placementBefore(Solves.PROBLEM, Solves.at("3")));
    assertEquals(Optional.empty(), history.placementBefore(Solves.PROBLEM, Solves.at("4")));
  }

  @Test
  void comparesMethodsAgainstTheBestOfAll() throws Exception {
    history.record(Solves.of("auto", Placement.EMPTY, "100", 1));
    history.record(Solves.of("a2", Placement.EMPTY, "110", 2));
    history.record(Solves.of("a2", Placement.EMPTY, "130", 4));
    List<MethodSummary> summaries = MethodSummary.compare(history.list(RunFilter.ALL));
    assertEquals(
        List.of("a2", "auto"), summaries.stream().map(each -> each.latest().method()).toList());
    assertEquals(Optional.of(new BigDecimal("110")), summaries.get(0).bestCost());
    assertEquals(Optional.of(new BigDecimal("0.2")), summaries.get(0).meanExcess());
    assertEquals(Duration.ofSeconds(3), summaries.get(0).meanTime());
  }

  @Test
  void twoFirstUsersAtOnceLoseNothing() throws Exception {
    ExecutorService pool = Executors.newFixedThreadPool(2);
    Callable<Long> record = () -> new History(file).record(Solves.any());
    for (Future<Long> id : pool.invokeAll(Collections.nCopies(4, record))) {
      id.get();
    }
    pool.shutdown();
    assertEquals(List.of(4L, 3L, 2L, 1L), ids(RunFilter.ALL));
  }
}
