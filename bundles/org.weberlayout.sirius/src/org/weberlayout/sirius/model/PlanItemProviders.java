package org.weberlayout.sirius.model;

import java.util.Collection;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.common.notify.AdapterFactory;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.provider.IItemPropertyDescriptor;
import org.eclipse.emf.edit.provider.ReflectiveItemProvider;
import org.eclipse.emf.edit.provider.ReflectiveItemProviderAdapterFactory;
import org.weberlayout.core.model.Rule;

/** Names, icons and properties of a plan's elements, for Sirius's trees and the Properties view. */
public final class PlanItemProviders extends ReflectiveItemProviderAdapterFactory {
  public PlanItemProviders() {
    reflectiveItemProviderAdapter = new Provider(this);
  }

  private static final class Provider extends ReflectiveItemProvider {
    private static final Pattern MODEL_KEY = Pattern.compile("_UI_(\\w+)_(?:type|feature)");

    Provider(AdapterFactory factory) {
      super(factory);
    }

    @Override
    public String getText(Object object) {
      EObject element = (EObject) object;
      if (ElementKind.of(element) != ElementKind.PLAN && Elements.names(element).isEmpty()) {
        return format(element.eClass().getName(), ' ');
      }
      return PlanResource.of(element)
          .map(
              resource ->
                  resource
                      .snapshot()
                      .rules()
                      .of(element)
                      .map(Rule::statement)
                      .orElseGet(() -> Captions.of(resource, element)))
          .orElse("");
    }

    @Override
    public Object getImage(Object object) {
      String icon =
          switch (ElementKind.of((EObject) object)) {
            case LINE -> "line";
            case LINE_ZONE, PLANE_ZONE -> "zone";
            case REGION -> "region";
            case PLANE -> "plane";
            case POINT -> "point";
            case LINE_OBJECT, PLANE_OBJECT, FLOOR_OBJECT -> "object";
            case LINK -> "link";
            case PAIR_RULE -> "rule";
            case CLEARANCE_AREA -> "clearance";
            default -> "plan";
          };
      return URI.createPlatformPluginURI("org.weberlayout.sirius/icons/" + icon + ".png", true);
    }

    /** GMF's validation asks for a name for each class and feature, and fails without one. */
    @Override
    public String getString(String key) {
      Matcher modelKey = MODEL_KEY.matcher(key);
      return modelKey.matches() ? modelKey.group(1) : super.getString(key);
    }

    /** The text and the captions are no business of a tree. */
    @Override
    public Collection<?> getChildren(Object object) {
      return ((EObject) object)
          .eContents().stream().filter(each -> !Elements.names(each).isEmpty()).toList();
    }

    @Override
    public boolean hasChildren(Object object) {
      return !getChildren(object).isEmpty();
    }

    /** What is transient is no property, as in Sirius's own properties view. */
    @Override
    public List<IItemPropertyDescriptor> getPropertyDescriptors(Object object) {
      return super.getPropertyDescriptors(object).stream()
          .filter(
              each ->
                  each.getFeature(object) instanceof EAttribute attribute
                      && !attribute.isTransient())
          .toList();
    }
  }
}
