package org.weberlayout.dsl;

import com.google.inject.Injector;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.resource.IResourceFactory;

/** Registers the language with EMF. Reading a {@code LayoutDocument} needs none of this. */
public class LayoutStandaloneSetup extends LayoutStandaloneSetupGenerated {

  /** A factory that is already there stays: a diagram may have brought its own. */
  @Override
  public void register(Injector injector) {
    super.register(injector);
    Resource.Factory.Registry.INSTANCE
        .getExtensionToFactoryMap()
        .putIfAbsent("layout", injector.getInstance(IResourceFactory.class));
  }
}
