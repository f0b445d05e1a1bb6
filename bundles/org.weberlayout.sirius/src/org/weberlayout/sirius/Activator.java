package org.weberlayout.sirius;

import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.weberlayout.sirius.adapter.Reflection;
import org.weberlayout.sirius.adapter.Sirius;
import org.weberlayout.sirius.session.OpenPlans;

/** Registers the viewpoint. Sirius starts it; without Sirius it does nothing. */
public final class Activator implements BundleActivator {
  private Runnable unregister = () -> {};

  @Override
  public void start(BundleContext context) {
    if (Reflection.isSiriusPresent()) {
      unregister = Sirius.register("org.weberlayout.sirius/description/layout.odesign");
      OpenPlans.start();
    }
  }

  @Override
  public void stop(BundleContext context) {
    unregister.run();
  }
}
