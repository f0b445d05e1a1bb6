package org.weberlayout.sirius;

import java.util.ArrayList;
import java.util.List;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.weberlayout.sirius.adapter.Reflection;
import org.weberlayout.sirius.adapter.Sirius;
import org.weberlayout.sirius.session.OpenPlans;

/** Registers the viewpoint. Sirius starts it; without Sirius it does nothing. */
public final class Activator implements BundleActivator {
  private final List<Runnable> undo = new ArrayList<>();

  @Override
  public void start(BundleContext context) {
    if (Reflection.isSiriusPresent()) {
      undo.add(Sirius.register("org.weberlayout.sirius/description/layout.odesign"));
      undo.add(OpenPlans.start());
    }
  }

  @Override
  public void stop(BundleContext context) {
    undo.forEach(Runnable::run);
    undo.clear();
  }
}
