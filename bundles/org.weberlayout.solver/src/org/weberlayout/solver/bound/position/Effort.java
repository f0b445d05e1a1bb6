package org.weberlayout.solver.bound.position;

/**
 * How much work one solve of a {@link PositionRelaxation} gets.
 *
 * @param firstSmoothing as a share of the grid's diameter
 * @param separations how often the {@link SpreadingMultipliers} are adjusted; may be 0
 */
record Effort(int columns, int rounds, double firstSmoothing, int separations) {
  static final int FEWEST_COLUMNS = 16;

  private static final int ROOT_ROUNDS = 60;
  private static final double ROOT_SMOOTHING = 1.0 / 25;
  private static final int CHILD_ROUNDS = 20;
  private static final double CHILD_SMOOTHING = 1.0 / 60;
  private static final int FEWEST_SEPARATIONS = 3;

  /** In a larger shop, shortest paths from all objects outweigh a round's other work. */
  private static final int MANY_OBJECTS = 100;

  /** The proof takes about as long as so many rounds. */
  private static final int ROUNDS_TO_PROVE = 6;

  /** Starting on a term takes about as long as so many of its positions. */
  private static final int POSITIONS_TO_START = 50;

  static Effort usual(LinkGraph graph, int columns) {
    int separations = ROOT_ROUNDS / (graph.objects <= MANY_OBJECTS ? 2 : 4);
    return new Effort(columns, ROOT_ROUNDS, ROOT_SMOOTHING, graph.links == 0 ? 0 : separations);
  }

  static Effort least() {
    return new Effort(FEWEST_COLUMNS, ROOT_ROUNDS, ROOT_SMOOTHING, 0);
  }

  /** Fewer columns and separations, for so many steps; those get half of them at most. */
  Effort within(long steps, LinkGraph graph, int rows) {
    if (steps(graph, rows) <= steps) {
      return this;
    }
    for (int fewer = columns; fewer >= FEWEST_COLUMNS; fewer--) {
      long affordable = steps / 2 / stepsPerSeparation(graph, (long) fewer * rows);
      int kept = affordable < FEWEST_SEPARATIONS ? 0 : (int) Math.min(separations, affordable);
      Effort less = new Effort(fewer, rounds, firstSmoothing, kept);
      if (less.steps(graph, rows) <= steps) {
        return less;
      }
    }
    return least();
  }

  Effort times(int factor) {
    return new Effort(columns, rounds * factor, firstSmoothing, separations * factor);
  }

  /** For a node that starts from its parent's multipliers. */
  Effort forChild() {
    return new Effort(columns, CHILD_ROUNDS, CHILD_SMOOTHING, separations * CHILD_ROUNDS / rounds);
  }

  /** Spreads the separations evenly, and leaves the last rounds to settle on their result. */
  boolean separatesAfter(int round) {
    int slots = separations + 1;
    return round < rounds && round * slots / rounds > (round - 1) * slots / rounds;
  }

  /** A step takes about a nanosecond. */
  long steps(LinkGraph graph, int rows) {
    long positions = (long) columns * rows;
    long sweep = 10 * (positions + POSITIONS_TO_START) * (graph.objects + 2L * graph.links);
    return sweep * (rounds + ROUNDS_TO_PROVE) + separations * stepsPerSeparation(graph, positions);
  }

  private static long stepsPerSeparation(LinkGraph graph, long positions) {
    long ofLinks = 12 * positions * graph.links;
    return ofLinks + graph.objects * (200L * graph.objects + 30L * graph.links + 12 * positions);
  }
}
