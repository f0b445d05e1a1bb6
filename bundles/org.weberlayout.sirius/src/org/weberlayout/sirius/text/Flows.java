package org.weberlayout.sirius.text;

import static org.weberlayout.dsl.layout.LayoutPackage.Literals.LINK_STATEMENT__FIRST;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.LINK_STATEMENT__SECOND;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.LINK_STATEMENT__WEIGHT;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.ROUTE_STATEMENT__QUANTITY;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.ROUTE_STATEMENT__STOPS;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.weberlayout.dsl.syntax.Literals;
import org.weberlayout.dsl.syntax.Term;
import org.weberlayout.dsl.text.Span;

/** Says which statements give a pair its weight. */
public final class Flows {
  private final Outline outline;
  private final Map<List<String>, List<Share>> outsideCharts = new HashMap<>();
  private final List<Chart> charts;

  public Flows(Outline outline) {
    this.outline = outline;
    outline.all("link").forEach(this::addLink);
    outline.all("route").forEach(this::addRoute);
    charts =
        outline.all("weights").stream()
            .map(each -> new Chart(each, outline.document().text()))
            .toList();
  }

  /** As a from-to chart reads them: a link runs the way it is written. */
  public List<Share> directed(String from, String to) {
    List<Share> shares = new ArrayList<>(outsideCharts.getOrDefault(List.of(from, to), List.of()));
    for (Chart chart : charts) {
      List<Span> cells = chart.cells(from, to);
      if (!cells.isEmpty()) {
        BigDecimal weight = Literals.number(cells.get(0).in(outline.document().text()));
        shares.add(new Share(chart.statement(), weight, cells));
      }
    }
    return shares;
  }

  /** In both directions; a symmetric chart counts once. */
  public List<Share> between(String one, String other) {
    List<Share> shares = directed(one, other);
    for (Share back : directed(other, one)) {
      if (!back.statement().is("weights") || !back.statement().has("symmetric")) {
        shares.add(back);
      }
    }
    return shares;
  }

  Outline outline() {
    return outline;
  }

  List<Chart> charts() {
    return charts;
  }

  private void addLink(Statement link) {
    BigDecimal weight = link.number(LINK_STATEMENT__WEIGHT).orElse(BigDecimal.ONE);
    List<Span> numbers = link.terms(LINK_STATEMENT__WEIGHT).stream().map(Term::span).toList();
    add(
        link.term(LINK_STATEMENT__FIRST).name(),
        link.term(LINK_STATEMENT__SECOND).name(),
        new Share(link, weight, numbers));
  }

  private void addRoute(Statement route) {
    List<String> stops = route.words(ROUTE_STATEMENT__STOPS);
    Share share =
        new Share(route, route.number(ROUTE_STATEMENT__QUANTITY).orElseThrow(), List.of());
    for (int stop = 1; stop < stops.size(); stop++) {
      add(stops.get(stop - 1), stops.get(stop), share);
    }
  }

  private void add(String from, String to, Share share) {
    outsideCharts.computeIfAbsent(List.of(from, to), pair -> new ArrayList<>()).add(share);
  }
}
