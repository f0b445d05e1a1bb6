package org.weberlayout.sirius.editor;

import java.util.function.BooleanSupplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Listener;

/** Takes a key before Sirius's own listeners, which would do something else with it. */
final class KeyFilter {
  private KeyFilter() {}

  /** The action says whether it has used the key. */
  static void install(Control control, char character, BooleanSupplier action) {
    Listener filter =
        event -> {
          if (event.widget == control && event.character == character && action.getAsBoolean()) {
            event.type = SWT.None;
            event.doit = false;
          }
        };
    control.getDisplay().addFilter(SWT.KeyDown, filter);
    control.addDisposeListener(event -> event.display.removeFilter(SWT.KeyDown, filter));
  }
}
