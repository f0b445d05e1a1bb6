package org.weberlayout.cli.commands;

import java.math.BigDecimal;
import java.util.Optional;
import org.weberlayout.cli.support.Console;
import org.weberlayout.cli.support.ExitCode;
import org.weberlayout.cli.support.Refusal;
import org.weberlayout.cli.support.Subcommand;
import org.weberlayout.core.model.Objective;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.exchange.generate.Family;
import org.weberlayout.exchange.generate.Generator;
import org.weberlayout.exchange.generate.Range;
import org.weberlayout.exchange.generate.Recipe;
import org.weberlayout.exchange.text.LayoutText;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    name = "generate",
    sortOptions = false,
    description = "Make a random problem that has a valid placement.",
    footer = {
      "%nThe same options always give the same file.",
      "%nExamples:",
      "  weber generate --objects 20 --zones 3 --seed 7 -o random.layout",
      "  weber generate --lines 3 --objects 40 --sparse --lengths 0.5..4 -o shop.layout",
      "  weber generate --kind floor --objects 15 --lengths 2..8 -o hall.layout",
      "  weber generate --kind plane --objects 10 --points 15 -o depots.layout"
    })
final class GenerateCommand extends Subcommand {
  @Mixin private NewLayoutOptions output;

  @Option(
      names = "--kind",
      paramLabel = "KIND",
      description =
          "one-line (the default), several-lines, double-row (two lines at one height), plane (points) or floor (rectangles in a hall).")
  private Family kind;

  @Option(names = "--objects", paramLabel = "N", description = "Objects to place; 10 by default.")
  private int objects = 10;

  @Option(
      names = "--lines",
      paramLabel = "N",
      description = "Lines; more than one makes the kind several-lines.")
  private Integer lines;

  @Option(
      names = "--zones",
      paramLabel = "N",
      description =
          "Forbidden zones; by default 2, and 1 more for every 10 objects. None for double-row.")
  private Integer zones;

  @Option(
      names = "--points",
      paramLabel = "N",
      description = "Fixed points; by default none, but on the plane 1 more than the objects.")
  private Integer points;

  @Option(
      names = "--lengths",
      paramLabel = "A..B",
      description = "Sizes of objects and zones; 1..20 by default. 0.5..4 gives tenths.")
  private String lengths;

  @Option(names = "--weights", paramLabel = "A..B", description = "Weights; 1..100 by default.")
  private String weights;

  @Option(
      names = "--density",
      paramLabel = "SHARE",
      description = "The share of pairs that are linked; 1 by default.")
  private BigDecimal density;

  @Option(names = "--sparse", description = "Link the objects along product routes instead.")
  private boolean sparse;

  @Option(
      names = "--spare",
      paramLabel = "SHARE",
      description =
          "Free length or area, as a share of that of the objects; by default 0.2, and 0.6 on a floor.")
  private BigDecimal spare;

  @Option(
      names = "--minimize",
      paramLabel = "total|max",
      description = "By default total, and max for the plane.")
  private Objective objective;

  @Option(names = "--crowded", description = "For the plane: zones that cover most of it.")
  private boolean crowded;

  @Option(names = "--seed", paramLabel = "N", description = "0 by default.")
  private long seed;

  GenerateCommand(Console console) {
    super(console);
  }

  @Override
  public Integer call() throws Refusal {
    if (sparse && density != null) {
      throw Refusal.usage("give --sparse or --density, not both");
    }
    output.requireFree();
    try {
      Recipe recipe = recipe();
      Problem problem = Generator.generate(recipe);
      output.write(console, problem, LayoutText.of(problem, Placement.EMPTY, recipe.description()));
    } catch (IllegalArgumentException impossible) {
      throw Refusal.usage(impossible.getMessage());
    }
    return ExitCode.OK;
  }

  private Recipe recipe() {
    Family implied = lines != null && lines != 1 ? Family.SEVERAL_LINES : Family.ONE_LINE;
    Recipe recipe = Recipe.of(kind == null ? implied : kind, objects).seed(seed);
    Optional.ofNullable(lines).ifPresent(recipe::lines);
    Optional.ofNullable(zones).ifPresent(recipe::zones);
    Optional.ofNullable(points).ifPresent(recipe::points);
    Optional.ofNullable(lengths).map(Range::parse).ifPresent(recipe::lengths);
    Optional.ofNullable(weights).map(Range::parse).ifPresent(recipe::weights);
    Optional.ofNullable(density).map(BigDecimal::doubleValue).ifPresent(recipe::density);
    Optional.ofNullable(spare).map(BigDecimal::doubleValue).ifPresent(recipe::spare);
    Optional.ofNullable(objective).ifPresent(recipe::objective);
    if (sparse) {
      recipe.sparse();
    }
    return crowded ? recipe.crowded() : recipe;
  }
}
