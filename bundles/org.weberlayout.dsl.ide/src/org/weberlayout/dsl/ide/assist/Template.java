package org.weberlayout.dsl.ide.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.weberlayout.core.text.Names;
import org.weberlayout.dsl.document.Declaration;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.text.Span;

/**
 * A whole statement to fill in.
 *
 * @param parts fixed text and placeholders in turn
 */
record Template(String label, String detail, List<String> parts) {
  static final Template HEADER = of("layout NAME", "names the file's problem", "layout |Shop|");

  private static final int LARGEST_FILLED_CHART = 15;

  private static final List<Template> ANYWHERE =
      List.of(
          of("link A -- B weight W", "a flow between two things", "link |A| -- |B| weight |1|"),
          of(
              "route NAME quantity Q: A -> B",
              "a product's routing",
              "route |Name| quantity |1|: |A| -> |B|"),
          of("keep A at least D from B", "a least gap", "keep |A| at least |1| from |B|"),
          of("keep A within D of B", "a greatest distance", "keep |A| within |5| of |B|"),
          of("keep A before B", "an order from left to right", "keep |A| before |B|"),
          of("point NAME at (X, Y)", "a fixed end for links", "point |Name| at (|0|, |0|)"),
          of("unit WORD", "the label for lengths", "unit |m|"));

  private static final Template PLANE =
      of(
          "plane from (X, Y) to (X, Y)",
          "a floor, or a plane for points",
          "plane from (|0|, |0|) to (|100|, |100|)");

  /** Those that suit the document's kind of site. */
  static List<Template> statements(LayoutDocument document) {
    SiteVocabulary site = SiteVocabulary.of(document);
    List<Template> templates = new ArrayList<>(site.templates());
    templates.addAll(ANYWHERE);
    templates.add(chart("weights", "a from-to chart: each cell is a flow", document));
    templates.add(chart("symmetric weights", "a chart where each pair counts once", document));
    if (site.limit() == Declaration.Kind.LINE
        && Statements.names(document, site.limit()).isEmpty()) {
      templates.add(PLANE);
    }
    return templates;
  }

  Proposal propose(Span replaced) {
    StringBuilder text = new StringBuilder();
    List<Span> placeholders = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      if (i % 2 == 1) {
        placeholders.add(new Span(text.length(), parts.get(i).length()));
      }
      text.append(parts.get(i));
    }
    return new Proposal(
        Proposal.Kind.TEMPLATE, label, detail, replaced, text.toString(), placeholders);
  }

  static Template of(String label, String detail, String pattern) {
    return new Template(label, detail, List.of(pattern.split("\\|")));
  }

  /** Over the file's own objects where they are few, with a placeholder for each flow. */
  private static Template chart(String keywords, String detail, LayoutDocument document) {
    List<String> objects = Statements.names(document, Declaration.Kind.OBJECT);
    boolean few = objects.size() >= 2 && objects.size() <= LARGEST_FILLED_CHART;
    List<String> names = few ? objects : List.of("A", "B");
    String lineEnd = document.lines().lineEnd();
    int width = names.stream().mapToInt(name -> Names.spell(name).length()).max().orElse(0);
    List<String> parts = new ArrayList<>();
    String fixed =
        names.stream().map(Names::spell).collect(Collectors.joining(", ", keywords + " (", ") {"));
    for (String row : names) {
      String heading = Names.spell(row);
      fixed += lineEnd + "  " + heading + ":" + " ".repeat(width - heading.length());
      for (String column : names) {
        if (row.equals(column)) {
          fixed += " 0";
        } else {
          parts.addAll(List.of(fixed + " ", "0"));
          fixed = "";
        }
      }
    }
    parts.add(fixed + lineEnd + "}");
    return new Template(keywords + " (A, B) { ... }", detail, parts);
  }
}
