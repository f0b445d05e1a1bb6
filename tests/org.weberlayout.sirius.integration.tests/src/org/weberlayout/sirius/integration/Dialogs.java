package org.weberlayout.sirius.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.weberlayout.ui.tests.support.Workbench;

/** Answers dialogs as they open, and fails a test that did not expect one. */
final class Dialogs implements BeforeEachCallback, AfterEachCallback {
  private final List<String> seen = new ArrayList<>();
  private final Listener opening = this::opened;
  private String answer = "OK";

  @Override
  public void beforeEach(ExtensionContext context) {
    Display.getCurrent().addFilter(SWT.Show, opening);
  }

  @Override
  public void afterEach(ExtensionContext context) {
    Display.getCurrent().removeFilter(SWT.Show, opening);
    assertEquals(List.of(), seen, "unexpected dialogs");
  }

  /** The button to press from now on. */
  void answer(String button) {
    answer = button;
  }

  void expect(String words) {
    Workbench.waitUntil("a dialog says " + words, () -> !seen.isEmpty());
    String text = seen.remove(0);
    assertTrue(text.contains(words), text);
  }

  static <T> Stream<T> within(Control control, Class<T> type) {
    Stream<T> below =
        control instanceof Composite parent
            ? Stream.of(parent.getChildren()).flatMap(child -> within(child, type))
            : Stream.empty();
    return type.isInstance(control) ? Stream.concat(Stream.of(type.cast(control)), below) : below;
  }

  private void opened(Event event) {
    if (event.widget instanceof Shell shell && shell.getData() instanceof MessageDialog) {
      shell
          .getDisplay()
          .asyncExec(
              () -> {
                seen.add(
                    within(shell, Label.class)
                        .map(Label::getText)
                        .collect(Collectors.joining(" ")));
                within(shell, Button.class)
                    .filter(button -> button.getText().replace("&", "").equals(answer))
                    .findFirst()
                    .ifPresentOrElse(
                        button -> button.notifyListeners(SWT.Selection, new Event()), shell::close);
              });
    }
  }
}
