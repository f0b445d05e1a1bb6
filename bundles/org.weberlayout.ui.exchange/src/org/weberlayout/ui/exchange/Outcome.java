package org.weberlayout.ui.exchange;

import java.util.List;
import java.util.Optional;
import org.weberlayout.core.model.Problem;
import org.weberlayout.exchange.text.LayoutText;

/**
 * What a wizard's inputs give.
 *
 * @param text of the new file; empty if there can be none
 * @param headline for the top of the page
 * @param details a line each
 */
record Outcome(Optional<String> text, String headline, List<String> details, boolean hasWarnings) {
  static Outcome of(Problem problem, String text, List<String> details, boolean hasWarnings) {
    String advice = hasWarnings ? " Please check the warnings below." : "";
    return new Outcome(
        Optional.of(text), LayoutText.summary(problem) + "." + advice, details, hasWarnings);
  }

  static Outcome refused(String headline, List<String> details) {
    return new Outcome(Optional.empty(), headline, details, false);
  }
}
