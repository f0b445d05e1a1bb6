package org.weberlayout.sirius.model;

import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;

/** Loads {@code .layout} files for Sirius. */
public final class PlanResourceFactory implements Resource.Factory {
  @Override
  public Resource createResource(URI uri) {
    return new PlanResource(uri);
  }
}
