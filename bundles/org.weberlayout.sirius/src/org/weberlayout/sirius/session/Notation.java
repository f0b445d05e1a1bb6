package org.weberlayout.sirius.session;

import static org.weberlayout.sirius.model.Elements.child;
import static org.weberlayout.sirius.model.Elements.children;
import static org.weberlayout.sirius.model.Elements.get;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.weberlayout.sirius.adapter.Sirius;
import org.weberlayout.sirius.model.Captions;
import org.weberlayout.sirius.model.ElementKind;
import org.weberlayout.sirius.model.Elements;
import org.weberlayout.sirius.model.PlanResource;
import org.weberlayout.sirius.model.Snapshot;
import org.weberlayout.sirius.sheet.CurveLabels;
import org.weberlayout.sirius.sheet.LabelOffsets;
import org.weberlayout.sirius.sheet.Pixel;
import org.weberlayout.sirius.sheet.PixelBox;

/** The GMF model behind one diagram. An .odesign knows no positions, so they are written here. */
final class Notation {
  private final EObject diagram;
  private final PlanResource resource;
  private final Snapshot snapshot;
  private final List<Runnable> corrections = new ArrayList<>();

  private Notation(EObject diagram, PlanResource resource) {
    this.diagram = diagram;
    this.resource = resource;
    snapshot = resource.snapshot();
  }

  /** Empty for a table, or a diagram of something else. */
  static Optional<Notation> of(EObject representation) {
    return resourceOf(representation)
        .flatMap(
            resource ->
                children(representation, "ownedAnnotationEntries").stream()
                    .map(entry -> child(entry, "data"))
                    .filter(data -> data != null && is(data, "Diagram"))
                    .findFirst()
                    .map(diagram -> new Notation(diagram, resource)));
  }

  /** The file that a diagram or table shows. */
  static Optional<PlanResource> resourceOf(EObject representation) {
    return Elements.has(representation, "target")
        ? PlanResource.of(child(representation, "target"))
        : Optional.empty();
  }

  /** The plan's element whose node has these bounds. */
  static Optional<EObject> ownerOf(EObject bounds) {
    boolean ofNode =
        is(bounds, "Bounds")
            && bounds.eContainer() != null
            && is(bounds.eContainer().eContainer(), "Diagram");
    return ofNode ? elementOf(bounds.eContainer()) : Optional.empty();
  }

  static PixelBox boxOf(EObject bounds) {
    return new PixelBox(
        (Integer) get(bounds, "x"),
        (Integer) get(bounds, "y"),
        (Integer) get(bounds, "width"),
        (Integer) get(bounds, "height"));
  }

  static boolean is(EObject object, String className) {
    return object != null && object.eClass().getName().equals(className);
  }

  /** The changes that put every node and edge where the text says; none if all is in place. */
  List<Runnable> corrections() {
    corrections.clear();
    CurveLabels labels = new CurveLabels(snapshot.sheet());
    EList<EObject> nodes = children(diagram, "children");
    for (EObject node : nodes) {
      elementOf(node)
          .ifPresent(
              element ->
                  snapshot.boxOf(element).ifPresent(box -> place(node, element, box, labels)));
    }
    // Notes that the user added have no element, and stay in front.
    List<EObject> stacked =
        nodes.stream()
            .sorted(
                Comparator.comparing(
                    node -> elementOf(node).map(ElementKind::of).orElse(ElementKind.LINK)))
            .toList();
    if (!stacked.equals(nodes)) {
      corrections.add(() -> ECollections.setEList(nodes, stacked));
    }
    children(diagram, "edges").forEach(edge -> route(edge, labels));
    return corrections;
  }

  void correct() {
    corrections().forEach(Runnable::run);
    Sirius.cancelArrange(diagram);
  }

  private void place(EObject node, EObject element, PixelBox box, CurveLabels labels) {
    EObject bounds = child(node, "layoutConstraint");
    Map.of("x", box.x(), "y", box.y(), "width", box.width(), "height", box.height())
        .forEach((feature, value) -> want(bounds, feature, value));
    Pixel offset =
        switch (ElementKind.of(element)) {
          case POINT, PLANE_OBJECT -> LabelOffsets.rightOf(box);
          case LINE -> LabelOffsets.leftOf(box, Elements.name(element));
          case LINE_OBJECT, LINE_ZONE ->
              LabelOffsets.awayFromArcs(snapshot.sheet(), box, Elements.name(element));
          case PLANE_ZONE, FLOOR_OBJECT ->
              LabelOffsets.fits(Elements.name(element), box)
                  ? LabelOffsets.above()
                  : LabelOffsets.onFreeSide(snapshot.sheet(), box, Elements.name(element));
          default -> LabelOffsets.above();
        };
    placeLabels(node, offset);
    if (Elements.has(element, "name")) {
      labels.avoidName(Elements.name(element), box, offset);
    }
  }

  private void placeLabels(EObject view, Pixel offset) {
    for (EObject part : children(view, "children")) {
      EObject label = child(part, "layoutConstraint");
      if (is(label, "Location") || is(label, "Bounds") && is(view, "Edge")) {
        want(label, "x", offset.x());
        want(label, "y", offset.y());
      }
    }
  }

  private void route(EObject edge, CurveLabels labels) {
    Optional<PixelBox> from = elementOf(child(edge, "source")).flatMap(snapshot::boxOf);
    Optional<PixelBox> to = elementOf(child(edge, "target")).flatMap(snapshot::boxOf);
    if (elementOf(edge).isEmpty() || from.isEmpty() || to.isEmpty()) {
      return;
    }
    want(edge, "sourceAnchor", null);
    want(edge, "targetAnchor", null);
    EObject element = elementOf(edge).get();
    boolean isRule = ElementKind.of(element).isRule();
    List<Pixel> pixels =
        isRule
            ? snapshot.sheet().ruleRoute(from.get(), to.get())
            : snapshot.sheet().route(from.get(), to.get());
    String text = isRule ? Captions.of(resource, element) : (String) get(element, "weight");
    placeLabels(edge, CurveLabels.offset(pixels, labels.place(pixels, Objects.toString(text, ""))));
    EObject bends = child(edge, "bendpoints");
    EDataType type = (EDataType) bends.eClass().getEStructuralFeature("points").getEType();
    String course =
        pixels.stream()
            .map(
                bend ->
                    List.of(
                            bend.x() - from.get().centreX(),
                            bend.y() - from.get().centreY(),
                            bend.x() - to.get().centreX(),
                            bend.y() - to.get().centreY())
                        .toString())
            .collect(Collectors.joining("$"));
    if (!course.equals(EcoreUtil.convertToString(type, get(bends, "points")))) {
      corrections.add(
          () -> Elements.set(bends, "points", EcoreUtil.createFromString(type, course)));
    }
  }

  private void want(EObject object, String feature, Object value) {
    if (!Objects.equals(get(object, feature), value)) {
      corrections.add(() -> Elements.set(object, feature, value));
    }
  }

  /** From GMF's view through Sirius's to the plan's element. */
  private static Optional<EObject> elementOf(EObject view) {
    return Optional.ofNullable(view)
        .map(present -> child(present, "element"))
        .filter(element -> is(element, "DNode") || is(element, "DEdge"))
        .map(element -> child(element, "target"))
        .filter(target -> PlanResource.of(target).isPresent());
  }
}
