package org.weberlayout.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.weberlayout.core.model.Objective;
import org.weberlayout.exchange.generate.Family;
import org.weberlayout.exchange.generate.Generator;
import org.weberlayout.exchange.generate.Recipe;

/** The problems to measure where no folder is given: the same ones on every machine. */
final class GeneratedSet {
  private GeneratedSet() {}

  static Path write(Path folder) throws IOException {
    Map<String, Recipe> recipes = new HashMap<>();
    for (int objects : new int[] {10, 20, 50}) {
      recipes.put("one-line-n" + objects, Recipe.of(Family.ONE_LINE, objects).zones(objects / 4));
      recipes.put("double-row-n" + objects, Recipe.of(Family.DOUBLE_ROW, objects));
      recipes.put(
          "several-lines-n" + objects, Recipe.of(Family.SEVERAL_LINES, objects).lines(3).zones(6));
      recipes.put("floor-n" + objects, Recipe.of(Family.FLOOR, objects).sparse());
    }
    recipes.put(
        "several-lines-n1000", Recipe.of(Family.SEVERAL_LINES, 1000).lines(4).zones(16).sparse());
    recipes.put("plane-max-n20", plane(Objective.MAX));
    recipes.put("plane-total-n20", plane(Objective.TOTAL));
    Files.createDirectories(folder);
    for (Map.Entry<String, Recipe> entry : recipes.entrySet()) {
      Files.writeString(
          folder.resolve(entry.getKey() + ".layout"), Generator.text(entry.getValue()));
    }
    return folder;
  }

  private static Recipe plane(Objective objective) {
    return Recipe.of(Family.PLANE, 20).points(20).zones(12).sparse().objective(objective);
  }
}
