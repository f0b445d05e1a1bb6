package org.weberlayout.dsl.rewrite;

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
public final class WeightIndex {
  private final StatementIndex statements;
  private final Map<List<String>, List<WeightContribution>> outsideCharts = new HashMap<>();
  private final List<ChartEdits> charts;

  public WeightIndex(StatementIndex statements) {
    this.statements = statements;
    statements.all("link").forEach(this::addLink);
    statements.all("route").forEach(this::addRoute);
    charts =
        statements.all("weights").stream()
            .map(each -> new ChartEdits(each, statements.document().text()))
            .toList();
  }

  /** As a from-to chart reads them: a link runs the way it is written. */
  public List<WeightContribution> directed(String from, String to) {
    List<WeightContribution> shares =
        new ArrayList<>(outsideCharts.getOrDefault(List.of(from, to), List.of()));
    for (ChartEdits chart : charts) {
      List<Span> cells = chart.cells(from, to);
      if (!cells.isEmpty()) {
        BigDecimal weight = Literals.number(cells.get(0).in(statements.document().text()));
        shares.add(new WeightContribution(chart.statement(), weight, cells));
      }
    }
    return shares;
  }

  /** In both directions; a symmetric chart counts once. */
  public List<WeightContribution> between(String one, String other) {
    List<WeightContribution> shares = directed(one, other);
    for (WeightContribution back : directed(other, one)) {
      if (!back.statement().is("weights") || !back.statement().has("symmetric")) {
        shares.add(back);
      }
    }
    return shares;
  }

  StatementIndex statements() {
    return statements;
  }

  List<ChartEdits> charts() {
    return charts;
  }

  private void addLink(ParsedStatement link) {
    BigDecimal weight = link.number(LINK_STATEMENT__WEIGHT).orElse(BigDecimal.ONE);
    List<Span> numbers =
        link.phrase().all(LINK_STATEMENT__WEIGHT).stream().map(Term::span).toList();
    add(
        link.term(LINK_STATEMENT__FIRST).name(),
        link.term(LINK_STATEMENT__SECOND).name(),
        new WeightContribution(link, weight, numbers));
  }

  private void addRoute(ParsedStatement route) {
    List<String> stops = route.words(ROUTE_STATEMENT__STOPS);
    WeightContribution share =
        new WeightContribution(
            route, route.number(ROUTE_STATEMENT__QUANTITY).orElseThrow(), List.of());
    for (int stop = 1; stop < stops.size(); stop++) {
      add(stops.get(stop - 1), stops.get(stop), share);
    }
  }

  private void add(String from, String to, WeightContribution share) {
    outsideCharts.computeIfAbsent(List.of(from, to), pair -> new ArrayList<>()).add(share);
  }
}
