package org.weberlayout.dsl.ide.assist;

import static org.weberlayout.dsl.layout.LayoutPackage.Literals.CHART_ROW__NAME;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.CHART_STATEMENT__COLUMNS;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.LINK_STATEMENT__FIRST;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.LINK_STATEMENT__SECOND;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.NAMED_STATEMENT__NAME;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.weberlayout.core.text.Limits;
import org.weberlayout.core.text.Words;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.syntax.Phrase;
import org.weberlayout.dsl.syntax.Phrases;
import org.weberlayout.dsl.syntax.Term;
import org.weberlayout.dsl.text.Span;

/**
 * A statement in the outline, or a group of them.
 *
 * @param kind the statement's keyword, {@code rule} or {@code group}
 * @param selection the part of {@code span} to select on a click
 */
public record OutlineEntry(
    String kind,
    String label,
    String detail,
    Span span,
    Span selection,
    List<OutlineEntry> children) {

  private static final int MOST_CHILDREN = Limits.OBJECTS;

  private static final Map<String, String> GROUPS =
      Map.of(
          "line", "Lines",
          "zone", "Zones",
          "region", "Regions",
          "point", "Points",
          "object", "Objects",
          "link", "Flows",
          "route", "Flows",
          "weights", "Flows");

  /** The groups in the order in which the text begins them. */
  public static List<OutlineEntry> of(LayoutDocument document) {
    Map<String, List<OutlineEntry>> groups = new LinkedHashMap<>();
    Map<String, Integer> counts = new HashMap<>();
    for (Phrase phrase : Phrases.of(document.text())) {
      String group = phrase.isRule() ? "Rules" : GROUPS.get(phrase.keyword());
      if (group != null && counts.merge(group, 1, Integer::sum) <= MOST_CHILDREN) {
        of(phrase).ifPresent(groups.computeIfAbsent(group, first -> new ArrayList<>())::add);
      }
    }
    groups.values().removeIf(List::isEmpty);
    List<OutlineEntry> outline = new ArrayList<>();
    groups.forEach((label, members) -> outline.add(group(label, members, counts.get(label))));
    return outline;
  }

  private static OutlineEntry group(String label, List<OutlineEntry> members, int count) {
    Span span =
        Span.between(members.get(0).span.offset(), members.get(members.size() - 1).span.end());
    String detail =
        count > MOST_CHILDREN
            ? "the first " + members.size() + " of " + count
            : "" + members.size();
    return new OutlineEntry(
        "group", label, detail, span, members.get(0).selection, List.copyOf(members));
  }

  /** Empty while the statement is too unfinished to have a label. */
  private static Optional<OutlineEntry> of(Phrase phrase) {
    if (phrase.isRule()) {
      Span first = phrase.terms().get(0).span();
      String label = Statements.excerptAfter(phrase, new Span(first.offset(), 0));
      return Optional.of(new OutlineEntry("rule", label, "", phrase.span(), first, List.of()));
    }
    if ("weights".equals(phrase.keyword())) {
      String size =
          Words.count(phrase.all(CHART_ROW__NAME).size(), "row")
              + ", "
              + Words.count(phrase.all(CHART_STATEMENT__COLUMNS).size(), "column");
      return phrase.findKeyword("weights").map(word -> leaf(phrase, "weights", size, word.span()));
    }
    if ("link".equals(phrase.keyword())) {
      return phrase.find(LINK_STATEMENT__SECOND).map(second -> link(phrase, second));
    }
    return phrase
        .find(NAMED_STATEMENT__NAME)
        .filter(name -> !name.name().isBlank())
        .map(
            name ->
                leaf(
                    phrase,
                    name.name(),
                    Statements.excerptAfter(phrase, name.span()),
                    name.span()));
  }

  private static OutlineEntry link(Phrase phrase, Term second) {
    Term first = phrase.find(LINK_STATEMENT__FIRST).orElseThrow();
    Span ends = Span.between(first.span().offset(), second.span().end());
    return leaf(
        phrase, first.name() + " -- " + second.name(), Statements.excerptAfter(phrase, ends), ends);
  }

  private static OutlineEntry leaf(Phrase phrase, String label, String detail, Span selection) {
    return new OutlineEntry(phrase.keyword(), label, detail, phrase.span(), selection, List.of());
  }
}
