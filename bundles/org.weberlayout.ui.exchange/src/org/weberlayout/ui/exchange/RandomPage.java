package org.weberlayout.ui.exchange;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.weberlayout.core.model.Objective;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.exchange.generate.Family;
import org.weberlayout.exchange.generate.Generator;
import org.weberlayout.exchange.generate.Range;
import org.weberlayout.exchange.generate.Recipe;
import org.weberlayout.exchange.text.LayoutText;
import org.weberlayout.ui.notice.Notice;

/** The recipe of a random problem. */
final class RandomPage extends PreviewPage {
  private final Path folder;
  private Combo kind;
  private Text objects;
  private Text seed;
  private Text lines;
  private Text zones;
  private Text points;
  private Combo links;
  private Text density;
  private Text weights;
  private Text lengths;
  private Text spare;
  private Combo objective;

  RandomPage(Path folder) {
    super("Random Layout", "The same settings always give the same problem.");
    this.folder = folder;
  }

  @Override
  void createInputs(Composite parent) {
    Form form = new Form(parent, 3, this::inputsChanged);
    kind =
        form.choice(
            "&Kind:",
            List.of("One line", "Several lines", "Double row", "Plane", "Floor"),
            "A double row is two lines at one height. A plane has points, and a floor rectangles.");
    objects = form.text("&Objects:", "10", "How many are to be placed");
    seed = form.text("&Seed:", "0", "Another seed gives another problem");
    lines = form.text("&Lines:", "", "How many parallel lines");
    zones = form.text("&Zones:", "", "How many forbidden zones");
    points = form.text("Poi&nts:", "", "How many fixed points");
    links =
        form.choice(
            "L&inks:",
            List.of("Between pairs", "Along routes"),
            "Routes give few links, as in a real shop");
    density = form.text("&Density (%):", "100", "The share of pairs that are linked");
    weights =
        form.text(
            "&Weights:", Recipe.USUAL_WEIGHTS.toString(), "The least and the greatest weight");
    lengths =
        form.text(
            "Len&gths:",
            Recipe.USUAL_LENGTHS.toString(),
            "Of objects and zones; 0.5..4 gives tenths");
    spare = form.text("Spar&e (%):", "", "Free length or area, beyond that of the objects");
    objective =
        form.choice(
            "&Minimize:",
            List.of("total", "max"),
            "The sum of the weighted distances, or the largest");
    List.of(lines, zones, points, spare).forEach(field -> field.setMessage("automatic"));
  }

  @Override
  Optional<Supplier<Outcome>> request() {
    destination().suggestFree(folder, "random", ENDING);
    Family chosen = Family.values()[kind.getSelectionIndex()];
    lines.setEnabled(chosen == Family.SEVERAL_LINES);
    density.setEnabled(links.getSelectionIndex() == 0);
    lengths.setEnabled(chosen.format.hasSizes());
    spare.setEnabled(chosen.format.hasSizes());

    try {
      Recipe recipe = recipe(chosen);
      return Optional.of(() -> generate(recipe));
    } catch (IllegalArgumentException wrong) {
      return Optional.of(() -> refused(wrong));
    }
  }

  private Recipe recipe(Family chosen) {
    Recipe recipe = Recipe.of(chosen, count(objects).orElse(0)).seed(count(seed).orElse(0));
    count(lines).ifPresent(recipe::lines);
    count(zones).ifPresent(recipe::zones);
    count(points).ifPresent(recipe::points);
    typed(weights).map(Range::parse).ifPresent(recipe::weights);
    typed(lengths).map(Range::parse).ifPresent(recipe::lengths);
    share(density).ifPresent(recipe::density);
    share(spare).ifPresent(recipe::spare);
    recipe.objective(objective.getSelectionIndex() == 0 ? Objective.TOTAL : Objective.MAX);
    return density.isEnabled() ? recipe : recipe.sparse();
  }

  private static Optional<String> typed(Text field) {
    return Optional.of(field.getText().strip())
        .filter(text -> field.getEnabled() && !text.isEmpty());
  }

  private static Optional<Integer> count(Text field) {
    return spelled(field, "-?\\d{1,9}", "a whole number").map(Integer::valueOf);
  }

  private static Optional<Double> share(Text field) {
    return spelled(field, "\\d{1,9}(\\.\\d{1,9})?", "a percentage such as 12.5")
        .map(text -> new BigDecimal(text).movePointLeft(2).doubleValue());
  }

  private static Optional<String> spelled(Text field, String pattern, String what) {
    Optional<String> text = typed(field);
    if (text.isPresent() && !text.get().matches(pattern)) {
      throw new IllegalArgumentException("'" + text.get() + "' is not " + what);
    }
    return text;
  }

  private static Outcome generate(Recipe recipe) {
    try {
      Problem problem = Generator.generate(recipe);
      return Outcome.of(
          problem, LayoutText.of(problem, Placement.EMPTY, recipe.description()), List.of(), false);
    } catch (IllegalArgumentException beyondLimits) {
      return refused(beyondLimits);
    }
  }

  private static Outcome refused(IllegalArgumentException cause) {
    return Outcome.refused(Notice.sentence(cause.getMessage()), List.of());
  }
}
