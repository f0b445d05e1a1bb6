package org.weberlayout.solver.replanning.moves;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.weberlayout.solver.replanning.budget.TimeShare;
import org.weberlayout.solver.replanning.moves.StepIncumbents.ValidPlacement;
import org.weberlayout.solver.replanning.relocation.Positions;
import org.weberlayout.solver.replanning.relocation.RelocationModel;
import org.weberlayout.solver.search.SplitMix;

/**
 * Re-places a step's whole moved set at once, filled up at random. It serves where annealing does
 * not: for {@code max}, for large sets, and while a step has no valid placement.
 */
final class MovedSetSampling {
  private final PresentLayout present;
  private final StepIncumbents steps;
  private final SplitMix random;

  MovedSetSampling(PresentLayout present, StepIncumbents steps, SplitMix random) {
    this.present = present;
    this.steps = steps;
    this.random = random;
  }

  void sample(int step, TimeShare time) {
    Optional<ValidPlacement> base =
        steps.best(Math.max(0, step - random.below(2))).or(() -> steps.best(step));
    Positions start = base.map(ValidPlacement::positions).orElse(present.home);
    int room = step - present.evicted;
    Set<Integer> set = new LinkedHashSet<>();
    Arrays.stream(present.away(start)).forEach(set::add);
    // For max, the links that are costliest now come first; then those that were.
    if (present.model.isMax() && base.isPresent()) {
      coverCostliestLinks(start, steps.cutoff(step), set, room);
    }
    for (PresentLayout.ForcedChoice choice : present.choices) {
      cover(choice.one(), choice.other(), set, room);
    }
    while (set.size() < room) {
      set.add(present.candidates[random.below(present.candidates.length)]);
    }
    int[] members =
        IntStream.concat(Arrays.stream(present.homeless), set.stream().mapToInt(Integer::intValue))
            .toArray();
    new SubsetSolver(present, steps).settle(start, members, step, time);
  }

  private void coverCostliestLinks(Positions at, double cutoff, Set<Integer> set, int room) {
    RelocationModel model = present.model;
    for (int object : present.candidates) {
      for (int link = 0; link < model.partners[object].length; link++) {
        int other = model.partners[object][link];
        if (model.weights[object][link] * at.distance(object, other) >= cutoff) {
          int end = present.isCandidate(other) && random.flip() ? other : object;
          cover(end, end, set, room);
        }
      }
    }
  }

  private void cover(int one, int other, Set<Integer> set, int room) {
    int end =
        !present.isCandidate(other) || present.isCandidate(one) && random.flip() ? one : other;
    if (set.size() < room
        && !set.contains(one)
        && !set.contains(other)
        && present.isCandidate(end)) {
      set.add(end);
    }
  }
}
