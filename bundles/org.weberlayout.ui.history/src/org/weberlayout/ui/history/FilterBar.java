package org.weberlayout.ui.history;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.weberlayout.core.model.Status;
import org.weberlayout.history.RunFilter;
import org.weberlayout.solver.control.Method;

/** The controls that pick runs. */
final class FilterBar {
  private final Text words;
  private final Combo method;
  private final Combo status;

  FilterBar(Composite parent, Runnable changed) {
    Composite bar = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(4, 4).applyTo(bar);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
    words = new Text(bar, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL);
    words.setMessage("Problem or file");
    words.addModifyListener(event -> changed.run());
    GridDataFactory.fillDefaults().grab(true, false).applyTo(words);
    method =
        choice(
            bar, "Any method", Arrays.stream(Method.values()).map(Method::label).toList(), changed);
    status =
        choice(
            bar, "Any status", Arrays.stream(Status.values()).map(Status::label).toList(), changed);
  }

  RunFilter filter() {
    return new RunFilter(
        words.getText().strip(),
        chosen(method, Method.values()).map(Method::label),
        chosen(status, Status.values()));
  }

  private static Combo choice(Composite bar, String any, List<String> labels, Runnable changed) {
    Combo combo = new Combo(bar, SWT.READ_ONLY);
    combo.add(any);
    labels.forEach(combo::add);
    combo.select(0);
    combo.addModifyListener(event -> changed.run());
    return combo;
  }

  private static <T> Optional<T> chosen(Combo combo, T[] values) {
    int index = combo.getSelectionIndex();
    return index > 0 ? Optional.of(values[index - 1]) : Optional.empty();
  }
}
