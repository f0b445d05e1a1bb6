package org.weberlayout.core.model;

import java.time.Duration;

/**
 * The work that a solve took.
 *
 * @param timeToBest when the final cost was first reached
 * @param iterations in the method's own unit of work
 */
public record Effort(Duration time, Duration timeToBest, long iterations) {}
