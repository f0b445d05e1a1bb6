package org.weberlayout.benchmark;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.weberlayout.solver.search.Search;

/** The runs of one method on one file; none if the method does not apply. */
record Series(Instance instance, String method, List<Measurement> runs) {
  /** Of an even number of runs, the higher of the middle two. */
  double median(ToDoubleFunction<Measurement> figure) {
    return runs.stream().mapToDouble(figure).sorted().toArray()[runs.size() / 2];
  }

  /** A bound above a known cost, or a cost below a proven optimum. */
  boolean contradictsReference() {
    return instance
        .reference()
        .filter(reference -> runs.stream().anyMatch(run -> contradicts(run, reference)))
        .isPresent();
  }

  private static boolean contradicts(Measurement run, Instance.Reference reference) {
    double slack = Search.FLOATING_TOLERANCE.doubleValue() * reference.value();
    return run.bound() > reference.value() + slack
        || reference.proven() && run.cost() < reference.value() - slack;
  }
}
