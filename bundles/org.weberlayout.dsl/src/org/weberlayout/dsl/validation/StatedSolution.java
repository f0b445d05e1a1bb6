package org.weberlayout.dsl.validation;

import java.math.BigDecimal;
import java.util.Map;
import org.weberlayout.dsl.text.Span;

/**
 * What a {@code @solution} annotation says, by key.
 *
 * @param holds the problem and the placement are still the ones it speaks of
 */
public record StatedSolution(
    Map<String, String> words, Map<String, BigDecimal> numbers, boolean holds, Span span) {}
