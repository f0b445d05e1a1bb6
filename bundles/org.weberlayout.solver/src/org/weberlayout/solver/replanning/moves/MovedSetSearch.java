package org.weberlayout.solver.replanning.moves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import org.weberlayout.solver.replanning.budget.TimeShare;
import org.weberlayout.solver.replanning.moves.PresentLayout.ForcedChoice;

/**
 * Branch and bound over the set of objects that move, for one step. An object of the set may stay,
 * so only sets of the full size are tried. Every thread walks the tree, and solves its share of
 * sets.
 */
final class MovedSetSearch {
  private final PresentLayout present;
  private final StepIncumbents steps;
  private final int step;
  private final TimeShare time;
  private final int thread;
  private final double[] gain;

  /** The candidates, by falling gain. */
  private final int[] order;

  /** Neither in the set nor ruled out of it. */
  private final boolean[] open;

  private final boolean[] inSet;
  private final int[] members;
  private long sets;

  private MovedSetSearch(
      PresentLayout present,
      StepIncumbents steps,
      int step,
      TimeShare time,
      int thread,
      double[] gain) {
    this.present = present;
    this.steps = steps;
    this.step = step;
    this.time = time;
    this.thread = thread;
    this.gain = gain;
    order =
        Arrays.stream(present.candidates)
            .boxed()
            .sorted(Comparator.comparingDouble(object -> -gain[object]))
            .mapToInt(Integer::intValue)
            .toArray();
    open = new boolean[present.model.objects + present.problem.anchors().size()];
    inSet = new boolean[open.length];
    for (int object : order) {
      open[object] = true;
    }
    members = Arrays.copyOf(present.homeless, present.homeless.length + step - present.evicted);
  }

  /** Marks the step as proven, unless time runs out first. */
  static void prove(PresentLayout present, StepIncumbents steps, int step, TimeShare time) {
    AtomicBoolean proven = new AtomicBoolean(true);
    if (step >= present.evicted) {
      double[] gain = new double[present.model.objects];
      GainBounds bounds = new GainBounds(present);
      boolean isMax = present.model.isMax();
      for (int object : present.candidates) {
        gain[object] = isMax ? 0 : bounds.of(object, Math.max(0, step - present.evicted - 1));
      }
      double baseline = isMax ? 0 : bounds.baseline();
      time.onThreads(
          thread -> {
            MovedSetSearch search = new MovedSetSearch(present, steps, step, time, thread, gain);
            if (!search.extend(present.homeless.length, 0, baseline)) {
              proven.set(false);
            }
            time.addIterations(search.sets);
          });
    }
    if (proven.get()) {
      steps.markProven(step);
    }
  }

  /**
   * Fills the set from {@code size} on; false if some set stays unsettled.
   *
   * @param first no candidate earlier in the order is open
   * @param bound on the cost, if no further member gained anything
   */
  private boolean extend(int size, int first, double bound) {
    if (bound - mostGain(first, members.length - size) >= steps.cutoff(step)) {
      return true;
    }
    ForcedChoice unmet = unmetChoice();
    if (size == members.length) {
      return unmet != null || settleSet();
    }
    if (time.isOver()) {
      return false;
    }
    int[] branches = unmet == null ? order : new int[] {unmet.one(), unmet.other()};
    List<Integer> closed = new ArrayList<>();
    boolean settled = true;
    for (int index = unmet == null ? first : 0; index < branches.length && settled; index++) {
      int object = branches[index];
      if (open[object]) {
        open[object] = false;
        closed.add(object);
        inSet[object] = true;
        members[size] = object;
        settled = extend(size + 1, unmet == null ? index + 1 : first, bound - gain[object]);
        inSet[object] = false;
      }
    }
    closed.forEach(object -> open[object] = true);
    return settled;
  }

  /** Of so many more members; minus infinity if too few are left. */
  private double mostGain(int first, int count) {
    double sum = 0;
    int left = count;
    for (int index = first; index < order.length && left > 0; index++) {
      if (open[order[index]]) {
        sum += gain[order[index]];
        left--;
      }
    }
    return left > 0 ? Double.NEGATIVE_INFINITY : sum;
  }

  private ForcedChoice unmetChoice() {
    double cutoff = steps.cutoff(step);
    for (ForcedChoice choice : present.choices) {
      if (choice.cost() < cutoff) {
        return null;
      }
      if (!inSet[choice.one()] && !inSet[choice.other()]) {
        return choice;
      }
    }
    return null;
  }

  private boolean settleSet() {
    int hash = 0;
    for (int member : members) {
      hash += member * 0x9E3779B1 >>> 16;
    }
    if (hash % time.threads() != thread) {
      return true;
    }
    return ++sets <= time.mostSteps()
        && !time.isOver()
        && new SubsetSolver(present, steps).settle(present.home, members, step, time);
  }
}
