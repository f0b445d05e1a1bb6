package org.weberlayout.ui.solve;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.weberlayout.core.replanning.Restriction;
import org.weberlayout.dsl.document.Declaration;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.document.Restrictions;
import org.weberlayout.dsl.text.Span;

/** Finds restrictions in a text by what they say, since their lines shift with every solve. */
public final class RestrictionPlaces {
  private final Map<String, Span> spans = new HashMap<>();

  /** The text must have no errors. */
  public RestrictionPlaces(LayoutDocument document) {
    for (Restriction each : Restrictions.of(document)) {
      Span span =
          each.object()
              .flatMap(document::declaration)
              .map(RestrictionPlaces::fromName)
              .orElseGet(() -> document.ruleStatements().get(each.rules().get(0)));
      spans.putIfAbsent(key(each), span);
    }
  }

  public Optional<Span> of(Restriction restriction) {
    return Optional.ofNullable(spans.get(key(restriction)));
  }

  /** Formatting changes the gaps in a statement, and must not lose it. */
  private static String key(Restriction restriction) {
    return restriction.statement().replaceAll("\\s*,\\s*", ",").replaceAll("\\s+", " ");
  }

  private static Span fromName(Declaration object) {
    return Span.between(object.nameSpan().offset(), object.span().end());
  }
}
