package org.weberlayout.solver.distance;

import java.util.Arrays;

/**
 * A dual simplex method for rectilinear distances under least differences between variables.
 *
 * <p>Each term is the greatest of five linear pieces: ±Δx ± Δy, and a constant that is its least
 * distance or its limit. The pieces' multipliers sum to the term's weight, and one of them, the
 * key, is kept outside the basis (generalised upper bounding; Dantzig and Van Slyke, 1967). So the
 * basis has one row for each variable, however many links there are, and a pivot takes time in the
 * square of that. The objective only rises, and is a lower bound after every pivot.
 */
public final class DistanceSimplex {
  private static final int CONSTANT = 4;
  private static final int PIECE_BITS = 3;
  private static final int PIECE_MASK = (1 << PIECE_BITS) - 1;
  private static final double[] SIGN_X = {1, -1, 1, -1, 0};
  private static final double[] SIGN_Y = {1, 1, -1, -1, 0};
  private static final double[] IS_CONSTANT = {0, 0, 0, 0, 1};
  private static final int NONE = Integer.MIN_VALUE;

  /** A tiny cost on each variable prevents cycling. It is far above the rounding errors. */
  private static final double PERTURBATION = 1e-12;

  private static final double SMALLEST_PIVOT = 1e-11;
  private static final double RELATIVE_TOLERANCE = 1e-13;

  /** By variable, and then the ground. */
  public final double[] value;

  /** Arc a asks that value[head] − value[tail] ≥ least. */
  public int[] tail;

  public int[] head;
  public long[] least;
  public int arcs;

  /** The same as {@link #least}; converting it at each pivot would take a tenth of the time. */
  private double[] leastAsDouble;

  private final DistanceTerms terms;
  private final int size;
  private final int width;
  private final double tolerance;
  private final double margin;

  /** By row: a piece as term × 8 + piece, or the complement of an arc. */
  private final int[] basic;

  private final double[] multiplier;
  private final double[] inverse;
  private final byte[] key;
  private final double[] keyMultiplier;
  private final double[] constant;
  private final double[] column;
  private final double[] keyRate;

  /** The rows in which the column is not 0. */
  private final int[] touched;

  private int touchedRows;

  /** By term: its violation times its urgency, as of the last time that the values moved. */
  private final double[] score;

  private final double[] urgency;
  private boolean hasMoved;
  private double objective;
  private boolean isStale;
  private double violation;
  private long pivots;

  /** The arcs 2v and 2v + 1 are variable v's lower and upper limits. */
  public DistanceSimplex(DistanceTerms terms, long[] lower, long[] upper) {
    this.terms = terms;
    size = terms.variables;
    width = size + 2;
    value = new double[width];
    basic = new int[size];
    multiplier = new double[size];
    inverse = new double[size * width];
    column = new double[size];
    key = new byte[terms.count];
    keyMultiplier = terms.weight.clone();
    keyRate = new double[terms.count];
    touched = new int[size];
    score = new double[terms.count];
    urgency = Arrays.stream(terms.weight).map(weight -> Math.min(1, weight)).toArray();
    constant = terms.radius.clone();
    tail = new int[4 * width];
    head = new int[tail.length];
    least = new long[tail.length];
    leastAsDouble = new double[tail.length];
    Arrays.fill(key, (byte) CONSTANT);
    double span = 1;
    for (int variable = 0; variable < size; variable++) {
      addArc(size, variable, lower[variable]);
      addArc(variable, size, -upper[variable]);
      basic[variable] = ~(2 * variable);
      inverse[variable * width + variable] = -1;
      multiplier[variable] = PERTURBATION * (1 + (variable * 0.6180339887) % 1) / 4;
      if (variable == size - 1 && size % 2 == 1) {
        multiplier[variable] = 1;
      } else {
        span = Math.max(span, Math.max(Math.abs(lower[variable]), Math.abs(upper[variable])));
      }
    }
    tolerance = RELATIVE_TOLERANCE * span;
    margin = 2 * PERTURBATION * size * span;
    isStale = true;
  }

  public void load(DistanceSimplex source) {
    if (tail.length < source.arcs) {
      grow(source.tail.length);
    }
    arcs = source.arcs;
    System.arraycopy(source.tail, 0, tail, 0, arcs);
    System.arraycopy(source.head, 0, head, 0, arcs);
    System.arraycopy(source.least, 0, least, 0, arcs);
    System.arraycopy(source.leastAsDouble, 0, leastAsDouble, 0, arcs);
    System.arraycopy(source.value, 0, value, 0, size);
    System.arraycopy(source.basic, 0, basic, 0, size);
    System.arraycopy(source.multiplier, 0, multiplier, 0, size);
    System.arraycopy(source.inverse, 0, inverse, 0, inverse.length);
    System.arraycopy(source.key, 0, key, 0, key.length);
    System.arraycopy(source.keyMultiplier, 0, keyMultiplier, 0, key.length);
    System.arraycopy(source.constant, 0, constant, 0, key.length);
    objective = source.objective;
    isStale = source.isStale;
  }

  public void addArc(int from, int to, long difference) {
    if (arcs == tail.length) {
      grow(2 * arcs);
    }
    tail[arcs] = from;
    head[arcs] = to;
    leastAsDouble[arcs] = difference;
    least[arcs++] = difference;
  }

  public void tightenArc(int arc, long difference) {
    if (difference > least[arc]) {
      least[arc] = difference;
      leastAsDouble[arc] = difference;
      isStale = true;
    }
  }

  /** For a term that is paid for. */
  public void raiseLeastDistance(int term, double distance) {
    if (distance > constant[term]) {
      constant[term] = distance;
      isStale = true;
    }
  }

  /** No solution costs less; infinite if there is none. */
  public double bound() {
    return Math.max(0, objective - margin) * terms.costUnit;
  }

  public long pivots() {
    return pivots;
  }

  /** Pivots until the bound reaches the cutoff or the optimum. False if the pivots ran out. */
  public boolean solve(double cutoff, int mostPivots) {
    if (isStale) {
      refresh();
    }
    hasMoved = true;
    for (int pivot = 0; pivot < mostPivots; pivot++) {
      int entering = bound() >= cutoff ? NONE : mostViolated();
      if (entering == NONE) {
        return true;
      }
      pivots++;
      computeColumn(entering);
      listTouchedRows();
      enter(entering);
    }
    return false;
  }

  /** Makes the basic pieces and arcs tight again after their constants have changed. */
  private void refresh() {
    isStale = false;
    for (int row = 0; row < size; row++) {
      column[row] = violationOf(basic[row]);
    }
    for (int row = 0; row < size; row++) {
      if (column[row] != 0) {
        moveAlong(row, -column[row]);
      }
    }
    objective = size % 2 == 1 ? value[size - 1] : 0;
    for (int term = 0; term < terms.count; term++) {
      if (terms.weight[term] < Double.POSITIVE_INFINITY) {
        objective += terms.weight[term] * pieceValue(term, key[term]);
      }
    }
  }

  private double violationOf(int entry) {
    if (entry < 0) {
      return value[tail[~entry]] + least[~entry] - value[head[~entry]];
    }
    int term = entry >> PIECE_BITS;
    return pieceValue(term, entry & PIECE_MASK) - pieceValue(term, key[term]);
  }

  private double pieceValue(int term, int piece) {
    return piece == CONSTANT
        ? constant[term] + terms.rate[term] * value[size - 1]
        : SIGN_X[piece] * deltaX(term) + SIGN_Y[piece] * deltaY(term);
  }

  private double deltaX(int term) {
    return value[terms.first[term]] - value[terms.second[term]] - terms.offsetX[term];
  }

  private double deltaY(int term) {
    return value[terms.first[term] + 1] - value[terms.second[term] + 1] - terms.offsetY[term];
  }

  /** Arcs come first: a broken one moves the objects far, and changes what the terms need. */
  private int mostViolated() {
    int arc = hasMoved ? mostViolatedArc() : NONE;
    return arc == NONE ? mostViolatedPiece() : ~arc;
  }

  private int mostViolatedArc() {
    double worst = tolerance;
    int found = NONE;
    for (int arc = 2 * size; arc < arcs; arc++) {
      double lack = value[tail[arc]] + leastAsDouble[arc] - value[head[arc]];
      if (lack > worst) {
        worst = lack;
        found = arc;
      }
    }
    for (int variable = 0; variable < size; variable++) {
      double below = leastAsDouble[2 * variable] - value[variable];
      double above = leastAsDouble[2 * variable + 1] + value[variable];
      if (below > worst || above > worst) {
        worst = Math.max(below, above);
        found = 2 * variable + (below > above ? 0 : 1);
      }
    }
    violation = worst;
    return found;
  }

  private int mostViolatedPiece() {
    if (hasMoved) {
      scoreTerms();
      hasMoved = false;
    }
    double worstScore = 0;
    int worst = NONE;
    for (int term = 0; term < score.length; term++) {
      if (score[term] > worstScore) {
        worstScore = score[term];
        worst = term;
      }
    }
    if (worst == NONE) {
      return NONE;
    }
    score[worst] = 0;
    int sloped = (deltaX(worst) < 0 ? 1 : 0) + (deltaY(worst) < 0 ? 2 : 0);
    int piece = pieceValue(worst, sloped) > pieceValue(worst, CONSTANT) ? sloped : CONSTANT;
    violation = pieceValue(worst, piece) - pieceValue(worst, key[worst]);
    return worst << PIECE_BITS | piece;
  }

  /** Most of the time goes here, so it has no branch that is hard to predict. */
  private void scoreTerms() {
    double last = value[size - 1];
    for (int term = 0; term < score.length; term++) {
      double inX = deltaX(term);
      double inY = deltaY(term);
      double level = constant[term] + terms.rate[term] * last;
      int piece = key[term];
      double own = SIGN_X[piece] * inX + SIGN_Y[piece] * inY + IS_CONSTANT[piece] * level;
      double lack = Math.max(Math.abs(inX) + Math.abs(inY), level) - own;
      score[term] = (lack - tolerance) * urgency[term];
    }
  }

  private void computeColumn(int entry) {
    if (entry < 0) {
      int from = tail[~entry];
      int to = head[~entry];
      for (int row = 0, at = 0; row < size; row++, at += width) {
        column[row] = inverse[at + from] - inverse[at + to];
      }
      return;
    }
    int term = entry >> PIECE_BITS;
    int one = terms.first[term];
    int other = terms.second[term];
    double inX = SIGN_X[entry & PIECE_MASK] - SIGN_X[key[term]];
    double inY = SIGN_Y[entry & PIECE_MASK] - SIGN_Y[key[term]];
    double rate = terms.rate[term];
    for (int row = 0, at = 0; row < size; row++, at += width) {
      column[row] =
          inX * (inverse[at + one] - inverse[at + other])
              + inY * (inverse[at + one + 1] - inverse[at + other + 1])
              - rate * inverse[at + size - 1];
    }
  }

  private void listTouchedRows() {
    int count = 0;
    for (int row = 0; row < size; row++) {
      touched[count] = row;
      long magnitude = Double.doubleToRawLongBits(column[row]) & Long.MAX_VALUE;
      count += (int) (-magnitude >>> 63);
    }
    touchedRows = count;
  }

  /** Raises the entry's multiplier until that of a row or of a key falls to 0, and exchanges. */
  private void enter(int entry) {
    int ownTerm = entry >> PIECE_BITS;
    double step = Double.POSITIVE_INFINITY;
    int leaving = NONE;
    if (entry >= 0) {
      keyRate[ownTerm] = 1;
    }
    for (int index = 0; index < touchedRows; index++) {
      int row = touched[index];
      if (basic[row] >= 0) {
        keyRate[basic[row] >> PIECE_BITS] -= column[row];
      }
      if (column[row] > SMALLEST_PIVOT && multiplier[row] < step * column[row]) {
        step = multiplier[row] / column[row];
        leaving = row;
      }
    }
    boolean keyLeaves = false;
    for (int index = -1; index < touchedRows; index++) {
      int term = (index < 0 ? entry : basic[touched[index]]) >> PIECE_BITS;
      if (term >= 0
          && keyRate[term] > SMALLEST_PIVOT
          && keyMultiplier[term] < step * keyRate[term]) {
        step = keyMultiplier[term] / keyRate[term];
        keyLeaves = true;
        leaving = index < 0 ? rowOf(term) : touched[index];
      }
    }
    if (step == Double.POSITIVE_INFINITY) {
      Arrays.fill(keyRate, 0);
      objective = step;
      return;
    }
    step = step > 0 ? step : 0;
    advance(entry, step);
    if (leaving == NONE) {
      key[ownTerm] = (byte) (entry & PIECE_MASK);
      keyMultiplier[ownTerm] = step;
    } else {
      if (keyLeaves) {
        makeKey(leaving, entry);
      }
      pivot(leaving, entry, step);
    }
  }

  private int rowOf(int term) {
    for (int row = 0; row < size; row++) {
      if (basic[row] >> PIECE_BITS == term) {
        return row;
      }
    }
    return NONE;
  }

  private void advance(int entry, double step) {
    objective += step * violation;
    advanceKey(entry, step);
    for (int index = 0; index < touchedRows; index++) {
      int row = touched[index];
      advanceKey(basic[row], step);
      multiplier[row] -= step * column[row];
    }
  }

  private void advanceKey(int entry, double step) {
    if (entry >= 0) {
      int term = entry >> PIECE_BITS;
      keyMultiplier[term] -= step * keyRate[term];
      keyRate[term] = 0;
    }
  }

  /** The row's piece becomes its term's key, and the former key takes the row. */
  private void makeKey(int row, int entry) {
    int term = basic[row] >> PIECE_BITS;
    int own = row * width;
    for (int other = 0; other < size; other++) {
      if (other != row && basic[other] >> PIECE_BITS == term) {
        column[row] += column[other];
        for (int variable = 0; variable < size; variable++) {
          inverse[own + variable] += inverse[other * width + variable];
        }
      }
    }
    for (int variable = 0; variable < size; variable++) {
      inverse[own + variable] = -inverse[own + variable];
    }
    column[row] = (entry >> PIECE_BITS == term ? 1 : 0) - column[row];
    key[term] = (byte) (basic[row] & PIECE_MASK);
    keyMultiplier[term] = multiplier[row];
  }

  private void pivot(int leaving, int entry, double step) {
    int own = leaving * width;
    double scale = 1 / column[leaving];
    for (int variable = 0; variable < size; variable++) {
      inverse[own + variable] *= scale;
    }
    for (int index = 0; index < touchedRows; index++) {
      int row = touched[index];
      int at = row * width;
      double factor = column[row];
      if (row != leaving) {
        for (int variable = 0; variable < size; variable++) {
          inverse[at + variable] -= factor * inverse[own + variable];
        }
      }
    }
    basic[leaving] = entry;
    multiplier[leaving] = step;
    moveAlong(leaving, -violation);
    hasMoved = true;
  }

  private void moveAlong(int row, double amount) {
    for (int variable = 0; variable < size; variable++) {
      value[variable] += amount * inverse[row * width + variable];
    }
  }

  private void grow(int capacity) {
    tail = Arrays.copyOf(tail, capacity);
    head = Arrays.copyOf(head, capacity);
    least = Arrays.copyOf(least, capacity);
    leastAsDouble = Arrays.copyOf(leastAsDouble, capacity);
  }
}
