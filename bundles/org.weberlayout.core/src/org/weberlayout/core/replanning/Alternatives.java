package org.weberlayout.core.replanning;

import java.util.List;
import org.weberlayout.core.model.Result;

/**
 * The best layout, and others that a person would call different from it and from each other.
 *
 * @param others cheapest first; there may be fewer than were asked for
 */
public record Alternatives(Result best, List<Alternative> others) {
  public Alternatives {
    others = List.copyOf(others);
  }
}
