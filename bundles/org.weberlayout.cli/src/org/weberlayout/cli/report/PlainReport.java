package org.weberlayout.cli.report;

import java.io.PrintWriter;
import java.util.Optional;
import org.weberlayout.cli.support.LayoutInput;
import org.weberlayout.core.model.Result;
import org.weberlayout.core.model.Status;
import org.weberlayout.core.report.Figures;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.solver.control.Convergence;

/** The result of a solve, for a person. */
public final class PlainReport {
  private PlainReport() {}

  /** The status with the cost or the reason, on one line. */
  public static String headline(LayoutInput input, Result result) {
    String start = input.file() + ": " + result.status().label();
    if (result.cost().isEmpty()) {
      return start + ": " + result.reason().orElseThrow();
    }
    return start + ", cost " + Decimals.plain(result.cost().get());
  }

  public static void print(
      PrintWriter out, LayoutInput input, Result result, Optional<Convergence> convergence) {
    out.println(headline(input, result));
    if (result.cost().isPresent()) {
      String bound = Figures.brief(result.bound().orElseThrow());
      String meaning =
          result.status() == Status.OPTIMAL
              ? "proven best"
              : "no placement costs less than " + bound;
      out.println("  gap     " + Figures.gap(result.gap().orElseThrow()) + ": " + meaning);
      convergence.ifPresent(each -> out.println("  search  " + each.describe()));
      String broke =
          input.document().evaluation().orElseThrow().isValid() ? "" : ", which broke the rules";
      input
          .saving(result.cost())
          .ifPresent(saving -> out.println("  change  " + saving.describe() + broke));
      out.println(
          "  method  "
              + result.method()
              + ", "
              + Decimals.plain(Decimals.seconds(result.effort().time()))
              + " s");
    }
    result.notes().forEach(note -> out.println("  note    " + note));
    if (!result.placement().isEmpty()) {
      PlacementListing.of(input.problem()).print(out, input.problem(), result.placement());
    }
  }
}
