package org.weberlayout.core.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.weberlayout.core.LineShops.number;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.weberlayout.core.model.Area;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.PlaneSite;
import org.weberlayout.core.model.Rectangle;

class AllowedAreaTest {
  private static Area area(int left, int bottom, int right, int top) {
    return new Area("A", new Rectangle(number(left), number(bottom), number(right), number(top)));
  }

  private static List<Area> randomAreas(Random random, int count, int size) {
    return IntStream.range(0, count)
        .mapToObj(
            unused -> {
              int x = random.nextInt(5);
              int y = random.nextInt(5);
              return area(x, y, x + random.nextInt(size), y + random.nextInt(size));
            })
        .toList();
  }

  @Test
  void anEdgeIsAllowedButASeamIsNot() {
    List<Area> zones = List.of(area(0, 0, 10, 12), area(10, 0, 20, 12));
    AllowedArea allowed = new AllowedArea(new PlaneSite(Optional.empty(), zones, List.of()));
    assertTrue(allowed.contains(number(0), number(5)));
    assertTrue(allowed.contains(number(10), number(12)));
    assertFalse(allowed.contains(number(10), number(5)));
    assertFalse(allowed.contains(number(3), number(5)));
  }

  @Test
  void findsASpotExactlyWhereTheGridHasOne() {
    Random random = new Random(2);
    int full = 0;
    for (int round = 0; round < 5_000; round++) {
      Optional<Rectangle> bounds =
          Optional.of(area(2, 2, 5, 5).shape()).filter(unused -> random.nextBoolean());
      PlaneSite site =
          new PlaneSite(
              bounds,
              randomAreas(random, random.nextInt(16), 6),
              randomAreas(random, random.nextInt(4), 3));
      AllowedArea allowed = new AllowedArea(site);
      boolean hasRoom =
          IntStream.range(0, 100).anyMatch(i -> allowed.contains(number(i / 10), number(i % 10)));
      Optional<Location> spot = allowed.anySpot();
      assertEquals(hasRoom, spot.isPresent(), site::toString);
      spot.ifPresent(found -> assertTrue(allowed.contains(found.x(), found.y()), site::toString));
      full += hasRoom ? 0 : 1;
    }
    assertTrue(full > 100, "too few planes without room: " + full);
  }
}
