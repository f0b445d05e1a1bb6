package org.weberlayout.drawing.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.report.Saving;
import org.weberlayout.drawing.plan.Plan;

/**
 * An earlier placement of the same problem, costed with today's weights.
 *
 * @param saving empty where new objects had no earlier place
 * @param changed the names of the objects that stand elsewhere now, or are new
 */
record Comparison(Plan before, Optional<Saving> saving, List<String> changed) {
  static Optional<Comparison> of(Placement earlier, Plan after) {
    Map<String, Location> known = new LinkedHashMap<>(earlier.locations());
    known.keySet().removeIf(name -> after.problem().object(name).isEmpty());
    List<String> changed =
        after.problem().objects().stream()
            .map(LayoutObject::name)
            .filter(name -> !earlier.of(name).equals(after.placement().of(name)))
            .toList();
    if (known.isEmpty() || changed.isEmpty() || after.evaluation().cost().isEmpty()) {
      return Optional.empty();
    }
    Plan before = Plan.of(after.problem(), new Placement(known));
    return Optional.of(
        new Comparison(
            before, Saving.of(before.evaluation().cost(), after.evaluation().cost()), changed));
  }
}
