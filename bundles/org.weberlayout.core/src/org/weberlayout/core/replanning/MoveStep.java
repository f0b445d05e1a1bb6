package org.weberlayout.core.replanning;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.weberlayout.core.model.Placement;

/**
 * The best placement found with at most so many moves.
 *
 * @param cost empty where none was found
 * @param proven no placement with so few moves costs less; without a cost, none is valid
 * @param moved the objects that leave today's place or angle; new objects are not among them
 * @param placement complete and valid where there is a cost, and empty otherwise
 */
public record MoveStep(
    int moves, Optional<BigDecimal> cost, boolean proven, List<String> moved, Placement placement) {
  public MoveStep {
    moved = List.copyOf(moved);
  }
}
