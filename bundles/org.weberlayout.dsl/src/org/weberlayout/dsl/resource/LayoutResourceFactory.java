package org.weberlayout.dsl.resource;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.resource.IResourceFactory;
import org.weberlayout.dsl.layout.LayoutPackage;

/** Makes the resources of {@code .layout} files. In Eclipse it is registered already. */
public final class LayoutResourceFactory implements IResourceFactory {
  /** Registers the model and this factory with EMF, for a program that runs without Eclipse. */
  public static void register() {
    EPackage.Registry.INSTANCE.put(LayoutPackage.eNS_URI, LayoutPackage.eINSTANCE);
    Resource.Factory.Registry.INSTANCE
        .getExtensionToFactoryMap()
        .put("layout", new LayoutResourceFactory());
  }

  @Override
  public LayoutResource createResource(URI uri) {
    return new LayoutResource(uri);
  }
}
