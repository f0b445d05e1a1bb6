package org.weberlayout.core.replanning.text;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.weberlayout.core.replanning.Alternative;
import org.weberlayout.core.replanning.Alternatives;
import org.weberlayout.core.replanning.Explanation;
import org.weberlayout.core.replanning.MoveCurve;
import org.weberlayout.core.replanning.MoveStep;
import org.weberlayout.core.replanning.Restriction;
import org.weberlayout.core.replanning.RestrictionPrice;
import org.weberlayout.core.report.Figures;
import org.weberlayout.core.report.Saving;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.core.text.Names;
import org.weberlayout.core.text.Words;

/**
 * The results of re-planning in words, for the command and the workbench. A table's first row is
 * its header.
 */
public final class ReplanningText {
  private ReplanningText() {}

  /** A row for each step, and one for any number of moves. */
  public static List<List<String>> moves(MoveCurve curve) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Moves", "Cost", "Saving", "Share", "Proven", "What moves"));
    MoveStep previous = null;
    for (MoveStep step : curve.steps()) {
      rows.add(row(curve, step, String.valueOf(step.moves()), whatMoves(step, previous)));
      previous = step;
    }
    MoveStep unlimited = curve.unlimited();
    if (!unlimited.cost().equals(curve.last().cost())) {
      rows.add(row(curve, unlimited, "any", Words.count(unlimited.moved().size(), "object")));
    }
    return rows;
  }

  /** The fewest moves that get most of the saving, if a step does and there is any. */
  public static Optional<String> advice(MoveCurve curve) {
    BigDecimal most = new BigDecimal("0.75");
    return curve.steps().stream()
        .filter(step -> curve.share(step).filter(share -> share.compareTo(most) >= 0).isPresent())
        .findFirst()
        .map(
            step ->
                Words.count(step.moves(), "move")
                    + (step.moves() == 1 ? " gets " : " get ")
                    + Decimals.percent(curve.share(step).orElseThrow())
                    + " of the whole saving"
                    + (curve.unlimited().proven() ? "." : " that was found."));
  }

  public static List<List<String>> alternatives(Alternatives found) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("Alternative", "Cost", "Extra cost", "How it differs"));
    for (Alternative each : found.others()) {
      Saving against = new Saving(found.best().cost().orElseThrow(), each.cost());
      rows.add(
          List.of(
              String.valueOf(rows.size()),
              Figures.brief(each.cost()),
              against.size(),
              each.difference()));
    }
    return rows;
  }

  public static List<List<String>> prices(Explanation explanation) {
    List<List<String>> rows = new ArrayList<>();
    rows.add(List.of("File line", "Saving if dropped", "Statement"));
    for (RestrictionPrice price : explanation.prices()) {
      BigDecimal cost = explanation.result().cost().orElseThrow();
      String share =
          new Saving(cost, cost.subtract(price.saving()))
              .percent()
              .filter(unused -> price.saving().signum() != 0)
              .map(percent -> " (" + percent + ")")
              .orElse("");
      Restriction restriction = price.restriction();
      rows.add(
          List.of(
              String.valueOf(restriction.line()),
              price.describe() + share,
              restriction.statement()));
    }
    return rows;
  }

  /** What the conflict means, as a sentence. */
  public static String conflict(Explanation explanation) {
    int count = explanation.conflict().size();
    if (count == 0) {
      return "No pin, limit or rule is at fault: the objects do not fit the site even without them.";
    }
    String claim =
        count == 1
            ? "This statement cannot hold"
            : "These " + count + " statements cannot all hold";
    if (!explanation.conflictIsLeast()) {
      return claim + "; time ran out before it was clear that each is needed for that.";
    }
    return claim + (count == 1 ? ", even alone." : "; without any one of them, the others can.");
  }

  private static List<String> row(MoveCurve curve, MoveStep step, String moves, String names) {
    return List.of(
        moves,
        step.cost().map(Figures::brief).orElse(""),
        curve.saving(step).map(Figures::brief).orElse(""),
        curve.share(step).map(Decimals::percent).orElse(""),
        step.proven() ? "yes" : "no",
        names);
  }

  private static String whatMoves(MoveStep step, MoveStep previous) {
    if (step.cost().isEmpty()) {
      return step.proven() ? "(no valid placement)" : "(no valid placement found)";
    }
    if (step.moved().isEmpty()) {
      return "nothing";
    }
    List<String> earlier = previous == null ? List.of() : previous.moved();
    boolean builds = earlier.size() > 2 && step.moved().containsAll(earlier);
    List<String> named =
        step.moved().stream()
            .filter(name -> !builds || !earlier.contains(name))
            .map(Names::spell)
            .toList();
    return (!builds ? "" : named.isEmpty() ? "the same" : "the same, and ")
        + String.join(", ", named);
  }
}
