package org.weberlayout.history;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.net.URI;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DatabaseAddressTest {
  @ParameterizedTest
  @CsvSource({
    "file://plant_1/My%20Share/runs.db, file:////plant_1/My%20Share/runs.db",
    "file:///C:/Users/Иван/runs.db, file:///C:/Users/Иван/runs.db",
    "file:///home/a%3Fb/runs.db, file:///home/a%3Fb/runs.db"
  })
  void namesNoHost(URI file, String address) {
    assertEquals("jdbc:sqlite:" + address, Database.address(file));
  }
}
