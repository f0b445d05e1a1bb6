package org.weberlayout.solver.singlerow.model;

import java.util.List;
import java.util.stream.Stream;

/** The pairs of a row's objects that must come in this order, and those that must be neighbours. */
public record OrderRules(List<Pair> before, List<Pair> adjacent) {
  public static final OrderRules NONE = new OrderRules(List.of(), List.of());

  /** Two objects, by their numbers in the row. */
  public record Pair(int first, int second) {}

  /** Whether any rule names the object. */
  public boolean names(int object) {
    return Stream.concat(before.stream(), adjacent.stream())
        .anyMatch(pair -> pair.first == object || pair.second == object);
  }
}
