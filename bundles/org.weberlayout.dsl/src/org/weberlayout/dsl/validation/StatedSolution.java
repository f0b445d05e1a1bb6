package org.weberlayout.dsl.validation;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import org.weberlayout.dsl.text.Span;

/**
 * What a {@code @solution} annotation says, by key.
 *
 * @param holds the problem and the placement are still the ones it speaks of
 */
public record StatedSolution(
    Map<String, String> words, Map<String, BigDecimal> numbers, boolean holds, Span span) {

  public Optional<String> word(String key) {
    return Optional.ofNullable(words.get(key));
  }

  public Optional<BigDecimal> number(String key) {
    return Optional.ofNullable(numbers.get(key));
  }
}
