package org.weberlayout.cli.report;

import java.io.PrintWriter;
import java.util.List;
import java.util.function.Function;
import org.weberlayout.cli.support.TextTable;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Status;
import org.weberlayout.core.replanning.Alternatives;
import org.weberlayout.core.replanning.Explanation;
import org.weberlayout.core.replanning.MoveCurve;
import org.weberlayout.core.replanning.MoveStep;
import org.weberlayout.core.replanning.Restriction;
import org.weberlayout.core.replanning.RestrictionPrice;
import org.weberlayout.core.replanning.text.ReplanningText;
import org.weberlayout.core.text.Words;

/** What re-planning adds to the command's output. Scripts rely on the names in the JSON. */
public final class ReplanningReport {
  private ReplanningReport() {}

  public static void addLimit(JsonLine json, MoveCurve curve) {
    json.with("moved", curve.last().moved()).with("provenForMoves", curve.last().proven());
  }

  public static void addSteps(JsonLine json, Problem problem, MoveCurve curve) {
    Function<MoveStep, JsonLine> line =
        step ->
            new JsonLine()
                .with("moves", step.moves())
                .with("cost", step.cost())
                .with("proven", step.proven())
                .with("saving", curve.saving(step))
                .with("share", curve.share(step))
                .with("moved", step.moved())
                .with("objects", JsonReport.objects(problem, step.placement()));
    json.with("steps", curve.steps().stream().map(line).toList())
        .with("unlimited", line.apply(curve.unlimited()));
  }

  public static void addAlternatives(JsonLine json, Problem problem, Alternatives found) {
    json.with(
        "alternatives",
        found.others().stream()
            .map(
                each ->
                    new JsonLine()
                        .with("cost", each.cost())
                        .with("extraCost", each.extraCost())
                        .with("difference", each.difference())
                        .with("objects", JsonReport.objects(problem, each.placement())))
            .toList());
  }

  public static void addExplanation(JsonLine json, Explanation explanation) {
    if (explanation.result().status() == Status.INFEASIBLE) {
      json.with(
              "conflict", explanation.conflict().stream().map(ReplanningReport::statement).toList())
          .with("conflictIsLeast", explanation.conflictIsLeast());
    } else {
      json.with(
          "prices",
          explanation.prices().stream()
              .map(
                  price ->
                      statement(price.restriction())
                          .with("saving", price.saving())
                          .with("proven", price.proven()))
              .toList());
    }
  }

  public static void printCurve(PrintWriter out, MoveCurve curve) {
    if (curve.result().status() != Status.INFEASIBLE) {
      printTable(out, ReplanningText.moves(curve));
      out.println();
      ReplanningText.advice(curve).ifPresent(out::println);
      curve
          .baseline()
          .filter(first -> first.moves() > 0)
          .ifPresent(
              first ->
                  out.println(
                      "Today's layout breaks a rule, so savings count from "
                          + Words.count(first.moves(), "move")
                          + "."));
      int fresh = curve.last().placement().locations().size() - curve.today().locations().size();
      if (fresh > 0) {
        out.println(Words.count(fresh, "object") + " without an @at: new, and placed for free.");
      }
      out.println("To apply a row: weber solve --max-moves MOVES FILE");
    }
  }

  public static void printAlternatives(PrintWriter out, Alternatives found) {
    if (!found.others().isEmpty()) {
      printTable(out, ReplanningText.alternatives(found));
    }
  }

  public static void printExplanation(PrintWriter out, Explanation explanation) {
    if (explanation.result().status() == Status.INFEASIBLE) {
      out.println();
      out.println(ReplanningText.conflict(explanation));
      explanation
          .conflict()
          .forEach(
              each ->
                  out.println(
                      "  line "
                          + each.line()
                          + ": "
                          + each.statement().replaceAll("\\p{Cc}", " ")));
    } else if (!explanation.prices().isEmpty()) {
      printTable(out, ReplanningText.prices(explanation));
      if (!explanation.prices().stream().allMatch(RestrictionPrice::proven)) {
        out.println();
        out.println(
            "\"At least\" is not proven: it is what was saved on the best layout found with everything.");
      }
    } else if (explanation.result().cost().isPresent()) {
      out.println("It has no pin, limit or rule to price.");
    }
  }

  private static JsonLine statement(Restriction restriction) {
    return new JsonLine()
        .with("line", restriction.line())
        .with("statement", restriction.statement());
  }

  private static void printTable(PrintWriter out, List<List<String>> rows) {
    TextTable table = new TextTable(rows.get(0));
    rows.stream().skip(1).forEach(table::add);
    out.println();
    table.print(out, "  ");
  }
}
