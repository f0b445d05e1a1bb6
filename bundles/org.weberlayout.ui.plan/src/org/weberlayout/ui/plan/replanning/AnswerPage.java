package org.weberlayout.ui.plan.replanning;

import java.util.Optional;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.weberlayout.core.replanning.MoveCurve;
import org.weberlayout.ui.plan.MoveChartCanvas;

/** One tab of the view: a sentence, its buttons, and an answer as a table, with a curve's chart. */
final class AnswerPage {
  private static final int COLUMN_PADDING = 8;

  private final Composite page;
  private final Label summary;
  private final Button run;
  private final Button apply;
  private final SashForm body;
  private final MoveChartCanvas chart;
  private final Table table;
  private final Label detail;
  private final Actions actions;
  private AnswerTable shown = AnswerTable.empty("");
  private Optional<MoveCurve> curve = Optional.empty();

  /** What the user asks for on a page. */
  interface Actions {
    void runOrStop();

    void show(AnswerTable.Entry entry);

    void endPreview();

    void apply(Candidate candidate);
  }

  AnswerPage(Composite parent, Actions actions) {
    this.actions = actions;
    page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().numColumns(3).applyTo(page);
    summary = new Label(page, SWT.WRAP);
    GridDataFactory.swtDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(summary);
    apply = new Button(page, SWT.PUSH);
    apply.setText("Apply");
    apply.setToolTipText("Put the selected layout into the text; Undo takes it back");
    apply.addListener(SWT.Selection, event -> candidate().ifPresent(actions::apply));
    run = new Button(page, SWT.PUSH);
    run.addListener(SWT.Selection, event -> actions.runOrStop());
    body = new SashForm(page, SWT.VERTICAL);
    GridDataFactory.fillDefaults().grab(true, true).span(3, 1).hint(1, 1).applyTo(body);
    chart = new MoveChartCanvas(body, step -> select(curve.orElseThrow().steps().indexOf(step)));
    table = new Table(body, SWT.SINGLE | SWT.FULL_SELECTION | SWT.BORDER);
    table.addListener(SWT.Selection, event -> select(table.getSelectionIndex()));
    table.addListener(SWT.DefaultSelection, event -> candidate().ifPresent(actions::apply));
    table.addListener(
        SWT.KeyDown,
        event -> {
          if (event.keyCode == SWT.ESC) {
            table.deselectAll();
            selectionChanged();
            actions.endPreview();
          }
        });
    body.setWeights(2, 3);
    detail = new Label(page, SWT.WRAP);
    GridDataFactory.fillDefaults().grab(true, false).span(3, 1).applyTo(detail);
  }

  Control control() {
    return page;
  }

  /** An answer that is shown already keeps its selection. */
  void show(AnswerTable answer, Optional<MoveCurve> newCurve) {
    if (!answer.entries().equals(shown.entries())) {
      fill(answer);
      chart.show(newCurve);
    }
    shown = answer;
    curve = newCurve;
    summary.setText(LegacyActionTools.escapeMnemonics(answer.summary()));
    body.setVisible(!answer.entries().isEmpty());
    body.setMaximizedControl(curve.isPresent() ? null : table);
    boolean hasLayouts = answer.entries().stream().anyMatch(entry -> entry.candidate().isPresent());
    apply.setVisible(hasLayouts);
    GridDataFactory.swtDefaults().exclude(!hasLayouts).applyTo(apply);
    GridDataFactory.swtDefaults().span(hasLayouts ? 1 : 2, 1).applyTo(run);
    selectionChanged();
  }

  void showButton(String text, boolean enabled) {
    run.setText(text);
    run.setEnabled(enabled);
    page.layout();
  }

  private void fill(AnswerTable answer) {
    table.removeAll();
    while (table.getColumnCount() > 0) {
      table.getColumn(0).dispose();
    }
    table.setHeaderVisible(true);
    for (String title : answer.header()) {
      boolean isLast = table.getColumnCount() == answer.header().size() - 1;
      new TableColumn(table, isLast ? SWT.LEFT : SWT.RIGHT).setText(title);
    }
    for (AnswerTable.Entry entry : answer.entries()) {
      new TableItem(table, SWT.NONE).setText(entry.cells().toArray(String[]::new));
    }
    for (TableColumn column : table.getColumns()) {
      column.pack();
      column.setWidth(column.getWidth() + COLUMN_PADDING);
    }
  }

  private void select(int row) {
    if (row >= 0) {
      table.setSelection(row);
      table.setFocus();
      selectionChanged();
      actions.show(shown.entries().get(row));
    }
  }

  /** The last column is often too long for the view, so the selected row's is shown whole. */
  private void selectionChanged() {
    int row = table.getSelectionIndex();
    chart.select(
        curve
            .map(MoveCurve::steps)
            .filter(steps -> row >= 0 && row < steps.size())
            .map(steps -> steps.get(row)));
    apply.setEnabled(candidate().isPresent());
    detail.setText(
        row < 0
            ? ""
            : LegacyActionTools.escapeMnemonics(
                table.getItem(row).getText(table.getColumnCount() - 1)));
    page.layout();
  }

  private Optional<Candidate> candidate() {
    int row = table.getSelectionIndex();
    return row < 0 ? Optional.empty() : shown.entries().get(row).candidate();
  }
}
