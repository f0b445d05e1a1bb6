package org.weberlayout.sirius.session;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.weberlayout.dsl.edit.EditRefusedException;
import org.weberlayout.sirius.adapter.Sirius;
import org.weberlayout.sirius.adapter.SiriusSession;
import org.weberlayout.sirius.model.ElementKind;
import org.weberlayout.sirius.model.PlanResource;
import org.weberlayout.sirius.services.Warnings;
import org.weberlayout.ui.model.Ui;

/**
 * Ends every transaction that touches a plan with text, model and diagram in agreement. Drags and
 * changed properties become text edits; whatever else moved a node is put back.
 */
final class PlanTrigger implements SiriusSession.Trigger {
  private final SiriusSession session;

  PlanTrigger(SiriusSession session) {
    this.session = session;
  }

  @Override
  public Optional<Runnable> aboutToCommit(List<Notification> changes, boolean isFirstRound) {
    Set<PlanResource> edited = new LinkedHashSet<>();
    Set<EObject> diagrams = new LinkedHashSet<>();
    for (Notification change : changes) {
      if (change.getNotifier() instanceof PlanResource resource && resource.isLoaded()) {
        edited.add(resource);
        if (change.getFeatureID(Resource.class) == Resource.RESOURCE__IS_LOADED
            && !change.getNewBooleanValue()) {
          // Undoing a reload would bring back a text that the file no longer has.
          Ui.later(session::forgetUndo);
        }
      } else if (change.getNotifier() instanceof EObject object) {
        PlanResource.of(object)
            .ifPresentOrElse(edited::add, () -> diagramOf(object).ifPresent(diagrams::add));
      }
    }
    if (edited.isEmpty() && diagrams.isEmpty()) {
      return Optional.empty();
    }
    boolean isGesture = isFirstRound && changes.stream().noneMatch(PlanTrigger::bringsText);
    return Optional.of(
        () -> {
          if (isGesture) {
            follow(changes, edited);
          }
          settle(edited, diagrams);
        });
  }

  private void follow(List<Notification> changes, Set<PlanResource> edited) {
    try {
      Gestures.properties(changes);
      Sirius.Mover mover = Sirius.mover();
      if (mover != Sirius.Mover.SIRIUS) {
        Gestures.drags(changes, mover == Sirius.Mover.MOUSE);
      }
    } catch (EditRefusedException refusal) {
      Warnings.refused(refusal);
      throw new OperationCanceledException();
    }
    // A generic editor may have changed what only the text decides.
    edited.forEach(resource -> resource.show(resource.statements().document()));
  }

  private void settle(Set<PlanResource> edited, Set<EObject> diagrams) {
    for (EObject open : session.openRepresentations()) {
      if (Notation.resourceOf(open).filter(edited::contains).isPresent()) {
        session.refreshIfManual(open);
        diagrams.add(open);
      }
    }
    diagrams.forEach(diagram -> Notation.of(diagram).ifPresent(Notation::correct));
  }

  private static boolean bringsText(Notification change) {
    return change.getNotifier() instanceof PlanResource
            && change.getFeatureID(Resource.class) != Resource.RESOURCE__IS_MODIFIED
        || change.getNotifier() instanceof EObject object
            && PlanResource.of(object).isPresent()
            && ElementKind.of(object) == ElementKind.SOURCE;
  }

  private static Optional<EObject> diagramOf(EObject part) {
    EObject container = part;
    while (container != null && !Notation.is(container, "DSemanticDiagram")) {
      container = container.eContainer();
    }
    return Optional.ofNullable(container)
        .filter(diagram -> Notation.resourceOf(diagram).isPresent());
  }
}
