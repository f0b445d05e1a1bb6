package org.weberlayout.solver.milp.file;

import java.util.List;
import org.weberlayout.solver.milp.model.LinearModel;
import org.weberlayout.solver.milp.model.LinearModel.Row;
import org.weberlayout.solver.milp.model.LinearModel.Variable;

/** Writes a model in free MPS, which lists it column by column. */
final class MpsText {
  private final StringBuilder text = new StringBuilder();
  private final List<Variable> variables;
  private final List<Row> rows;

  private MpsText(LinearModel model) {
    variables = model.variables();
    rows = model.rows();
  }

  static String of(String layout, LinearModel model) {
    MpsText writer = new MpsText(model);
    Spelling.heading(writer.text, "*", layout, model);
    // CBC takes the second word as leave to ignore the fixed columns.
    writer.text.append("NAME layout FREE\n");
    writer.rows();
    writer.columns();
    writer.limits();
    writer.bounds();
    return writer.text.append("ENDATA\n").toString();
  }

  private void rows() {
    text.append("ROWS\n N cost\n");
    for (Row row : rows) {
      text.append(
          switch (row.relation()) {
            case AT_MOST -> " L ";
            case AT_LEAST -> " G ";
            case EQUAL -> " E ";
          });
      text.append(row.name()).append('\n');
    }
  }

  private void columns() {
    StringBuilder[] columns = new StringBuilder[variables.size()];
    for (int column = 0; column < columns.length; column++) {
      Variable variable = variables.get(column);
      columns[column] = entry(new StringBuilder(), variable.name(), "cost", variable.cost());
    }
    for (Row row : rows) {
      for (int term = 0; term < row.sum().size(); term++) {
        int column = row.sum().variable(term);
        entry(columns[column], variables.get(column).name(), row.name(), row.sum().factor(term));
      }
    }
    text.append("COLUMNS\n");
    move(columns, false);
    if (variables.stream().anyMatch(Variable::isBinary)) {
      text.append(" MARKER 'MARKER' 'INTORG'\n");
      move(columns, true);
      text.append(" MARKER 'MARKER' 'INTEND'\n");
    }
  }

  private void move(StringBuilder[] columns, boolean binary) {
    for (int column = 0; column < columns.length; column++) {
      if (variables.get(column).isBinary() == binary) {
        text.append(columns[column]);
        columns[column] = null;
      }
    }
  }

  private void limits() {
    text.append("RHS\n");
    for (Row row : rows) {
      if (row.limit() != 0) {
        entry(text, "RHS", row.name(), row.limit());
      }
    }
  }

  private void bounds() {
    text.append("BOUNDS\n");
    for (Variable variable : variables) {
      if (variable.lower() == variable.upper()) {
        entry(text, "FX BND", variable.name(), variable.lower());
      } else {
        if (variable.lower() != 0) {
          entry(text, "LO BND", variable.name(), variable.lower());
        }
        entry(text, "UP BND", variable.name(), variable.upper());
      }
    }
  }

  private static StringBuilder entry(StringBuilder to, String first, String second, double value) {
    to.append(' ').append(first).append(' ').append(second);
    return to.append(' ').append(Spelling.number(value)).append('\n');
  }
}
