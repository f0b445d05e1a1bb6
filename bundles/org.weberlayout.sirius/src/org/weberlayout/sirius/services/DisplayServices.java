package org.weberlayout.sirius.services;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.dsl.rewrite.WeightContribution;
import org.weberlayout.dsl.text.Diagnostic;
import org.weberlayout.dsl.text.Severity;
import org.weberlayout.sirius.model.Captions;
import org.weberlayout.sirius.model.Elements;
import org.weberlayout.sirius.model.PlanResource;
import org.weberlayout.sirius.model.Snapshot;
import org.weberlayout.sirius.sheet.LabelOffsets;

/** What the expressions of {@code layout.odesign} ask about an element. */
public final class DisplayServices {
  private static final int THICKEST = 4;

  public String caption(EObject element) {
    return PlanResource.of(element).map(resource -> Captions.of(resource, element)).orElse("");
  }

  public String tooltip(EObject element) {
    return PlanResource.of(element).map(resource -> Captions.tooltip(resource, element)).orElse("");
  }

  public boolean isNarrow(EObject thing) {
    return PlanResource.of(thing)
        .flatMap(resource -> resource.snapshot().boxOf(thing))
        .filter(box -> !LabelOffsets.fits(Elements.name(thing), box))
        .isPresent();
  }

  public boolean isBroken(EObject element) {
    return PlanResource.of(element)
        .filter(resource -> Captions.isBroken(resource, element))
        .isPresent();
  }

  /** The language's messages of one severity; empty if there are none. */
  public String diagnostics(EObject element, String severity) {
    return PlanResource.of(element).stream()
        .flatMap(resource -> Captions.diagnostics(resource, element).stream())
        .filter(each -> each.severity() == Severity.valueOf(severity))
        .map(Diagnostic::message)
        .collect(Collectors.joining("; "));
  }

  /** In pixels. */
  public int thickness(EObject link) {
    Optional<Snapshot> snapshot = PlanResource.of(link).map(PlanResource::snapshot);
    Set<String> ends = Set.copyOf(Elements.names(link));
    return snapshot.stream()
        .flatMap(shown -> shown.links().stream())
        .filter(pair -> pair.ends().equals(ends))
        .mapToInt(
            pair -> 1 + (int) Math.round((THICKEST - 1) * snapshot.get().heaviness(pair.weight())))
        .findFirst()
        .orElse(1);
  }

  public boolean fitsTable(EObject plan) {
    return PlanResource.of(plan).filter(resource -> resource.snapshot().fitsTable()).isPresent();
  }

  /** The columns in which a row of the table has a weight. */
  public List<EObject> destinations(EObject from) {
    return Elements.children(from.eContainer(), "elements").stream()
        .filter(to -> to != from && Elements.has(to, "name") && !flow(from, to).isEmpty())
        .toList();
  }

  /** Empty for none, so that the weights stand out. */
  public String flow(EObject from, EObject to) {
    BigDecimal total = WeightContribution.total(shares(from, to));
    return total.signum() == 0 ? "" : Decimals.plain(total);
  }

  private static List<WeightContribution> shares(EObject from, EObject to) {
    return PlanResource.of(from)
        .map(
            resource ->
                resource.snapshot().flows().directed(Elements.name(from), Elements.name(to)))
        .orElse(List.of());
  }
}
