package org.weberlayout.history;

import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Result;

/**
 * A solve that has just ended, to be recorded.
 *
 * @param text the file as it was solved
 * @param start the placement that the file held
 */
record FinishedSolve(
    String file, String text, Problem problem, Placement start, String options, Result result) {}
