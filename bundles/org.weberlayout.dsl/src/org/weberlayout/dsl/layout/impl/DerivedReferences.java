package org.weberlayout.dsl.layout.impl;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.util.EcoreEList;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.weberlayout.dsl.layout.LayoutFile;
import org.weberlayout.dsl.layout.LineStatement;

/** Computes the model's derived references when they are asked for; nothing is stored. */
final class DerivedReferences {
  private DerivedReferences() {}

  /** Null unless the element's file declares a thing of that name and type. */
  static <T> T named(EObject element, String name, Class<T> type) {
    Object found =
        EcoreUtil.getRootContainer(element) instanceof LayoutFile file ? file.find(name) : null;
    return type.isInstance(found) ? type.cast(found) : null;
  }

  /** Leaves out the names that stand for nothing of the reference's type. */
  static <T> EList<T> named(InternalEObject element, EReference reference, List<String> names) {
    return list(element, reference, names.stream().map(name -> named(element, name, Object.class)));
  }

  /** Where no line is named, the file's only one. */
  static LineStatement line(EObject element, String name) {
    if (name == null && EcoreUtil.getRootContainer(element) instanceof LayoutFile file) {
      List<LineStatement> lines = file.getLines();
      return lines.size() == 1 ? lines.get(0) : null;
    }
    return named(element, name, LineStatement.class);
  }

  /** The candidates that have the reference's type. */
  static <T> EList<T> list(InternalEObject element, EReference reference, Stream<?> candidates) {
    Object[] values = candidates.filter(reference.getEType()::isInstance).toArray();
    return new EcoreEList.UnmodifiableEList<>(element, reference, values.length, values);
  }
}
