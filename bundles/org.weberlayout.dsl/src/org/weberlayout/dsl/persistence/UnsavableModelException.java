package org.weberlayout.dsl.persistence;

import java.io.IOException;
import org.eclipse.emf.ecore.EObject;

/** No text says what the model says, or none can be had without harm to the old one. */
final class UnsavableModelException extends IOException {
  private static final long serialVersionUID = 1L;

  private final transient EObject element;

  UnsavableModelException(EObject element, String message) {
    super(message);
    this.element = element;
  }

  /** The statement or header at fault, or else the file. */
  EObject element() {
    return element;
  }
}
