package org.weberlayout.dsl.validation;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.function.Supplier;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.text.Names;
import org.weberlayout.dsl.text.Code;
import org.weberlayout.dsl.text.Span;

/** Takes the weights of sound flows into the problem, if the file still has a chance of one. */
final class Weights {
  private final Optional<Problem.Builder> problem;
  private final NameValidator names;
  private final Findings findings;

  Weights(Optional<Problem.Builder> problem, NameValidator names, Findings findings) {
    this.problem = problem;
    this.names = names;
    this.findings = findings;
  }

  /** False if a weight is lost, since neither end is an object. */
  boolean add(String one, String other, BigDecimal weight) {
    if (weight.signum() == 0) {
      return true;
    }
    if (!names.isObject(one) && !names.isObject(other)) {
      return false;
    }
    if (problem.isPresent()) {
      problem.get().link(one, other, weight);
    }
    return true;
  }

  void hintFixedPair(String one, String other, Supplier<Span> place) {
    String pair = Names.spell(one) + " nor " + Names.spell(other);
    findings.hint(
        Code.FIXED_PAIR,
        place,
        "neither " + pair + " is an object, so this pair is left out of the cost");
  }
}
