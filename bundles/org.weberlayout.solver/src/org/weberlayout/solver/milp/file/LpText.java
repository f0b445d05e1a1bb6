package org.weberlayout.solver.milp.file;

import java.util.List;
import org.weberlayout.solver.milp.model.LinearModel;
import org.weberlayout.solver.milp.model.LinearModel.Row;
import org.weberlayout.solver.milp.model.LinearModel.Variable;

/** Writes a model in the LP format. */
final class LpText {
  private static final int LINE_WIDTH = 80;

  private final StringBuilder text = new StringBuilder();
  private final List<Variable> variables;
  private int lineStart;

  private LpText(LinearModel model) {
    variables = model.variables();
  }

  static String of(String layout, LinearModel model) {
    LpText writer = new LpText(model);
    Spelling.heading(writer.text, "\\", layout, model);
    writer.text.append("Minimize\n");
    writer.objective(model.rows());
    writer.text.append("Subject To\n");
    model.rows().forEach(writer::row);
    writer.bounds();
    return writer.text.append("End\n").toString();
  }

  /** A variable in no row is listed even at no cost, as readers drop bounds of unknown names. */
  private void objective(List<Row> rows) {
    boolean[] inRow = new boolean[variables.size()];
    for (Row row : rows) {
      for (int term = 0; term < row.sum().size(); term++) {
        inRow[row.sum().variable(term)] = true;
      }
    }
    startRow("cost");
    for (int variable = 0; variable < inRow.length; variable++) {
      if (variables.get(variable).cost() != 0 || !inRow[variable] || variable == 0) {
        term(variables.get(variable).cost(), variable);
      }
    }
    text.append('\n');
  }

  private void row(Row row) {
    startRow(row.name());
    for (int term = 0; term < row.sum().size(); term++) {
      term(row.sum().factor(term), row.sum().variable(term));
    }
    text.append(
        switch (row.relation()) {
          case AT_MOST -> " <= ";
          case AT_LEAST -> " >= ";
          case EQUAL -> " = ";
        });
    text.append(Spelling.number(row.limit())).append('\n');
  }

  private void bounds() {
    text.append("Bounds\n");
    for (Variable variable : variables) {
      if (!variable.isBinary()) {
        text.append(' ').append(Spelling.number(variable.lower())).append(" <= ");
        text.append(variable.name()).append(" <= ");
        text.append(Spelling.number(variable.upper())).append('\n');
      }
    }
    if (variables.stream().anyMatch(Variable::isBinary)) {
      text.append("Binaries\n");
      variables.stream()
          .filter(Variable::isBinary)
          .forEach(variable -> text.append(' ').append(variable.name()).append('\n'));
    }
  }

  private void startRow(String name) {
    lineStart = text.length();
    text.append(' ').append(name).append(':');
  }

  private void term(double factor, int variable) {
    if (text.length() - lineStart > LINE_WIDTH) {
      lineStart = text.append('\n').length();
      text.append("  ");
    }
    text.append(factor < 0 ? " - " : " + ");
    if (Math.abs(factor) != 1) {
      text.append(Spelling.number(Math.abs(factor))).append(' ');
    }
    text.append(variables.get(variable).name());
  }
}
