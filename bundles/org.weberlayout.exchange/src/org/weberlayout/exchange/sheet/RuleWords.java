package org.weberlayout.exchange.sheet;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.weberlayout.core.model.Rule;

/** How a table names the kinds of rule. */
public final class RuleWords {
  private RuleWords() {}

  /** The words that an export writes. */
  public static String of(Rule.Kind kind) {
    return spellings(kind).get(0);
  }

  public static Optional<Rule.Kind> kindOf(Cell cell) {
    String words = cell.folded().replaceFirst("^keep ", "");
    return Stream.of(Rule.Kind.values())
        .filter(kind -> spellings(kind).contains(words))
        .findFirst();
  }

  private static List<String> spellings(Rule.Kind kind) {
    return switch (kind) {
      case AT_LEAST -> List.of("at least", "apart", "minimum distance", "min distance");
      case WITHIN -> List.of("within", "at most", "maximum distance", "max distance");
      case BEFORE -> List.of("before", "left of");
      case BESIDE -> List.of("beside", "next to", "adjacent");
      case CLEARANCE_AROUND -> List.of("clearance around", "around");
      case CLEARANCE_BETWEEN -> List.of("clearance between", "between", "clearance");
    };
  }
}
