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
 * @param moved the names of the objects that stand elsewhere now
 */
record Comparison(Plan before, Saving saving, List<String> moved) {
  static Optional<Comparison> of(Placement earlier, Plan after) {
    Map<String, Location> known = new LinkedHashMap<>(earlier.locations());
    known.keySet().removeIf(name -> after.problem().object(name).isEmpty());
    Plan before = Plan.of(after.problem(), new Placement(known));
    List<String> moved =
        after.problem().objects().stream()
            .map(LayoutObject::name)
            .filter(name -> !earlier.of(name).equals(after.placement().of(name)))
            .toList();
    return Saving.of(before.evaluation().cost(), after.evaluation().cost())
        .filter(saving -> !moved.isEmpty())
        .map(saving -> new Comparison(before, saving, moved));
  }
}
