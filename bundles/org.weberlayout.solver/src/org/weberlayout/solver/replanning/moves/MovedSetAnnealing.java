package org.weberlayout.solver.replanning.moves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.weberlayout.solver.replanning.budget.TimeShare;
import org.weberlayout.solver.replanning.moves.StepIncumbents.ValidPlacement;
import org.weberlayout.solver.replanning.relocation.Positions;
import org.weberlayout.solver.replanning.relocation.RelocationModel;
import org.weberlayout.solver.replanning.relocation.RelocationSearch;
import org.weberlayout.solver.search.SplitMix;

/**
 * Simulated annealing for one step of a {@code total}, on one thread. A move sends a few objects
 * back to today's places, and re-places a few others that belong together.
 */
final class MovedSetAnnealing {
  private static final int MOST_MEMBERS = 4;
  private static final long NODES = 300;

  /** The highest first temperature, as a share of what a move saves on average. */
  private static final double WARMEST = 0.8;

  /** With more objects a useful move is drawn more rarely, so the walk must stay cooler. */
  private static final double OBJECTS_AT_WARMEST = 45;

  private final PresentLayout present;
  private final RelocationModel model;
  private final StepIncumbents steps;
  private final SplitMix random;
  private final List<Integer> members = new ArrayList<>();
  private Positions trial;
  private int spareMoves;

  MovedSetAnnealing(PresentLayout present, StepIncumbents steps, SplitMix random) {
    this.present = present;
    model = present.model;
    this.steps = steps;
    this.random = random;
  }

  /** Cools once, from the best placement of this step or one next to it. */
  void cool(int step, long length, TimeShare time) {
    int from = Math.max(0, Math.min(steps.last, step - 1 + random.below(3)));
    Optional<ValidPlacement> start = steps.best(from).or(() -> steps.best(step));
    if (start.isEmpty()) {
      return;
    }
    Positions current = start.get().positions();
    int allowed = step - present.evicted;
    double perMove = Math.abs(present.home.total() - current.total()) / Math.max(1, step);
    double warmest =
        WARMEST
            * Math.min(1, OBJECTS_AT_WARMEST / model.objects)
            * random.fraction()
            * Math.min(perMove, 2 * current.total() / model.objects);
    int[] away = present.away(current);
    long done = 0;
    for (; done < length && !time.isOver(); done++) {
      double rise =
          away.length > allowed
              ? perMove
              : warmest * (length - done) / length * random.exponential();
      if (!propose(current, away, allowed)) {
        continue;
      }
      int[] chosen = members.stream().mapToInt(Integer::intValue).toArray();
      double cutoff = model.cutoffBelow(current.total() + rise);
      Optional<Positions> next =
          RelocationSearch.run(model, trial, chosen, cutoff, NODES, time::isOver).best();
      if (next.isPresent()) {
        int[] nextAway = present.away(next.get());
        int moves = Math.min(steps.unlimited(), nextAway.length + present.evicted);
        if (next.get().total() >= steps.cutoff(moves) || steps.offer(next.get())) {
          current = next.get();
          away = nextAway;
        }
      }
    }
    time.addIterations(done);
  }

  /** Sets the trial and its members; false if the draw leads nowhere. */
  private boolean propose(Positions current, int[] away, int allowed) {
    members.clear();
    trial = current;
    spareMoves = allowed - away.length;
    int returning = spareMoves > 0 ? 0 : random.below(3);
    for (int left = away.length == 0 ? 0 : returning - Math.min(0, spareMoves); left > 0; left--) {
      if (!sendHome(away[random.below(away.length)], away)) {
        return false;
      }
    }
    int seed =
        spareMoves > 0 || away.length == 0 || random.below(4) == 0
            ? random.below(model.objects)
            : away[random.below(away.length)];
    add(seed);
    for (int left = random.below(MOST_MEMBERS); left > 0; left--) {
      add(
          companion(
              members.isEmpty() || random.flip()
                  ? seed
                  : members.get(random.below(members.size()))));
    }
    return spareMoves >= 0 && !members.isEmpty() && members.size() <= MOST_MEMBERS;
  }

  /** Whoever has taken its place goes home too, or becomes a member. */
  private boolean sendHome(int object, int[] away) {
    if (trial.agrees(present.home, object) || members.contains(object)) {
      return true;
    }
    trial = trial.taking(present.home, object);
    spareMoves++;
    for (PresentLayout.ForcedChoice clash : present.choices) {
      int other =
          clash.one() == object ? clash.other() : clash.other() == object ? clash.one() : -1;
      if (other >= 0 && trial.agrees(present.home, other) && !add(other)) {
        return false;
      }
    }
    for (int other : away) {
      if (!trial.agrees(present.home, other)
          && model.clash(trial, object, other)
          && !(random.flip() ? sendHome(other, away) : add(other))) {
        return false;
      }
    }
    return Arrays.stream(present.homeless)
        .filter(other -> model.clash(trial, object, other))
        .allMatch(this::add);
  }

  private boolean add(int object) {
    if (object >= model.objects || present.problem.objects().get(object).pin().isPresent()) {
      return false;
    }
    if (!members.contains(object)) {
      if (present.isCandidate(object) && trial.agrees(present.home, object)) {
        if (spareMoves <= 0) {
          return false;
        }
        spareMoves--;
      }
      members.add(object);
    }
    return true;
  }

  /** A partner, an object that stands near a partner, or one that stands near the object. */
  private int companion(int object) {
    int[] partners = model.partners[object];
    int kind = partners.length == 0 ? 0 : random.below(4);
    int centre = kind == 0 ? object : partners[random.below(partners.length)];
    if (kind == 1) {
      return centre;
    }
    int nearest = centre;
    double least = Double.POSITIVE_INFINITY;
    for (int other = 0; other < model.objects; other++) {
      long distance = trial.distance(centre, other);
      if (other != centre && other != object && distance < least) {
        double blurred = distance * (1 + 3 * random.fraction());
        nearest = blurred < least ? other : nearest;
        least = Math.min(least, blurred);
      }
    }
    return nearest;
  }
}
