package org.weberlayout.ui.tests.support;

import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Layouts for the workbench tests. */
public final class Shops {
  /** With Lathe in the middle, its optimum is 5 × 3 + 2 × 3.5 = 22. */
  public static final String SMALL =
      """
      // Three machines.
      layout Small
      unit m

      line Aisle length 9

      object Saw length 2
      object Lathe length 4
      object Mill length 3

      route Shaft quantity 5: Saw -> Lathe
      weights (Lathe, Mill) {
        Saw:   0 0
        Lathe: 0 2
      }
      """;

  private Shops() {}

  /** A dense chart on one line, which from 60 objects up no search proves. */
  public static String chart(int objects) {
    Random random = new Random(objects);
    StringBuilder text = new StringBuilder("layout Chart\nline Aisle length " + 9 * objects + "\n");
    for (int i = 0; i < objects; i++) {
      text.append("object M" + i + " length " + (1 + random.nextInt(9)) + "\n");
    }
    text.append(
        IntStream.range(0, objects)
            .mapToObj(i -> "M" + i)
            .collect(Collectors.joining(", ", "weights (", ") {\n")));
    for (int i = 0; i < objects; i++) {
      text.append("  M" + i + ":");
      random.ints(objects, 0, 10).forEach(weight -> text.append(' ').append(weight));
      text.append('\n');
    }
    return text.append("}\n").toString();
  }
}
