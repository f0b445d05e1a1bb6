package org.weberlayout.exchange.generate;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Line;
import org.weberlayout.core.model.LineSite;
import org.weberlayout.core.model.LineZone;

/** Lines that are feasible by construction: each block is built around objects dealt to it. */
final class RandomLines {
  static final int SPACING = 10;

  private final Recipe recipe;
  private final SplittableRandom random;
  private final List<Line> lines = new ArrayList<>();
  private final List<LineZone> zones = new ArrayList<>();

  RandomLines(Recipe recipe, SplittableRandom random) {
    this.recipe = recipe;
    this.random = random;
  }

  LineSite around(List<LayoutObject> objects) {
    boolean doubleRow = recipe.kind == Family.DOUBLE_ROW;
    List<LayoutObject> deck = Generator.shuffled(objects, random);
    for (int line = 0; line < recipe.lines; line++) {
      List<LayoutObject> dealt =
          doubleRow ? deck : deck.subList(share(deck.size(), line), share(deck.size(), line + 1));
      int zoneCount = share(recipe.zones, line + 1) - share(recipe.zones, line);
      addLine(blocks(dealt, zoneCount + 1), doubleRow ? 0 : line * SPACING);
    }
    return new LineSite(lines, zones, BigDecimal.ZERO);
  }

  /** How many of the things go to the lines before this one. */
  private int share(int things, int line) {
    return (things * line + recipe.lines - 1) / recipe.lines;
  }

  private BigDecimal[] blocks(List<LayoutObject> objects, int count) {
    BigDecimal[] blocks = new BigDecimal[count];
    Arrays.fill(blocks, BigDecimal.ZERO);
    BigDecimal total = BigDecimal.ZERO;
    for (LayoutObject object : objects) {
      int block = random.nextInt(count);
      blocks[block] = blocks[block].add(object.length());
      total = total.add(object.length());
    }
    int decimals = recipe.lengths.decimals();
    long spare =
        total
            .multiply(recipe.spare)
            .setScale(decimals, RoundingMode.CEILING)
            .unscaledValue()
            .longValue();
    long[] cuts = random.longs(count - 1, 0, spare + 1).sorted().toArray();
    for (int block = 0; block < count; block++) {
      long part = (block < cuts.length ? cuts[block] : spare) - (block > 0 ? cuts[block - 1] : 0);
      blocks[block] = blocks[block].add(BigDecimal.valueOf(part, decimals));
    }
    return blocks;
  }

  private void addLine(BigDecimal[] blocks, int y) {
    String name = "L" + (lines.size() + 1);
    BigDecimal end = blocks[0];
    for (int block = 1; block < blocks.length; block++) {
      BigDecimal zoneEnd = end.add(recipe.lengths.draw(random));
      zones.add(new LineZone("F" + (zones.size() + 1), name, end, zoneEnd));
      end = zoneEnd.add(blocks[block]);
    }
    lines.add(new Line(name, end.max(recipe.lengths.least()), BigDecimal.valueOf(y)));
  }
}
