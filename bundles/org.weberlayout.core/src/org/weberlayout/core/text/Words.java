package org.weberlayout.core.text;

import java.util.List;

/** Pieces of English for messages. */
public final class Words {
  private static final int LONGEST_LIST = 6;

  private Words() {}

  /** {@code 1 block}, {@code 3 blocks}. */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  /** {@code A, B and C}; a long list ends in {@code and 12 more}. */
  public static String list(List<String> items) {
    if (items.size() <= 1) {
      return String.join("", items);
    }
    if (items.size() > LONGEST_LIST) {
      int shown = LONGEST_LIST - 1;
      return String.join(", ", items.subList(0, shown))
          + " and "
          + (items.size() - shown)
          + " more";
    }
    int last = items.size() - 1;
    return String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }
}
