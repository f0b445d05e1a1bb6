package org.weberlayout.dsl.validation;

import static org.weberlayout.dsl.layout.LayoutPackage.Literals.LINE_STATEMENT__LENGTH;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.OBJECT_STATEMENT__LENGTH;

import java.util.List;
import org.weberlayout.core.feasibility.Feasibility;
import org.weberlayout.core.feasibility.Infeasibility;
import org.weberlayout.core.model.Problem;
import org.weberlayout.dsl.layout.ObjectStatement;
import org.weberlayout.dsl.syntax.Nodes;
import org.weberlayout.dsl.text.Code;
import org.weberlayout.dsl.text.Span;

/** Points each proof that the objects cannot fit at the number to change. */
final class FeasibilityValidator {
  private final Declarations model;
  private final NameValidator names;
  private final PlacementValidator placements;

  FeasibilityValidator(Declarations model, NameValidator names, PlacementValidator placements) {
    this.model = model;
    this.names = names;
    this.placements = placements;
  }

  /** A proof about rules is reported at each statement that takes part in it. */
  void check(Problem problem, List<Span> ruleStatements, Findings findings) {
    for (Infeasibility proof : Feasibility.check(problem)) {
      Code code = Code.valueOf(proof.kind().name());
      if (proof.rules().isEmpty()) {
        findings.error(code, () -> place(proof), proof.message());
      }
      proof.rules().stream()
          .map(ruleStatements::get)
          .distinct()
          .forEach(statement -> findings.error(code, () -> statement, proof.message()));
    }
  }

  private Span place(Infeasibility proof) {
    return switch (proof.kind()) {
      case PIN_BREAKS_RULE -> placements.position(object(proof));
      case FITS_NO_BLOCK, FITS_NOWHERE -> Nodes.span(object(proof), OBJECT_STATEMENT__LENGTH);
      case TOO_LONG_IN_ALL, DOES_NOT_PACK ->
          Nodes.span(names.named(proof.lines().get(0)), LINE_STATEMENT__LENGTH);
      case NO_ROOM_ON_PLANE, TOO_LARGE_IN_ALL -> Nodes.keyword(model.plane().orElseThrow());
      case RULES_CONFLICT -> throw new IllegalArgumentException("a conflict names its rules");
    };
  }

  private ObjectStatement object(Infeasibility proof) {
    return (ObjectStatement) names.named(proof.object().orElseThrow());
  }
}
