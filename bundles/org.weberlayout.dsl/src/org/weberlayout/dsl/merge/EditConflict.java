package org.weberlayout.dsl.merge;

import java.util.Optional;
import org.weberlayout.core.model.Problem;
import org.weberlayout.dsl.document.LayoutDocument;

/**
 * Why a result must not be written unasked into a text that changed during its solve. An edit
 * always wins; comments, spacing and the result of another solve are no conflict.
 */
public enum EditConflict {
  ERRORS("the text has errors now"),
  OTHER_PROBLEM("you changed the problem meanwhile"),
  MOVED_OBJECTS("you moved objects meanwhile");

  private final String message;

  EditConflict(String message) {
    this.message = message;
  }

  public static Optional<EditConflict> between(LayoutDocument solved, LayoutDocument now) {
    if (now == solved) {
      return Optional.empty();
    }
    if (now.hasErrors()) {
      return Optional.of(ERRORS);
    }
    if (!now.problem()
        .map(Problem::fingerprint)
        .equals(solved.problem().map(Problem::fingerprint))) {
      return Optional.of(OTHER_PROBLEM);
    }
    boolean solvedAgain = now.solution().filter(solution -> !solution.outOfDate()).isPresent();
    return solvedAgain || now.placement().equals(solved.placement())
        ? Optional.empty()
        : Optional.of(MOVED_OBJECTS);
  }

  public String message() {
    return message;
  }

  /** The result still solves the text's problem, so the user may ask for it to be written. */
  public boolean mayBeOverruled() {
    return this == MOVED_OBJECTS;
  }
}
