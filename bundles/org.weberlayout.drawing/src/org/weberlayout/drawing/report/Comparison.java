package org.weberlayout.drawing.report;

import java.math.BigDecimal;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.drawing.plan.Plan;

/**
 * An earlier placement of the same problem, costed with today's weights.
 *
 * @param saving negative if the earlier one costs less
 * @param moved the names of the objects that stand elsewhere now
 */
record Comparison(Plan before, BigDecimal cost, BigDecimal saving, List<String> moved) {
  static Optional<Comparison> of(Placement earlier, Plan after) {
    Map<String, Location> known = new LinkedHashMap<>(earlier.locations());
    known.keySet().removeIf(name -> after.problem().object(name).isEmpty());
    Plan before = Plan.of(after.problem(), new Placement(known));
    List<String> moved =
        after.problem().objects().stream()
            .map(LayoutObject::name)
            .filter(name -> !earlier.of(name).equals(after.placement().of(name)))
            .toList();
    Optional<BigDecimal> then = before.evaluation().cost();
    Optional<BigDecimal> now = after.evaluation().cost();
    if (moved.isEmpty() || then.isEmpty() || now.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(new Comparison(before, then.get(), then.get().subtract(now.get()), moved));
  }

  /** Empty where the earlier placement cost nothing. */
  Optional<String> percentage() {
    return Optional.of(cost)
        .filter(whole -> whole.signum() > 0)
        .map(whole -> Decimals.percent(Decimals.fraction(saving.abs(), whole)));
  }
}
