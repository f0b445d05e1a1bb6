package org.weberlayout.solver.singlerow.model;

import java.util.Arrays;
import org.weberlayout.solver.search.Indices;

/** The object and the block at each place of a {@link SingleRow}, from left to right. */
public record Order(int[] object, int[] block) {
  /** Sorts by block, then by key. Both arrays are by object. */
  public static Order sorted(int[] blockOf, long[] key) {
    int[] sorted =
        Indices.sorted(
            key.length,
            (one, other) ->
                blockOf[one] != blockOf[other]
                    ? blockOf[one] - blockOf[other]
                    : Long.compare(key[one], key[other]));
    return new Order(sorted, Arrays.stream(sorted).map(each -> blockOf[each]).toArray());
  }
}
