package org.weberlayout.sirius.editor;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.weberlayout.sirius.adapter.DiagramViewer;
import org.weberlayout.sirius.model.Elements;
import org.weberlayout.sirius.model.PlanResource;
import org.weberlayout.sirius.model.RuleStates;
import org.weberlayout.sirius.model.Snapshot;
import org.weberlayout.sirius.model.WeightedPair;

/**
 * Draws those links and rules of the selection that were thinned away. They are no elements of the
 * plan, since selecting must neither change the session nor enter its undo history.
 */
final class SelectionLinks {
  private static final int MOST_DRAWN = 200;

  private final PlanSketch sketch;

  SelectionLinks(DiagramViewer viewer) {
    sketch = new PlanSketch(viewer);
  }

  void show(List<EObject> things, boolean withLinks) {
    sketch.clear();
    if (things.isEmpty()) {
      return;
    }
    PlanResource resource = PlanResource.of(things.get(0)).orElseThrow();
    Snapshot snapshot = resource.snapshot();
    Set<String> names = things.stream().map(Elements::name).collect(Collectors.toSet());
    Set<Set<String>> drawn = resource.drawnLinks();
    List<WeightedPair> thinned =
        snapshot
            .links(pair -> names.contains(pair.first()) || names.contains(pair.second()))
            .filter(pair -> withLinks && !drawn.contains(pair.ends()))
            .sorted(Comparator.comparing(WeightedPair::weight).reversed())
            .limit(MOST_DRAWN)
            .toList();
    sketch.links(snapshot, thinned, snapshot::boxOf);
    RuleStates rules = snapshot.rules();
    rules
        .all()
        .skip(rules.drawn().size())
        .filter(rule -> names.contains(rule.first()) || names.contains(rule.second()))
        .limit(MOST_DRAWN)
        .forEach(
            rule -> sketch.rule(resource, rule, rules.fault(rule).isPresent(), snapshot::boxOf));
  }
}
