package org.weberlayout.core.text;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;

/** How names are spelled in a {@code .layout} file, and which one a typo meant. */
public final class Names {
  /** The words of the language that need quotes to be a name. */
  public static final Set<String> RESERVED =
      Set.of(
          "layout",
          "unit",
          "minimize",
          "clearance",
          "line",
          "plane",
          "zone",
          "region",
          "point",
          "object",
          "link",
          "route",
          "weights",
          "symmetric");

  private static final int LONGEST_COMPARED = 200;

  private Names() {}

  public static boolean isStart(int codePoint) {
    return codePoint == '_' || Character.isLetter(codePoint);
  }

  /** Combining marks count, since many scripts cannot spell a word without them. */
  public static boolean isPart(int codePoint) {
    int type = Character.getType(codePoint);
    return isStart(codePoint)
        || Character.isDigit(codePoint)
        || type == Character.NON_SPACING_MARK
        || type == Character.COMBINING_SPACING_MARK;
  }

  /** The name as a file spells it: bare where it can be, in double quotes otherwise. */
  public static String spell(String name) {
    boolean bare =
        !name.isEmpty()
            && isStart(name.codePointAt(0))
            && name.codePoints().allMatch(Names::isPart)
            && !RESERVED.contains(name);
    if (bare) {
      return name;
    }
    String escaped =
        name.replace("\\", "\\\\").replace("\"", "\\\"").replace("\n", "\\n").replace("\r", "\\r");
    return '"' + escaped + '"';
  }

  /** The known name that is a slip of the keyboard away, if there is one. */
  public static Optional<String> nearest(String unknown, Collection<String> known) {
    if (unknown.length() > LONGEST_COMPARED) {
      return Optional.empty();
    }
    String wanted = unknown.toLowerCase(Locale.ROOT);
    int least = Math.max(1, wanted.length() / 3) + 1;
    String best = null;
    for (String candidate : known) {
      if (Math.abs(candidate.length() - wanted.length()) < least) {
        int distance = editDistance(wanted, candidate.toLowerCase(Locale.ROOT));
        if (distance < least) {
          least = distance;
          best = candidate;
        }
      }
    }
    return Optional.ofNullable(best);
  }

  /** Insertions, deletions, changes and swaps of neighbours each count one. */
  private static int editDistance(String a, String b) {
    int[][] distance = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          distance[i][j] = i + j;
          continue;
        }
        int change = distance[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        int best = Math.min(change, Math.min(distance[i - 1][j], distance[i][j - 1]) + 1);
        boolean swapped =
            i > 1
                && j > 1
                && a.charAt(i - 1) == b.charAt(j - 2)
                && a.charAt(i - 2) == b.charAt(j - 1);
        distance[i][j] = swapped ? Math.min(best, distance[i - 2][j - 2] + 1) : best;
      }
    }
    return distance[a.length()][b.length()];
  }
}
