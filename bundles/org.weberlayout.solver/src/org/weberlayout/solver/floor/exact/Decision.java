package org.weberlayout.solver.floor.exact;

/**
 * One step from the root of the tree, with all steps before it.
 *
 * @param earlier null at the root
 * @param first an object, or for {@code BESIDE} the number of a rule
 * @param second for {@code APART}, a later thing
 * @param choice for {@code TURN}, 1 if turned; else the side on which the first thing stands: left,
 *     right, below or above
 */
record Decision(Decision earlier, Subject subject, int first, int second, int choice) {
  /** What is decided. */
  enum Subject {
    TURN,
    APART,
    BESIDE
  }

  int choices() {
    return subject == Subject.TURN ? 2 : 4;
  }

  Decision choosing(int other) {
    return new Decision(earlier, subject, first, second, other);
  }

  int axis() {
    return choice >> 1;
  }

  boolean isFirstLower() {
    return (choice & 1) == 0;
  }
}
