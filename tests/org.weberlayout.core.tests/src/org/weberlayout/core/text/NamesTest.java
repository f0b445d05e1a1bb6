package org.weberlayout.core.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class NamesTest {
  @Test
  void onlyNamesThatNeedQuotesGetThem() {
    assertEquals(
        List.of("Пресс", "x", "\"line\"", "\"2nd\"", "\"6\\\" pipe\""),
        List.of("Пресс", "x", "line", "2nd", "6\" pipe").stream().map(Names::spell).toList());
  }

  @Test
  void theNearestNameIsASlipAway() {
    List<String> known = List.of("Lathe", "Mill", "Saw");
    assertEquals(Optional.of("Mill"), Names.nearest("Mil", known));
    assertEquals(Optional.of("Lathe"), Names.nearest("LAHTE", known));
    assertEquals(Optional.empty(), Names.nearest("Paint", known));
  }
}
