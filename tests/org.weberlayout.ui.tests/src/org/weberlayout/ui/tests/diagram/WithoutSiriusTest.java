package org.weberlayout.ui.tests.diagram;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.commands.Command;
import org.eclipse.core.runtime.Platform;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.osgi.framework.Bundle;
import org.osgi.framework.BundleException;
import org.weberlayout.ui.tests.support.CleanWorkbench;
import org.weberlayout.ui.tests.support.Workbench;

@ExtendWith(CleanWorkbench.class)
class WithoutSiriusTest {
  @Test
  void theBundleStartsQuietlyAndOffersNoCommand() throws BundleException {
    Bundle bundle = Platform.getBundle("org.weberlayout.sirius");
    bundle.start(Bundle.START_TRANSIENT);
    assertEquals(Bundle.ACTIVE, bundle.getState());
    Workbench.open("shop.layout", "layout Shop\nline L length 5\n");
    ICommandService commands = PlatformUI.getWorkbench().getService(ICommandService.class);
    for (String name : List.of("openDiagram", "openWeights", "openText")) {
      Command command = commands.getCommand("org.weberlayout.sirius." + name);
      assertTrue(command.isDefined(), name);
      assertFalse(command.isEnabled(), name);
    }
  }
}
