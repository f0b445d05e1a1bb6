package org.weberlayout.exchange.text;

import java.math.BigDecimal;
import java.util.List;
import org.weberlayout.core.model.Rule;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.core.text.Limits;
import org.weberlayout.core.text.Names;

/**
 * The flows and rules of a file. They can run to millions of cells, which is too many for a
 * template.
 */
final class FlowText {
  /** As in the formatter. */
  private static final int WIDEST_GAP = 40;

  private final StringBuilder text;

  private FlowText(String head) {
    text = new StringBuilder(head);
  }

  static String append(String head, List<Flow> flows, List<Rule> rules) {
    FlowText writer = new FlowText(head);
    Flow before = null;
    for (Flow flow : flows) {
      if (before == null || before.getClass() != flow.getClass() || flow instanceof Flow.Chart) {
        writer.write("\n");
      }
      if (flow instanceof Flow.Pair pair) {
        writer.link(pair);
      } else if (flow instanceof Flow.Route route) {
        writer.route(route);
      } else if (flow instanceof Flow.Chart chart) {
        writer.chart(chart);
      }
      before = flow;
    }
    writer.write(rules.isEmpty() ? "" : "\n");
    rules.forEach(rule -> writer.write(rule.statement() + "\n"));
    return writer.text.toString();
  }

  static void requireReadable(int bytes) {
    if (bytes > Limits.FILE_BYTES) {
      throw new IllegalArgumentException(
          "the .layout file would be over the limit of " + (Limits.FILE_BYTES >> 20) + " MB");
    }
  }

  private void link(Flow.Pair pair) {
    write("link " + Names.spell(pair.from()) + " -- " + Names.spell(pair.to()));
    write(" weight " + Decimals.plain(pair.weight()) + "\n");
  }

  private void route(Flow.Route route) {
    write("route " + Names.spell(route.name()));
    write(" quantity " + Decimals.plain(route.quantity()) + ": ");
    names(route.stops(), " -> ");
    write("\n");
  }

  private void chart(Flow.Chart chart) {
    write(chart.symmetric() ? "symmetric weights (" : "weights (");
    names(chart.columns(), ", ");
    write(") {\n");
    List<String> labels = chart.rows().stream().map(name -> Names.spell(name) + ":").toList();
    int labelWidth = labels.stream().mapToInt(FlowText::width).max().orElse(0);
    int[] widths = new int[chart.columns().size()];
    for (BigDecimal[] row : chart.cells()) {
      for (int column = 0; column < widths.length; column++) {
        widths[column] = Math.max(widths[column], Decimals.plain(row[column]).length());
      }
    }
    for (int row = 0; row < labels.size(); row++) {
      write("  " + labels.get(row) + " ".repeat(labelWidth - width(labels.get(row))));
      for (int column = 0; column < widths.length; column++) {
        String cell = Decimals.plain(chart.cells()[row][column]);
        write(" ".repeat(Math.min(WIDEST_GAP, 1 + widths[column] - cell.length())));
        write(cell);
      }
      write("\n");
    }
    write("}\n");
  }

  private void names(List<String> names, String separator) {
    for (int index = 0; index < names.size(); index++) {
      write((index == 0 ? "" : separator) + Names.spell(names.get(index)));
    }
  }

  private static int width(String label) {
    return label.codePointCount(0, label.length());
  }

  private void write(String part) {
    requireReadable(text.length() + part.length());
    text.append(part);
  }
}
