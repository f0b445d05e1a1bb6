package org.weberlayout.history;

import org.weberlayout.core.model.Result;

/**
 * A run with all that is needed to restore it.
 *
 * @param text the file as it was before the solve
 */
public record PastRun(Run run, String text, Result result) {}
