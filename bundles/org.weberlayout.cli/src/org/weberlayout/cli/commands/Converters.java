package org.weberlayout.cli.commands;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.weberlayout.core.model.Status;
import org.weberlayout.core.text.Limits;
import org.weberlayout.exchange.generate.Family;
import org.weberlayout.solver.control.Method;
import picocli.CommandLine;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.TypeConversionException;

/** Reads option values, with messages that say what would have been right. */
final class Converters {
  private static final Pattern TIME =
      Pattern.compile("(\\d{1,9}(?:\\.\\d*)?|\\.\\d+) ?(ms|s|min|m|h|)");
  private static final Map<String, Long> MILLIS =
      Map.of("ms", 1L, "s", 1_000L, "", 1_000L, "m", 60_000L, "min", 60_000L, "h", 3_600_000L);

  private Converters() {}

  static void register(CommandLine command) {
    register(command, Duration.class, Converters::time);
    register(command, BigDecimal.class, Converters::decimal);
    register(command, Path.class, Converters::path);
    register(command, Charset.class, Converters::charset);
    register(command, Family.class, text -> choice(text, Family.values(), Family::label));
    register(command, Method.class, text -> choice(text, Method.values(), Method::label));
    register(command, Status.class, text -> choice(text, Status.values(), Status::label));
  }

  /**
   * A lambda for this interface would keep all of picocli's converters out of the class archive.
   */
  private static <T> void register(CommandLine command, Class<T> type, Function<String, T> read) {
    command.registerConverter(
        type,
        new ITypeConverter<T>() {
          @Override
          public T convert(String text) {
            return read.apply(text);
          }
        });
  }

  private static Duration time(String text) {
    Matcher parts = TIME.matcher(text);
    if (!parts.matches()) {
      throw new TypeConversionException("'" + text + "' is not a time; write 10, 0.5, 500ms or 2m");
    }
    BigDecimal millis =
        new BigDecimal(parts.group(1)).multiply(BigDecimal.valueOf(MILLIS.get(parts.group(2))));
    return Duration.ofMillis(millis.longValue());
  }

  private static BigDecimal decimal(String text) {
    try {
      BigDecimal value = new BigDecimal(text);
      if (Limits.isTooLarge(value) || Limits.hasMoreDecimals(value, Limits.FREE_DECIMALS)) {
        throw new TypeConversionException("'" + text + "' is too large or too small");
      }
      return value;
    } catch (NumberFormatException notANumber) {
      throw new TypeConversionException("'" + text + "' is not a number such as 0.25");
    }
  }

  /** Windows refuses a wildcard, which is left in the name only where no file matched it. */
  private static Path path(String name) {
    try {
      return Path.of(name);
    } catch (InvalidPathException unusable) {
      boolean wildcard = name.contains("*") || name.contains("?");
      throw new TypeConversionException(
          wildcard ? "no file matches '" + name + "'" : "'" + name + "' cannot be a file's name");
    }
  }

  private static Charset charset(String name) {
    try {
      return Charset.forName(name);
    } catch (IllegalArgumentException unknown) {
      throw new TypeConversionException(
          "'" + name + "' is not an encoding; try windows-1252, windows-1251 or UTF-16");
    }
  }

  private static <T> T choice(String text, T[] values, Function<T, String> label) {
    List<String> labels = Arrays.stream(values).map(label).toList();
    int index = labels.indexOf(text.toLowerCase(Locale.ROOT));
    if (index < 0) {
      throw new TypeConversionException(
          "'" + text + "' is not one of " + String.join(", ", labels));
    }
    return values[index];
  }
}
