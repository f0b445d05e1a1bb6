package org.weberlayout.ui.plan.replanning;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.weberlayout.core.model.Result;
import org.weberlayout.core.replanning.Alternative;
import org.weberlayout.core.replanning.Alternatives;
import org.weberlayout.core.replanning.Explanation;
import org.weberlayout.core.replanning.MoveCurve;
import org.weberlayout.core.replanning.MoveStep;
import org.weberlayout.core.replanning.Restriction;
import org.weberlayout.core.replanning.RestrictionPrice;
import org.weberlayout.core.replanning.text.ReplanningText;
import org.weberlayout.core.report.Figures;
import org.weberlayout.core.text.Words;
import org.weberlayout.ui.solve.AnalysisMessages;
import org.weberlayout.ui.solve.AppliedAnswers;

/**
 * An analysis's answer as rows.
 *
 * @param header all columns but the last hold figures
 */
record AnswerTable(String summary, List<String> header, List<Entry> entries) {

  /** A row stands for a layout, for a statement, or for neither. */
  record Entry(
      List<String> cells, Optional<Candidate> candidate, Optional<Restriction> restriction) {}

  static AnswerTable empty(String summary) {
    return new AnswerTable(summary, List.of(), List.of());
  }

  /** A row for each step, in their order, and perhaps a last one for any number of moves. */
  static AnswerTable of(MoveCurve curve) {
    List<List<String>> rows = ReplanningText.moves(curve);
    List<Entry> entries = new ArrayList<>();
    for (List<String> cells : rows.subList(1, rows.size())) {
      MoveStep step =
          entries.size() < curve.steps().size()
              ? curve.steps().get(entries.size())
              : curve.unlimited();
      entries.add(
          new Entry(cells, step.cost().map(cost -> candidate(curve, step)), Optional.empty()));
    }
    return new AnswerTable(AnalysisMessages.of(curve).text(), rows.get(0), entries);
  }

  /** The best layout comes first. */
  static AnswerTable of(Alternatives found) {
    List<List<String>> rows = ReplanningText.alternatives(found);
    List<Entry> entries = new ArrayList<>();
    Result best = found.best();
    best.cost()
        .ifPresent(
            cost ->
                entries.add(
                    new Entry(
                        List.of("best", Figures.brief(cost), "", ""),
                        Optional.of(new Candidate("the best layout", best)),
                        Optional.empty())));
    for (Alternative other : found.others()) {
      Candidate candidate = new Candidate("alternative " + entries.size(), other.asResult(best));
      entries.add(new Entry(rows.get(entries.size()), Optional.of(candidate), Optional.empty()));
    }
    return new AnswerTable(AnalysisMessages.of(found).text(), rows.get(0), entries);
  }

  /**
   * Without the column of lines, which shift as the text is edited; a click finds the statement.
   */
  static AnswerTable of(Explanation explanation) {
    List<List<String>> rows =
        ReplanningText.prices(explanation).stream().map(row -> row.subList(1, row.size())).toList();
    List<Entry> entries = new ArrayList<>();
    for (RestrictionPrice price : explanation.prices()) {
      entries.add(
          new Entry(
              rows.get(entries.size() + 1), Optional.empty(), Optional.of(price.restriction())));
    }
    for (Restriction member : explanation.conflict()) {
      entries.add(new Entry(List.of(member.statement()), Optional.empty(), Optional.of(member)));
    }
    List<String> header = explanation.conflict().isEmpty() ? rows.get(0) : List.of("In conflict");
    return new AnswerTable(AnalysisMessages.of(explanation).text(), header, entries);
  }

  private static Candidate candidate(MoveCurve curve, MoveStep step) {
    return new Candidate(
        Words.count(step.moved().size(), "move"), AppliedAnswers.resultOf(curve, step));
  }
}
