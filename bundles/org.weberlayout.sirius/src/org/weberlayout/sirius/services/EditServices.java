package org.weberlayout.sirius.services;

import java.math.BigDecimal;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.ui.PlatformUI;
import org.weberlayout.core.model.Rule;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.edit.EditRefusedException;
import org.weberlayout.dsl.edit.Edits;
import org.weberlayout.dsl.rewrite.Deletions;
import org.weberlayout.dsl.rewrite.ObjectEdits;
import org.weberlayout.dsl.rewrite.PropertyEdits;
import org.weberlayout.dsl.rewrite.RuleEdits;
import org.weberlayout.dsl.rewrite.WeightEdits;
import org.weberlayout.sirius.adapter.SiriusEditor;
import org.weberlayout.sirius.model.ElementKind;
import org.weberlayout.sirius.model.Elements;
import org.weberlayout.sirius.model.PlanResource;
import org.weberlayout.sirius.model.Snapshot;
import org.weberlayout.sirius.sheet.DiagramLayout;
import org.weberlayout.sirius.sheet.PixelBox;
import org.weberlayout.sirius.sheet.Tools;

/** The tools of {@code layout.odesign}. Each edits the text, and the model follows. */
public final class EditServices {
  private static final int GAP_PIXELS = 40;
  private static final int REACH_PIXELS = 400;

  private interface Edit {
    LayoutDocument of(Snapshot snapshot) throws EditRefusedException;
  }

  public EObject addLine(EObject container) {
    return add(container, Tools::line);
  }

  public EObject addPlane(EObject container) {
    return add(container, Tools::plane);
  }

  public EObject addZone(EObject container) {
    return add(container, Tools::zone);
  }

  public EObject addRegion(EObject container) {
    return add(container, Tools::region);
  }

  public EObject addPoint(EObject container) {
    return add(container, Tools::point);
  }

  public EObject addObject(EObject container) {
    return add(container, Tools::object);
  }

  public EObject linkTo(EObject from, EObject to) {
    if (PlanResource.of(from).orElseThrow().reveal(Elements.name(from), Elements.name(to))) {
      return from;
    }
    return edit(from, snapshot -> weights(snapshot, from, to).link().after());
  }

  public EObject renameTo(EObject thing, String name) {
    try {
      PlanResource.of(thing).orElseThrow().rename(thing, Elements.name(thing), name);
    } catch (EditRefusedException refusal) {
      Warnings.refused(refusal);
    }
    return thing;
  }

  public EObject weigh(EObject link, String typed) {
    return edit(
        link, snapshot -> weights(snapshot, link).setWeight(PropertyEdits.parse(typed)).after());
  }

  /** A cell that is cleared holds 0. */
  public EObject setFlow(EObject from, EObject to, String typed) {
    return edit(
        from,
        snapshot ->
            weights(snapshot, from, to)
                .setFlow(typed.isBlank() ? BigDecimal.ZERO : PropertyEdits.parse(typed))
                .after());
  }

  public EObject setPinned(EObject object, boolean pinned) {
    if (!Elements.has(object, "pinned")) {
      return object;
    }
    return edit(
        object,
        snapshot ->
            Edits.setPinned(snapshot.statements().document(), Elements.name(object), pinned)
                .after());
  }

  public EObject turn(EObject object) {
    if (!Elements.has(object, "turned")) {
      return object;
    }
    return edit(
        object, snapshot -> ObjectEdits.turn(snapshot.statements(), Elements.name(object)).after());
  }

  /** With a round distance that suits the scale. The kind is one of {@link Rule.Kind}. */
  public EObject addRule(EObject first, EObject second, String kindName) {
    Rule.Kind kind = Rule.Kind.valueOf(kindName);
    return edit(
        first,
        snapshot -> {
          DiagramLayout sheet = snapshot.sheet();
          BigDecimal distance =
              switch (kind) {
                case BEFORE, BESIDE -> BigDecimal.ZERO;
                case WITHIN -> sheet.roundLength(REACH_PIXELS);
                case AT_LEAST, CLEARANCE_AROUND, CLEARANCE_BETWEEN -> sheet.roundLength(GAP_PIXELS);
              };
          Rule rule = new Rule(kind, Elements.name(first), Elements.name(second), distance);
          return RuleEdits.add(snapshot.statements(), rule).after();
        });
  }

  public EObject setDistance(EObject rule, String typed) {
    return edit(
        rule,
        snapshot ->
            RuleEdits.setDistance(
                    snapshot.statements(),
                    snapshot.rules().of(rule).orElseThrow(),
                    PropertyEdits.parse(typed))
                .after());
  }

  public EObject deleteFromText(EObject element) {
    return edit(
        element,
        snapshot ->
            switch (ElementKind.of(element)) {
              case LINK -> weights(snapshot, element).unlink().after();
              case PAIR_RULE, CLEARANCE_AREA ->
                  RuleEdits.delete(
                          snapshot.statements(), snapshot.rules().of(element).orElseThrow())
                      .after();
              default -> Deletions.delete(snapshot.statements(), Elements.name(element)).after();
            });
  }

  /** A tool that was used without the mouse adds as if the tray had been clicked. */
  private static EObject add(EObject container, Tools.Tool tool) {
    Optional<PixelBox> pointed =
        SiriusEditor.of(
                PlatformUI.getWorkbench()
                    .getActiveWorkbenchWindow()
                    .getActivePage()
                    .getActiveEditor())
            .flatMap(SiriusEditor::toolBox);
    return edit(
        container,
        snapshot -> {
          PixelBox tray = snapshot.sheet().tray();
          return tool.use(
              new Tools(
                  snapshot.statements(),
                  snapshot.sheet(),
                  pointed.orElse(new PixelBox(tray.x(), tray.y(), 0, 0))));
        });
  }

  private static WeightEdits weights(Snapshot snapshot, EObject link) throws EditRefusedException {
    return weights(snapshot, Elements.child(link, "first"), Elements.child(link, "second"));
  }

  private static WeightEdits weights(Snapshot snapshot, EObject from, EObject to)
      throws EditRefusedException {
    return new WeightEdits(snapshot.flows(), Elements.name(from), Elements.name(to));
  }

  /** An element may be gone already, with another that was deleted in the same gesture. */
  private static EObject edit(EObject element, Edit edit) {
    Optional<PlanResource> resource = PlanResource.of(element);
    try {
      if (resource.isPresent()) {
        resource.get().show(edit.of(resource.get().editable()));
      }
    } catch (EditRefusedException refusal) {
      Warnings.refused(refusal);
    }
    return element;
  }
}
