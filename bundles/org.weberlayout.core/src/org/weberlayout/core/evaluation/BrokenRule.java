package org.weberlayout.core.evaluation;

import org.weberlayout.core.model.Rule;

/**
 * A rule that a placement breaks.
 *
 * @param index its place in {@link org.weberlayout.core.model.Problem#rules}
 */
public record BrokenRule(int index, Rule rule, Violation violation) {}
