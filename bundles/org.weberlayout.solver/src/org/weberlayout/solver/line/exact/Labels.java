package org.weberlayout.solver.line.exact;

import java.util.Arrays;

/**
 * The finished labels of one page, set by set. A label's <i>trail</i> names its last object, that
 * object's block, and the label that it grew from; it outlives the fields.
 */
final class Labels {
  static final int BYTES_OF_FIELDS = Front.FIELDS * Long.BYTES + Character.BYTES;
  static final int BYTES_OF_TRAIL = Long.BYTES;
  static final int BYTES_OF_PAGE = 100;

  private static final int BIT_BITS = 8;
  private static final int BLOCK_BITS = 24;

  int count;
  char[] low;
  long[] fields;
  long[] trail;

  Labels(int capacity) {
    low = new char[capacity];
    fields = new long[Front.FIELDS * capacity];
    trail = new long[capacity];
  }

  private Labels(Labels other) {
    count = other.count;
    low = other.low;
    fields = other.fields;
    trail = other.trail;
    resize(count);
  }

  static long trail(int parent, int block, int bit) {
    return ((long) parent << BLOCK_BITS | block) << BIT_BITS | bit;
  }

  int parent(int label) {
    return (int) (trail[label] >>> (BLOCK_BITS + BIT_BITS));
  }

  int block(int label) {
    return (int) trail[label] >>> BIT_BITS;
  }

  int bit(int label) {
    return (int) trail[label] & ((1 << BIT_BITS) - 1);
  }

  void add(int ofLow, long[] source, int at, long itsTrail) {
    if (count == low.length) {
      resize(2 * count);
    }
    low[count] = (char) ofLow;
    System.arraycopy(source, at, fields, Front.FIELDS * count, Front.FIELDS);
    trail[count++] = itsTrail;
  }

  /** The label after the last of the same set. */
  int endOfSet(int label) {
    int end = label + 1;
    while (end < count && low[end] == low[label]) {
      end++;
    }
    return end;
  }

  Labels trimmedCopy() {
    return new Labels(this);
  }

  void keepOnlyTrails() {
    low = new char[0];
    fields = new long[0];
  }

  private void resize(int capacity) {
    low = Arrays.copyOf(low, capacity);
    fields = Arrays.copyOf(fields, Front.FIELDS * capacity);
    trail = Arrays.copyOf(trail, capacity);
  }
}
