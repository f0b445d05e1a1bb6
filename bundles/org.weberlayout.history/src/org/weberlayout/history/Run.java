package org.weberlayout.history;

import java.math.BigDecimal;
import java.time.Instant;
import java.util.Optional;
import org.weberlayout.core.model.Effort;
import org.weberlayout.core.model.Status;

/**
 * One past solve, without its text and placement.
 *
 * @param problem the name after {@code layout}
 * @param fingerprint the same for all runs of one problem, whatever its file
 */
public record Run(
    long id,
    Instant finished,
    String file,
    String problem,
    String fingerprint,
    int objects,
    String method,
    String options,
    Status status,
    Optional<BigDecimal> cost,
    Optional<BigDecimal> bound,
    Effort effort) {}
