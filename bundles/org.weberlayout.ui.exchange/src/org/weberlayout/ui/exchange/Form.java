package org.weberlayout.ui.exchange;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;

/** Labelled fields in a grid, which report every change. */
final class Form {
  private static final int FIELD_WIDTH = 90;

  private final Composite grid;
  private final Runnable changed;

  Form(Composite parent, int fieldsPerRow, Runnable changed) {
    this.changed = changed;
    grid = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2 * fieldsPerRow).spacing(10, 5).applyTo(grid);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(grid);
  }

  Text text(String label, String value, String tip) {
    label(label);
    Text text = new Text(grid, SWT.BORDER);
    text.setText(value);
    return finish(text, tip);
  }

  /** An empty field that fills a row. */
  Text wideText(String label, String tip) {
    Text text = text(label, "", tip);
    ((GridData) text.getLayoutData()).horizontalSpan =
        ((GridLayout) grid.getLayout()).numColumns - 1;
    return text;
  }

  /** The first item is chosen. */
  Combo choice(String label, List<String> items, String tip) {
    label(label);
    Combo combo = new Combo(grid, SWT.READ_ONLY);
    combo.setItems(items.toArray(String[]::new));
    combo.select(0);
    return finish(combo, tip);
  }

  private void label(String text) {
    new Label(grid, SWT.NONE).setText(text);
  }

  private <T extends Control> T finish(T field, String tip) {
    field.setToolTipText(tip);
    GridDataFactory.fillDefaults().grab(true, false).hint(FIELD_WIDTH, SWT.DEFAULT).applyTo(field);
    field.addListener(SWT.Modify, event -> changed.run());
    return field;
  }
}
