package org.weberlayout.history;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.Arrays;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sqlite.SQLiteConfig;

class UnusableDatabaseTest {
  private Path file;

  @BeforeEach
  void name(@TempDir Path folder) {
    file = folder.resolve("runs.db");
  }

  private Connection connect() throws SQLException {
    return new SQLiteConfig().createConnection("jdbc:sqlite:" + file);
  }

  private void assertRefusedAndUntouched(String cause) throws IOException {
    byte[] before = Files.readAllBytes(file);
    String message =
        assertThrows(HistoryException.class, () -> new History(file).record(Solves.any()))
            .getMessage();
    assertTrue(message.contains(file.toString()) && message.contains(cause), message);
    assertArrayEquals(before, Files.readAllBytes(file));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 40, 5000})
  void text(int length) throws Exception {
    Files.writeString(file, "x".repeat(length));
    assertRefusedAndUntouched("damaged");
  }

  @Test
  void cutShort() throws Exception {
    new History(file).record(Solves.any());
    Files.write(file, Arrays.copyOf(Files.readAllBytes(file), 6000));
    assertRefusedAndUntouched("damaged");
  }

  @Test
  void anotherProgramsDatabase() throws Exception {
    try (Connection connection = connect()) {
      Sql.update(connection, "CREATE TABLE orders (id)");
    }
    assertRefusedAndUntouched("another program");
  }

  @Test
  void aNewerSchema() throws Exception {
    new History(file).record(Solves.any());
    try (Connection connection = connect()) {
      Sql.update(connection, "PRAGMA user_version = 99");
    }
    assertRefusedAndUntouched("newer");
  }

  @Test
  void locked() throws Exception {
    new History(file).record(Solves.any());
    try (Connection connection = connect()) {
      Sql.update(connection, "BEGIN IMMEDIATE");
      assertRefusedAndUntouched("locked");
    }
  }

  @Test
  void readOnlyStillLists() throws Exception {
    new History(file).record(Solves.any());
    assertTrue(file.toFile().setReadOnly());
    assertRefusedAndUntouched("read-only");
    assertEquals(1, new History(file).list(RunFilter.ALL).size());
  }
}
