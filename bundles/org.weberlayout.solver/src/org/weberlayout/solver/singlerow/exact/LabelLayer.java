package org.weberlayout.solver.singlerow.exact;

/**
 * The labels of all sets with the same number of objects.
 *
 * <p>A label is an order of a set whose last run of touching objects can slide to the right. With
 * {@code FIRST} units of slack used it costs {@code COST}; each further unit up to {@code LAST}
 * adds {@code SLOPE}, which is never positive. So no gap is ever enumerated, however fine the
 * lengths are.
 */
final class LabelLayer {
  static final int FIELDS = 5;
  static final int FIRST = 0;
  static final int LAST = 1;
  static final int COST = 2;
  static final int SLOPE = 3;

  /** With more slack used before the next object, nothing ends below the limit. */
  static final int REACH = 4;

  final int sets;

  // By set.
  final long[] set;
  final long[] cut;

  /** Each set's first label, and the number of labels at the end. */
  final int[] start;

  // By label.
  final long[] fields;
  final long[] predecessor;

  LabelLayer(int sets, int labels) {
    this.sets = sets;
    set = new long[sets];
    cut = new long[sets];
    start = new int[sets + 1];
    fields = new long[FIELDS * labels];
    predecessor = new long[labels];
  }

  /** The empty set, at no cost. */
  static LabelLayer ofNothing(long spare) {
    LabelLayer labels = new LabelLayer(1, 1);
    labels.start[1] = 1;
    labels.fields[REACH] = spare;
    return labels;
  }

  /** Of the label whose fields start here, with this much slack used or less. */
  static long costAt(long[] fields, int at, long empty) {
    long slid = Math.min(empty, fields[at + LAST]) - fields[at + FIRST];
    return fields[at + COST] + fields[at + SLOPE] * slid;
  }
}
