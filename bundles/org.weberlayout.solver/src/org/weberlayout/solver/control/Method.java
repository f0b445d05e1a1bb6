package org.weberlayout.solver.control;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** How to solve. All but {@link #AUTO} follow Veremchuk's thesis. */
public enum Method {
  /** Local search beside exact search; the one to use. */
  AUTO,
  /** Lines: every assignment to blocks, each block ordered by weight over length. */
  A2,
  /** Lines: every assignment to blocks, each block ordered by weight. */
  A3,
  /** Branch and bound. */
  BB,
  /** The integer model, solved by ojAlgo. */
  MILP;

  /** As files and the command spell it. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  public static Optional<Method> labelled(String label) {
    return Arrays.stream(values()).filter(method -> method.label().equals(label)).findFirst();
  }
}
