package org.weberlayout.ui.plan.replanning;

import org.weberlayout.core.model.Result;

/**
 * A layout that can be previewed and applied.
 *
 * @param title completes "Preview of …"
 */
record Candidate(String title, Result result) {}
