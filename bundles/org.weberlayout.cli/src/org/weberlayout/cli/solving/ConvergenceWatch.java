package org.weberlayout.cli.solving;

import java.util.Optional;
import org.weberlayout.solver.control.Convergence;
import org.weberlayout.solver.control.Monitor;
import org.weberlayout.solver.control.Progress;

/** Keeps what one solve says of its convergence, and passes the rest on. */
final class ConvergenceWatch implements Monitor {
  private final Monitor monitor;
  private Optional<Convergence> convergence = Optional.empty();

  ConvergenceWatch(Monitor monitor) {
    this.monitor = monitor;
  }

  Optional<Convergence> convergence() {
    return convergence;
  }

  @Override
  public void reportConvergence(Convergence reported) {
    convergence = Optional.of(reported);
  }

  @Override
  public void report(Progress progress) {
    monitor.report(progress);
  }

  @Override
  public boolean isCancelled() {
    return monitor.isCancelled();
  }
}
