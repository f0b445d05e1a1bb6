package org.weberlayout.exchange.sheet;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;

/** Muther's ratings of closeness, from absolutely necessary to undesirable. */
public enum RatingLetter {
  A("а|absolutely necessary|absolutely important"),
  E("е|especially important"),
  I("important"),
  O("о|ordinary|ordinary closeness"),
  U("unimportant"),
  X("х|xx|undesirable|not desirable");

  /** The codes of the reasons may follow: {@code A/1}, {@code E (2, 3)}. */
  private static final Pattern REASONS = Pattern.compile(" ?[/(,:-]? ?\\d[\\d,; ]{0,20}\\)?$");

  private static final Map<String, RatingLetter> SPELLINGS = new HashMap<>();

  static {
    for (RatingLetter letter : values()) {
      SPELLINGS.put(CellText.fold(letter.name()), letter);
      letter.spellings.forEach(spelling -> SPELLINGS.put(spelling, letter));
    }
  }

  /** Its words, and the Cyrillic letter that looks the same. */
  private final List<String> spellings;

  RatingLetter(String spellings) {
    this.spellings = List.of(spellings.split("\\|"));
  }

  public static Optional<RatingLetter> of(Cell cell) {
    if (cell.kind() != Cell.Kind.TEXT || !Character.isLetter(cell.text().charAt(0))) {
      return Optional.empty();
    }
    return Optional.ofNullable(SPELLINGS.get(REASONS.matcher(cell.folded()).replaceFirst("")));
  }
}
