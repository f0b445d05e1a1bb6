package org.weberlayout.ui.solve;

import java.util.List;
import org.weberlayout.core.model.Result;
import org.weberlayout.core.model.Status;
import org.weberlayout.core.replanning.Alternatives;
import org.weberlayout.core.replanning.Explanation;
import org.weberlayout.core.replanning.MoveCurve;
import org.weberlayout.core.replanning.Restriction;
import org.weberlayout.core.replanning.RestrictionPrice;
import org.weberlayout.core.replanning.text.ReplanningText;
import org.weberlayout.core.report.Figures;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.core.text.Words;
import org.weberlayout.ui.notice.Notice;
import org.weberlayout.ui.notice.Notice.Tone;

/** The sentences that sum up an analysis. */
public final class AnalysisMessages {
  private AnalysisMessages() {}

  public static Notice of(MoveCurve curve) {
    if (curve.baseline().isEmpty()) {
      return noPlacement(curve.result());
    }
    return ReplanningText.advice(curve)
        .or(
            () ->
                curve
                    .share(curve.last())
                    .map(
                        share ->
                            "With up to "
                                + Words.count(curve.last().moves(), "move")
                                + ", "
                                + Decimals.percent(share)
                                + " of the whole saving is reached."))
        .map(advice -> Notice.of(Tone.GOOD, advice))
        .orElse(Notice.of(Tone.PLAIN, "No move was found that pays."));
  }

  public static Notice of(Alternatives found) {
    if (found.best().cost().isEmpty()) {
      return noPlacement(found.best());
    }
    String best = "the best layout, which costs " + Figures.brief(found.best().cost().get());
    return found.others().isEmpty()
        ? Notice.of(Tone.PLAIN, "Nothing was found that differs from " + best)
        : Notice.of(
            Tone.GOOD,
            "Found " + Words.count(found.others().size(), "alternative") + " to " + best);
  }

  public static Notice of(Explanation explanation) {
    Result result = explanation.result();
    if (result.status() == Status.INFEASIBLE) {
      return Notice.of(Tone.ERROR, ReplanningText.conflict(explanation));
    }
    if (result.cost().isEmpty()) {
      return noPlacement(result);
    }
    String best = "The best layout found costs " + Figures.brief(result.cost().get()) + ". ";
    if (explanation.prices().isEmpty()) {
      return Notice.of(Tone.PLAIN, best + "There is no pin, limit or rule to put a price on.");
    }
    RestrictionPrice dearest = explanation.prices().get(0);
    return Notice.of(
        Tone.GOOD,
        best
            + (dearest.saving().signum() > 0
                ? "Dropping '"
                    + dearest.restriction().statement()
                    + "' would save "
                    + dearest.describe()
                : "No pin, limit or rule was found to cost anything."));
  }

  static String of(RestrictionPrice price) {
    String what =
        switch (price.restriction().kind()) {
          case PIN -> "its pin";
          case LIMIT -> "its 'on' limit";
          case RULES -> "this rule";
        };
    if (price.saving().signum() == 0) {
      return "Dropping "
          + what
          + (price.proven() ? " would save nothing" : " was not found to save anything");
    }
    return "Dropping " + what + " would save " + price.describe();
  }

  static String conflictOf(Restriction member, List<Restriction> conflict) {
    List<String> others =
        conflict.stream()
            .filter(other -> other != member)
            .map(other -> "'" + other.statement() + "'")
            .toList();
    return "'"
        + member.statement()
        + "' cannot hold"
        + (others.isEmpty() ? " on this site" : " together with " + Words.list(others));
  }

  private static Notice noPlacement(Result result) {
    boolean proven = result.status() == Status.INFEASIBLE;
    return Notice.of(
        proven ? Tone.ERROR : Tone.WARNING,
        (proven ? "Infeasible: " : "No placement was found: ") + result.reason().orElseThrow());
  }
}
