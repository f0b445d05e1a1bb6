package org.weberlayout.ui.tests.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.weberlayout.ui.tests.support.CleanWorkbench;
import org.weberlayout.ui.tests.support.Workbench;

@ExtendWith(CleanWorkbench.class)
class WithoutSiriusTest {
  @Test
  void theBundleStartsQuietlyAndSaysHowToGetSirius() throws BundleException {
    Bundle bundle = Platform.getBundle("org.weberlayout.sirius");
    bundle.start(Bundle.START_TRANSIENT);
    assertEquals(Bundle.ACTIVE, bundle.getState());
    Workbench.open("shop.layout", "layout Shop\nline L length 5\n");
    for (String name : List.of("openDiagram", "openWeights")) {
      List<String> said = new ArrayList<>();
      Listener reader =
          event -> {
            if (event.widget instanceof Shell shell && shell.getData() instanceof MessageDialog) {
              Stream.of(shell.getChildren())
                  .filter(Label.class::isInstance)
                  .forEach(label -> said.add(((Label) label).getText()));
              event.display.asyncExec(shell::close);
            }
          };
      Display.getCurrent().addFilter(SWT.Show, reader);
      Workbench.run("org.weberlayout.sirius." + name);
      Workbench.dispatch();
      Display.getCurrent().removeFilter(SWT.Show, reader);
      assertTrue(said.toString().contains("./weber ide --sirius"), said.toString());
    }
    assertFalse(Workbench.project().getFile("shop.aird").exists());
  }
}
