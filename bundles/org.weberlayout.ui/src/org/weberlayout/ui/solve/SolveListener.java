package org.weberlayout.ui.solve;

import org.weberlayout.solver.control.Progress;

/** Hears of every solve in the workbench, on the UI thread. */
public interface SolveListener {
  default void started(Solve solve) {}

  /** The cost fell or the bound rose. Called a few times a second at most. */
  default void progressed(Solve solve, Progress progress) {}

  /** The result, if there is one and it could be written, is in the text by now. */
  default void ended(Solve solve) {}
}
