package org.weberlayout.exchange.importing;

import java.math.BigDecimal;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.weberlayout.core.model.Rule;
import org.weberlayout.core.text.Words;
import org.weberlayout.exchange.shape.ColumnRole;
import org.weberlayout.exchange.shape.FoundTable;
import org.weberlayout.exchange.sheet.Cell;
import org.weberlayout.exchange.sheet.ImportException;
import org.weberlayout.exchange.sheet.Marks;
import org.weberlayout.exchange.sheet.RuleWords;

/** Reads a list of rules, or a chart of pair clearances. */
final class RuleReader {
  private final ProblemDraft draft;
  private final FoundTable table;

  RuleReader(ProblemDraft draft, FoundTable table) {
    this.draft = draft;
    this.table = table;
  }

  void list() throws ImportException {
    new ListRows(draft, table, ColumnRole.DISTANCE).read("rule", this::rule);
  }

  /** A pair may be given in either of its cells, or in both. */
  void chart() throws ImportException {
    ChartFrame frame = new ChartFrame(draft, table);
    Map<String, Integer> columns = frame.columnsByName();
    Set<Rule> seen = new HashSet<>();
    for (Map.Entry<String, Integer> row : frame.rowsByName().entrySet()) {
      for (Map.Entry<String, Integer> column : columns.entrySet()) {
        Cell cell = table.sheet().cell(row.getValue(), column.getValue());
        if (Marks.isBlank(cell) || row.getKey().equals(column.getKey())) {
          continue;
        }
        BigDecimal gap =
            draft.measures.gap(cell, Lengths.unitOf(table, ColumnRole.NAME), "a clearance");
        if (gap.signum() > 0
            && !seen.contains(Rule.clearanceBetween(column.getKey(), row.getKey(), gap))) {
          Rule rule = Rule.clearanceBetween(row.getKey(), column.getKey(), gap);
          seen.add(rule);
          draft.add(cell, rule);
        }
      }
    }
    draft.account.found(table.sheet(), "a chart of " + Words.count(seen.size(), "pair clearance"));
  }

  private void rule(int row) throws ImportException {
    Cell word = table.cell(row, table.has(ColumnRole.RULE) ? ColumnRole.RULE : ColumnRole.FROM);
    Cell other = table.cell(row, ColumnRole.TO);
    Rule.Kind kind = table.has(ColumnRole.RULE) ? kind(word) : Rule.Kind.CLEARANCE_BETWEEN;
    boolean around = kind == Rule.Kind.CLEARANCE_AROUND;
    if (around && !Marks.isBlank(other)) {
      throw other.refusal(
          "a clearance around an object has no other; a pair's is \"clearance between\"");
    }
    BigDecimal distance = distance(row, word, kind);
    List<String> firsts = names(row, word, ColumnRole.FROM);
    List<String> seconds = around ? List.of() : names(row, word, ColumnRole.TO);
    if (firsts.size() == 1 && firsts.equals(seconds)) {
      throw other.refusal("a rule needs two different things");
    }
    for (String first : firsts) {
      for (String second : around ? List.of(first) : seconds) {
        if (around || !first.equals(second)) {
          draft.add(word, new Rule(kind, first, second, distance));
        }
      }
    }
  }

  private static Rule.Kind kind(Cell word) throws ImportException {
    List<String> all = Stream.of(Rule.Kind.values()).map(RuleWords::of).toList();
    return RuleWords.kindOf(word)
        .orElseThrow(
            () -> word.refusal(word.quoted() + " is not a rule; these are " + Words.list(all)));
  }

  private BigDecimal distance(int row, Cell word, Rule.Kind kind) throws ImportException {
    Cell cell = table.cell(row, ColumnRole.DISTANCE);
    if (!kind.hasDistance()) {
      BigDecimal given = draft.values.orNull(cell);
      if (given != null && given.signum() != 0) {
        throw cell.refusal(word.quoted() + " takes no distance");
      }
      return BigDecimal.ZERO;
    }
    if (!table.has(ColumnRole.DISTANCE)) {
      throw word.refusal("this rule needs a column \"distance\"");
    }
    return draft.measures.gap(cell, Lengths.unitOf(table, ColumnRole.DISTANCE), "the distance");
  }

  private List<String> names(int row, Cell word, ColumnRole end) throws ImportException {
    if (!table.has(end)) {
      throw word.refusal("this rule needs the columns \"object\" and \"other\"");
    }
    Cell cell = table.cell(row, end);
    if (Marks.isBlank(cell)) {
      throw cell.refusal("a name is missing");
    }
    return draft.catalog.findAll(cell).stream().distinct().toList();
  }
}
