package org.weberlayout.sirius.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.weberlayout.core.model.Rule;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.dsl.rewrite.ParsedStatement;
import org.weberlayout.dsl.rewrite.StatementIndex;

/** Makes a plan's elements say what a text says. An element lives as long as its name does. */
final class PlanUpdater {
  private static final int MOST_KEPT_LINKS = 100;

  private final Snapshot snapshot;
  private final Map<Key, EObject> old = new HashMap<>();
  private final Map<String, EObject> things = new HashMap<>();
  private final List<EObject> wanted = new ArrayList<>();

  private record Key(ElementKind kind, Collection<String> identity) {
    /** A link has no direction. */
    Key {
      identity = kind == ElementKind.LINK ? Set.copyOf(identity) : identity;
    }
  }

  private PlanUpdater(Snapshot snapshot) {
    this.snapshot = snapshot;
  }

  /** Besides the heaviest links and the further ones, those that are drawn stay drawn. */
  static void apply(Snapshot snapshot, EObject plan, List<WeightedPair> further) {
    new PlanUpdater(snapshot).update(plan, further);
  }

  private void update(EObject plan, List<WeightedPair> further) {
    EList<EObject> elements = Elements.children(plan, "elements");
    elements.forEach(each -> old.put(new Key(ElementKind.of(each), Elements.identity(each)), each));
    fill(plan);
    List.of(ElementKind.STATUS, ElementKind.SCALE_BAR, ElementKind.TRAY).forEach(this::keep);
    StatementIndex statements = snapshot.statements();
    statements
        .plane()
        .flatMap(plane -> ElementKind.of(plane, statements))
        .map(this::keep)
        .ifPresent(this::fill);
    for (ParsedStatement statement : statements.declared()) {
      ElementKind.of(statement, statements).ifPresent(kind -> keepThing(kind, statement.name()));
    }
    Set<WeightedPair> links = new LinkedHashSet<>(snapshot.links());
    links.addAll(further);
    if (links.size() < snapshot.linkCount()) {
      snapshot
          .links(
              pair ->
                  old.containsKey(new Key(ElementKind.LINK, pair.ends())) && !links.contains(pair))
          .limit(MOST_KEPT_LINKS)
          .toList()
          .forEach(links::add);
    }
    for (WeightedPair pair : links) {
      EObject link = keep(ElementKind.LINK, pair.first(), pair.second());
      Elements.set(link, "first", things.get(pair.first()));
      Elements.set(link, "second", things.get(pair.second()));
      Elements.set(link, "weight", Decimals.plain(pair.weight()));
    }
    snapshot.rules().drawn().forEach(this::keepRule);
    elements.retainAll(new HashSet<>(wanted));
    ECollections.setEList(elements, wanted);
  }

  private void keepThing(ElementKind kind, String name) {
    EObject thing = keep(kind, name);
    Elements.set(thing, "name", name);
    fill(thing);
    things.put(name, thing);
  }

  private void keepRule(Rule rule) {
    EObject element =
        keep(
            rule.kind() == Rule.Kind.CLEARANCE_AROUND
                ? ElementKind.CLEARANCE_AREA
                : ElementKind.PAIR_RULE,
            RuleStates.identity(rule).toArray(String[]::new));
    Elements.set(element, "kind", rule.kind().name());
    Elements.set(element, "first", things.get(rule.first()));
    Elements.set(element, "second", things.get(rule.second()));
    Elements.set(
        element, "distance", rule.kind().hasDistance() ? Decimals.plain(rule.distance()) : "");
  }

  private EObject keep(ElementKind kind, String... names) {
    EObject element = old.computeIfAbsent(new Key(kind, List.of(names)), key -> kind.create());
    wanted.add(element);
    return element;
  }

  private void fill(EObject element) {
    new ElementProperties(snapshot, element)
        .read()
        .forEach((feature, value) -> Elements.set(element, feature, value));
  }
}
