package org.weberlayout.core.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.weberlayout.core.LineShops.number;
import static org.weberlayout.core.LineShops.object;
import static org.weberlayout.core.LineShops.shop;
import static org.weberlayout.core.LineShops.site;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.Executable;

class ProblemTest {
  private static Problem.Builder pair() {
    return shop(site(10, 0), object("A", 1), object("B", 2));
  }

  private static String refusal(Executable action) {
    return assertThrows(IllegalArgumentException.class, action).getMessage();
  }

  @Test
  void theFingerprintIgnoresOrderAndHowAWeightIsSplit() {
    Problem reordered =
        shop(site(10, 0), object("B", 2), object("A", 1))
            .link("B", "A", number(1.5))
            .link("A", "B", number(1.5))
            .build();
    assertEquals(pair().link("A", "B", number(3)).build().fingerprint(), reordered.fingerprint());
  }

  @Test
  void theFingerprintChangesWithTheMeaning() {
    String print = pair().build().fingerprint();
    assertNotEquals(print, pair().link("A", "B", number(1)).build().fingerprint());
    assertNotEquals(print, shop(site(10, 0), object("A", 2), object("B", 1)).build().fingerprint());
    assertNotEquals(print, shop(site(10, 1), object("A", 1), object("B", 2)).build().fingerprint());
  }

  @Test
  void malformedProblemsAreRefusedByName() {
    assertEquals("A is linked to itself", refusal(() -> pair().link("A", "A", number(1))));
    assertEquals(
        "no object, zone or point is named C", refusal(() -> pair().link("A", "C", number(1))));
    assertEquals("two things are named L", refusal(() -> shop(site(10, 0), object("L", 1))));
    assertEquals(
        "no object, zone or point is named Nowhere",
        refusal(() -> pair().rule(Rule.before("A", "Nowhere"))));
    assertEquals(
        "the length of A has over 6 decimals: 0.1234567", refusal(() -> object("A", 0.1234567)));
  }
}
