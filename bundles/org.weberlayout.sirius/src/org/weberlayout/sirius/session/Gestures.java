package org.weberlayout.sirius.session;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.weberlayout.dsl.edit.EditRefusedException;
import org.weberlayout.dsl.rewrite.ParsedStatement;
import org.weberlayout.sirius.model.ElementKind;
import org.weberlayout.sirius.model.ElementProperties;
import org.weberlayout.sirius.model.PlanResource;
import org.weberlayout.sirius.model.Snapshot;
import org.weberlayout.sirius.sheet.DiagramLayout;
import org.weberlayout.sirius.sheet.DragEdits;
import org.weberlayout.sirius.sheet.PixelBox;

/** Reads what the user did from the changes of a transaction, and edits the text to match. */
final class Gestures {
  private Gestures() {}

  static void properties(List<Notification> changes) throws EditRefusedException {
    for (Notification change : changes) {
      if (addsOrRemovesThing(change)) {
        throw new EditRefusedException("things are added and deleted in the diagram or the text");
      }
      if (change.getNotifier() instanceof EObject element
          && element.eResource() instanceof PlanResource resource
          && change.getFeature() instanceof EAttribute attribute) {
        if ("name".equals(attribute.getName())) {
          resource.rename(
              element, change.getOldStringValue(), Objects.toString(change.getNewValue(), ""));
        } else {
          // The edit before may have put the text's value back.
          element.eSet(attribute, change.getNewValue());
          resource.show(
              new ElementProperties(resource.editable(), element).write(attribute.getName()));
        }
      }
    }
  }

  static void drags(List<Notification> changes, boolean snap) throws EditRefusedException {
    Map<EObject, PixelBox> dragged = new LinkedHashMap<>();
    for (Notification change : changes) {
      if (change.getNotifier() instanceof EObject bounds) {
        Notation.ownerOf(bounds).ifPresent(element -> dragged.put(element, Notation.boxOf(bounds)));
      }
    }
    Map<PlanResource, DiagramLayout> seen = new HashMap<>();
    for (Map.Entry<EObject, PixelBox> drag : dragged.entrySet()) {
      PlanResource resource = PlanResource.of(drag.getKey()).orElseThrow();
      Snapshot snapshot = resource.editable();
      DiagramLayout sheet = seen.computeIfAbsent(resource, first -> snapshot.sheet());
      Optional<ParsedStatement> statement = snapshot.statementOf(drag.getKey());
      if (statement.isPresent() && !sheet.boxOf(statement.get()).equals(drag.getValue())) {
        resource.show(
            new DragEdits(snapshot.statements(), sheet)
                .apply(statement.get(), drag.getValue(), snap));
      }
    }
  }

  /** As a generic tree or a paste would. */
  private static boolean addsOrRemovesThing(Notification change) {
    return change.getNotifier() instanceof EObject plan
        && PlanResource.of(plan).isPresent()
        && change.getFeature() instanceof EReference reference
        && reference.isContainment()
        && change.getEventType() != Notification.MOVE
        && !(change.getNewValue() instanceof EObject added
            && ElementKind.of(added) == ElementKind.LINK);
  }
}
