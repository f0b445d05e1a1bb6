package org.weberlayout.ui.solve;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.Locale;
import java.util.function.BiFunction;
import org.weberlayout.solver.control.Method;
import org.weberlayout.solver.control.Options;
import org.weberlayout.ui.model.Ui;

/** The solver's options as a launch configuration stores them: as text, empty for the default. */
public enum Setting {
  METHOD(
      "Method",
      "auto, a2, a3, bb or milp",
      (options, text) ->
          options.withMethod(Method.labelled(text).orElseThrow(NumberFormatException::new))),
  TIME_LIMIT(
      "Time limit",
      "a number of seconds, such as 2.5",
      (options, text) ->
          options.withTimeLimit(Duration.ofMillis(Math.round(decimal(text).doubleValue() * 1000)))),
  ITERATIONS(
      "Iterations",
      "a whole number",
      (options, text) -> options.withIterations(Long.parseLong(text))),
  GAP(
      "Gap",
      "a percentage from 0 to 100, such as 0.5",
      (options, text) -> options.withGap(percentage(text))),
  THREADS(
      "Threads", "a whole number", (options, text) -> options.withThreads(Integer.parseInt(text))),
  SEED("Seed", "a whole number", (options, text) -> options.withSeed(Long.parseLong(text))),
  /** No option of the solver, so it is only checked here; see {@link Launches#maxMoves}. */
  MAX_MOVES(
      "Move limit",
      "a whole number from 0 up",
      (options, text) -> {
        if (Integer.parseInt(text) < 0) {
          throw new NumberFormatException();
        }
        return options;
      }),
  KEEP_BLOCKS(
      "Keep blocks",
      "true or false",
      (options, text) -> options.withKeepBlocks(Boolean.parseBoolean(text))),
  NARROW(
      "Narrow", "true or false", (options, text) -> options.withNarrow(Boolean.parseBoolean(text)));

  private final String label;
  private final String expected;
  private final BiFunction<Options, String, Options> setter;

  Setting(String label, String expected, BiFunction<Options, String, Options> setter) {
    this.label = label;
    this.expected = expected;
    this.setter = setter;
  }

  public String label() {
    return label;
  }

  /** The name of the launch configuration's attribute. */
  public String key() {
    return Ui.BUNDLE + "." + name().toLowerCase(Locale.ROOT);
  }

  /** Throws IllegalArgumentException, with a message for the user, if the text is no such value. */
  Options applyTo(Options options, String text) {
    try {
      return text.isBlank() ? options : setter.apply(options, text.strip());
    } catch (NumberFormatException e) {
      throw new IllegalArgumentException(
          label + " takes " + expected + ", not \"" + text.strip() + "\"", e);
    }
  }

  private static BigDecimal decimal(String text) {
    if (!text.matches("\\d{1,9}(\\.\\d*)?|\\.\\d+")) {
      throw new NumberFormatException();
    }
    return new BigDecimal(text);
  }

  private static BigDecimal percentage(String text) {
    BigDecimal fraction = decimal(text).movePointLeft(2);
    if (fraction.compareTo(BigDecimal.ONE) > 0) {
      throw new NumberFormatException();
    }
    return fraction;
  }
}
