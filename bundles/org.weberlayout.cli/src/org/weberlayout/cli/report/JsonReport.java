package org.weberlayout.cli.report;

import java.util.List;
import java.util.Optional;
import org.weberlayout.cli.support.Finding;
import org.weberlayout.cli.support.LayoutInput;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Result;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.solver.control.Convergence;

/** What {@code --json} prints for one file. Scripts rely on these names. */
public final class JsonReport {
  private JsonReport() {}

  public static JsonLine solved(LayoutInput input, Result result, List<Finding> findings) {
    JsonLine json =
        start(input, result.status().label())
            .with("cost", result.cost())
            .with("bound", result.bound())
            .with("gap", result.gap())
            .with("method", result.method())
            .with("seconds", Decimals.seconds(result.effort().time()))
            .with("secondsToBest", Decimals.seconds(result.effort().timeToBest()))
            .with("iterations", result.effort().iterations());
    input
        .saving(result.cost())
        .ifPresent(
            saving -> json.with("previousCost", saving.before()).with("saving", saving.amount()));
    result.reason().ifPresent(reason -> json.with("reason", reason));
    return finish(
        json.with("notes", result.notes()), objects(input.problem(), result.placement()), findings);
  }

  public static void addConvergence(JsonLine json, Convergence convergence) {
    json.with("independentRuns", convergence.runs()).with("runsAtCost", convergence.runsAtCost());
  }

  public static JsonLine checked(LayoutInput input, String status) {
    LayoutDocument document = input.document();
    JsonLine json =
        start(input, status).with("cost", document.evaluation().flatMap(each -> each.cost()));
    document.infeasibility().ifPresent(reason -> json.with("reason", reason));
    return finish(json, objects(input.problem(), document.placement()), input.findings());
  }

  public static JsonLine invalid(LayoutInput input, List<Finding> findings) {
    return finish(start(input, "invalid").with("cost", Optional.empty()), List.of(), findings);
  }

  private static JsonLine start(LayoutInput input, String status) {
    return new JsonLine().with("file", input.file().toString()).with("status", status);
  }

  private static JsonLine finish(JsonLine json, List<JsonLine> objects, List<Finding> findings) {
    return json.with("objects", objects)
        .with("diagnostics", findings.stream().map(JsonReport::finding).toList());
  }

  static List<JsonLine> objects(Problem problem, Placement placement) {
    PlacementListing listing = PlacementListing.of(problem);
    return problem.objects().stream()
        .map(LayoutObject::name)
        .flatMap(
            name ->
                placement
                    .of(name)
                    .map(at -> listing.addTo(new JsonLine().with("name", name), at))
                    .stream())
        .toList();
  }

  private static JsonLine finding(Finding finding) {
    return new JsonLine()
        .with("severity", finding.severity().label())
        .with("line", Math.max(1, finding.line()))
        .with("column", Math.max(1, finding.column()))
        .with("code", finding.code())
        .with("message", finding.message());
  }
}
