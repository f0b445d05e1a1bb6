package org.weberlayout.dsl.validation;

import static org.weberlayout.dsl.layout.LayoutPackage.Literals.LINK_STATEMENT__FIRST;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.LINK_STATEMENT__SECOND;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.LINK_STATEMENT__WEIGHT;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.ROUTE_STATEMENT__QUANTITY;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.ROUTE_STATEMENT__STOPS;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;
import org.weberlayout.core.text.Names;
import org.weberlayout.dsl.layout.ChartStatement;
import org.weberlayout.dsl.layout.LinkStatement;
import org.weberlayout.dsl.layout.RouteStatement;
import org.weberlayout.dsl.layout.Statement;
import org.weberlayout.dsl.syntax.ModelParser;
import org.weberlayout.dsl.syntax.Nodes;
import org.weberlayout.dsl.syntax.Phrase;
import org.weberlayout.dsl.syntax.Phrases;
import org.weberlayout.dsl.text.Code;
import org.weberlayout.dsl.text.Span;

/** The second pass: checks links, routes and charts and adds up their weights, keeping no model. */
final class FlowValidator {
  private static final int BATCH_TERMS = 4_000;

  private final String text;
  private final NameValidator names;
  private final NumberValidator numbers;
  private final Weights weights;
  private final Findings findings;

  FlowValidator(String text, NameValidator names, Weights weights, Findings findings) {
    this.text = text;
    this.names = names;
    this.weights = weights;
    this.findings = findings;
    numbers = new NumberValidator(findings);
  }

  void check() {
    List<Phrase> batch = new ArrayList<>();
    int terms = 0;
    for (Phrase phrase : Phrases.of(text)) {
      if (findings.isFull()) {
        return;
      }
      if (phrase.isFlow()) {
        batch.add(phrase);
        terms += phrase.terms().size();
      }
      if (terms >= BATCH_TERMS) {
        check(batch);
        batch.clear();
        terms = 0;
      }
    }
    check(batch);
  }

  private void check(List<Phrase> batch) {
    for (Statement statement : ModelParser.parse(batch).getStatements()) {
      if (statement instanceof LinkStatement link) {
        checkLink(link);
      } else if (statement instanceof RouteStatement route) {
        checkRoute(route);
      } else if (statement instanceof ChartStatement chart) {
        new ChartValidator(text, chart, names, weights, findings).check();
      }
    }
  }

  private void checkLink(LinkStatement link) {
    Supplier<Span> second = () -> Nodes.span(link, LINK_STATEMENT__SECOND);
    BigDecimal weight = Objects.requireNonNullElse(link.getWeight(), BigDecimal.ONE);
    boolean sound =
        names.checkLinkEnd(link.getFirst(), () -> Nodes.span(link, LINK_STATEMENT__FIRST));
    sound &= names.checkLinkEnd(link.getSecond(), second);
    sound &=
        numbers.checkWeight(weight, "a weight", () -> Nodes.span(link, LINK_STATEMENT__WEIGHT));
    if (link.getFirst().equals(link.getSecond())) {
      findings.error(Code.SELF_LINK, second, Names.spell(link.getFirst()) + " is linked to itself");
    } else if (sound && !weights.add(link.getFirst(), link.getSecond(), weight)) {
      weights.hintFixedPair(link.getFirst(), link.getSecond(), second);
    }
  }

  private void checkRoute(RouteStatement route) {
    names.declareRoute(route.getName(), NameValidator.place(route));
    BigDecimal quantity = route.getQuantity();
    boolean sound =
        numbers.checkWeight(
            quantity, "a quantity", () -> Nodes.span(route, ROUTE_STATEMENT__QUANTITY));
    String previous = null;
    for (int i = 0; i < route.getStops().size() && !findings.isFull(); i++) {
      int index = i;
      String stop = route.getStops().get(index);
      Supplier<Span> place = () -> Nodes.span(route, ROUTE_STATEMENT__STOPS, index);
      sound &= names.checkLinkEnd(stop, place);
      boolean moves = previous != null && !previous.equals(stop);
      if (sound && moves && !weights.add(previous, stop, quantity)) {
        weights.hintFixedPair(previous, stop, place);
      }
      previous = stop;
    }
  }
}
