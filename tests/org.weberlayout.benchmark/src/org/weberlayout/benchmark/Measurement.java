package org.weberlayout.benchmark;

import java.io.Serializable;
import java.util.List;
import org.weberlayout.core.model.Status;

/**
 * One run, as its JVM hands it back. A cost that does not exist is infinite.
 *
 * @param trace each fall of the cost
 */
record Measurement(
    long seed,
    Status status,
    double cost,
    double bound,
    double seconds,
    long iterations,
    List<Step> trace)
    implements Serializable {
  record Step(double seconds, double cost) implements Serializable {}

  double costAt(double time) {
    return trace.stream()
        .filter(step -> step.seconds() <= time)
        .mapToDouble(Step::cost)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }

  double secondsToBest() {
    return trace.isEmpty() ? Double.POSITIVE_INFINITY : trace.get(trace.size() - 1).seconds();
  }
}
