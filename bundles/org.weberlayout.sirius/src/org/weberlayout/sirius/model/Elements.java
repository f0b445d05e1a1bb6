package org.weberlayout.sirius.model;

import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/** Reads and writes EMF objects by the names of their features. */
public final class Elements {
  private static final String NAMESPACE = "http://weberlayout.org/plan";

  /** The package of {@code plan.ecore}. */
  public static final EPackage PACKAGE = load();

  private Elements() {}

  public static Object get(EObject element, String feature) {
    return element.eGet(element.eClass().getEStructuralFeature(feature));
  }

  public static EObject child(EObject element, String feature) {
    return (EObject) get(element, feature);
  }

  @SuppressWarnings("unchecked")
  public static EList<EObject> children(EObject element, String feature) {
    return (EList<EObject>) get(element, feature);
  }

  public static boolean has(EObject element, String feature) {
    return element.eClass().getEStructuralFeature(feature) != null;
  }

  /** Sends no notification where the value is the same. */
  public static void set(EObject element, String feature, Object value) {
    if (!Objects.equals(get(element, feature), value)) {
      element.eSet(element.eClass().getEStructuralFeature(feature), value);
    }
  }

  /** Of a thing, its name; of a link or a rule, those of its two ends. */
  public static List<String> names(EObject element) {
    if (has(element, "first")) {
      return Stream.of("first", "second").map(end -> name(child(element, end))).toList();
    }
    return has(element, "name") ? List.of(name(element)) : List.of();
  }

  /** What tells an element from the others of its class. */
  static List<String> identity(EObject element) {
    Stream<String> kind =
        has(element, "kind") ? Stream.of((String) get(element, "kind")) : Stream.empty();
    return Stream.concat(kind, names(element).stream()).toList();
  }

  /** Empty for a link's end that was just deleted. */
  public static String name(EObject thing) {
    return thing == null ? "" : Objects.toString(get(thing, "name"), "");
  }

  /** Inside Eclipse, plugin.xml has registered the package. */
  private static EPackage load() {
    EPackage registered = EPackage.Registry.INSTANCE.getEPackage(NAMESPACE);
    if (registered != null) {
      return registered;
    }
    Resource resource = new EcoreResourceFactoryImpl().createResource(URI.createURI(NAMESPACE));
    try (InputStream input = Elements.class.getResourceAsStream("/model/plan.ecore")) {
      resource.load(input, Map.of());
    } catch (IOException failure) {
      throw new IllegalStateException("plan.ecore cannot be read", failure);
    }
    return (EPackage) resource.getContents().get(0);
  }
}
