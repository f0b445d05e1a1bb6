package org.weberlayout.exchange.shape;

import java.util.EnumSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Looks up the roles of words and units. All text that it is given is folded. */
final class Vocabulary {
  private static final Pattern PUNCTUATION = Pattern.compile("[\\s_.:\\-]+");

  /** The period of a rate: trips per day are trips, and no time. */
  private static final Pattern PERIOD =
      Pattern.compile(" (?:(?:per|pro|je|par|por|за)(?: \\d+)?(?: \\S+)?|\\d+ hours)(?= |$)");

  private static final Pattern COMPOUND =
      Pattern.compile(
          ".{3,}(zeit|zeiten|fläche|kosten|preis|höhe|menge)|(entfernung|distanz|kosten|materialfluss).{3,}");
  private static final Pattern SQUARE =
      Pattern.compile("(?:mm|cm|m|ft|in|м)\\^?2|qm|sqm|sqft|sf|(?:sq|square|кв) .+");
  private static final Pattern TIME =
      Pattern.compile("s|sec|min|h|hr|hrs|hours|minutes|seconds|days|с|сек|мин|ч|std");
  private static final Pattern MONEY =
      Pattern.compile(".*(?:\\p{Sc}|\\b(?:usd|eur|gbp|chf|inr|руб)\\b).*");

  /** Headings that mean something only when they stand alone. */
  private static final Set<String> NOT_WITHIN_PHRASES =
      Set.of(
          "l",
          "on",
          "no",
          "в",
          "у",
          "size",
          "center",
          "centre",
          "left",
          "right",
          "top",
          "bottom",
          "part",
          "material",
          "other",
          "ignore",
          "average",
          "avg",
          "mean",
          "mass");

  private static final Map<String, ColumnRole> ROLES = new HashMap<>();

  static {
    for (ColumnRole role : ColumnRole.values()) {
      role.headings().forEach(heading -> ROLES.put(heading, role));
    }
  }

  private Vocabulary() {}

  static String words(String text) {
    return PUNCTUATION.matcher(text).replaceAll(" ").strip();
  }

  static String withoutPeriod(String phrase) {
    return PERIOD.matcher(phrase).replaceAll("");
  }

  /** Null if the phrase as a whole is no known heading. */
  static ColumnRole roleOf(String phrase) {
    ColumnRole role = ROLES.get(phrase);
    boolean plural = phrase.length() > 3 && phrase.endsWith("s");
    return role == null && plural ? ROLES.get(phrase.substring(0, phrase.length() - 1)) : role;
  }

  /** In the order of precedence. Two words that form a heading count as one. */
  static Set<ColumnRole> rolesWithin(String phrase) {
    Set<ColumnRole> roles = EnumSet.noneOf(ColumnRole.class);
    String[] words = phrase.split(" ");
    for (int index = 0; index < words.length; index++) {
      ColumnRole role =
          index + 1 < words.length ? roleOf(words[index] + " " + words[index + 1]) : null;
      if (role != null) {
        index++;
      } else if (!NOT_WITHIN_PHRASES.contains(words[index])) {
        Matcher compound = COMPOUND.matcher(words[index]);
        role =
            roleOf(
                compound.matches()
                    ? compound.group(compound.group(1) == null ? 2 : 1)
                    : words[index]);
      }
      Optional.ofNullable(role).ifPresent(roles::add);
    }
    return roles;
  }

  /** What only an area, a time or a price is measured in; null for any other unit. */
  static ColumnRole measuredIn(String unit) {
    if (SQUARE.matcher(unit).matches()) {
      return ColumnRole.AREA;
    }
    if (TIME.matcher(unit).matches()) {
      return ColumnRole.TIME;
    }
    return MONEY.matcher(unit).matches() ? ColumnRole.PRICE : null;
  }
}
