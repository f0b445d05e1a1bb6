package org.weberlayout.exchange.importing;

import java.math.BigDecimal;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.exchange.sheet.CellText;
import org.weberlayout.exchange.sheet.RatingLetter;

/**
 * What Muther's letters are worth.
 *
 * @param weights of each letter; a negative one means that the pair is kept apart
 * @param keepApart the least gap of such a pair
 */
public record Ratings(Map<RatingLetter, BigDecimal> weights, Optional<BigDecimal> keepApart) {
  public static final String USUAL = "A=4,E=3,I=2,O=1,U=0,X=-1";

  private static final Pattern WORTH =
      Pattern.compile("(?i)(?:([AEIOUX])[=:])?(-?\\d{1,9}(?:\\.\\d{1,9})?)");

  /**
   * Reads {@code A=16,E=8}, or the numbers alone from A on. Other letters keep their usual worth.
   * Throws {@link IllegalArgumentException}, with a message for the user.
   */
  public static Ratings parse(String changes, Optional<BigDecimal> keepApart) {
    if (keepApart.filter(gap -> !ImportOptions.isDistance(gap)).isPresent()) {
      throw new IllegalArgumentException(
          "the gap to keep apart must be from 0 to 1e9, with at most 6 decimals");
    }
    Map<RatingLetter, BigDecimal> weights = new EnumMap<>(RatingLetter.class);
    for (String list : changes.isBlank() ? List.of(USUAL) : List.of(USUAL, changes)) {
      String[] items = list.strip().replaceAll(" *([=:]) *", "$1").split("[,; ]+");
      for (int index = 0; index < items.length; index++) {
        Matcher item = WORTH.matcher(items[index]);
        // Mixed forms would take the 5 of A=4,5 for the worth of E.
        if (!item.matches()
            || item.group(1) == null
                && (index >= RatingLetter.values().length || list.matches(".*[=:].*"))) {
          throw new IllegalArgumentException(
              CellText.quote(list) + " is not a list of ratings such as " + USUAL);
        }
        weights.put(
            item.group(1) == null
                ? RatingLetter.values()[index]
                : RatingLetter.valueOf(item.group(1).toUpperCase(Locale.ROOT)),
            new BigDecimal(item.group(2)));
      }
    }
    return new Ratings(weights, keepApart);
  }

  /** {@code A 4, E 3, I 2, O 1, U 0, X apart}. */
  String describe() {
    return weights.entrySet().stream()
        .map(
            each ->
                each.getKey()
                    + " "
                    + (each.getValue().signum() < 0 ? "apart" : Decimals.plain(each.getValue())))
        .collect(Collectors.joining(", "));
  }
}
