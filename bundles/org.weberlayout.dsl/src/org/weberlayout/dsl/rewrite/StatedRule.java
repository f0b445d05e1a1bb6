package org.weberlayout.dsl.rewrite;

import org.weberlayout.core.model.Rule;

/** The rule for one pair, and the statement that it shares with the rest of its list or chain. */
public record StatedRule(Rule rule, ParsedStatement statement) {}
