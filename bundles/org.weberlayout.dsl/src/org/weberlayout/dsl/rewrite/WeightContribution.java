package org.weberlayout.dsl.rewrite;

import java.math.BigDecimal;
import java.util.List;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.core.text.Names;
import org.weberlayout.dsl.text.LineIndex;
import org.weberlayout.dsl.text.Span;

/**
 * What one link, route or chart gives to the weight of a pair.
 *
 * @param numbers where the weight is written: nowhere for a route or a link without one, and twice
 *     in a symmetric chart
 */
public record WeightContribution(ParsedStatement statement, BigDecimal weight, List<Span> numbers) {
  public static BigDecimal total(List<WeightContribution> shares) {
    return shares.stream().map(WeightContribution::weight).reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  public boolean isInChart() {
    return statement.is("weights");
  }

  /** A route's quantity belongs to all its steps, so no single pair may change it. */
  boolean isEditable() {
    return !statement.is("route");
  }

  String describe(LineIndex lines) {
    int offset = numbers.isEmpty() ? statement.span().offset() : numbers.get(0).offset();
    String source =
        switch (statement.keyword()) {
          case "route" -> "the route " + Names.spell(statement.name());
          case "link" -> "the link";
          default -> "the chart";
        };
    return Decimals.plain(weight) + " from " + source + " on line " + lines.line(offset);
  }
}
