package org.weberlayout.solver.floor.anneal;

import java.util.function.Consumer;
import org.weberlayout.solver.anneal.TemperatureSchedule;
import org.weberlayout.solver.floor.model.Floor;
import org.weberlayout.solver.floor.model.FloorLayout;
import org.weberlayout.solver.floor.model.OverlapIndex;
import org.weberlayout.solver.floor.position.Compaction;
import org.weberlayout.solver.floor.position.SpotSearch;
import org.weberlayout.solver.search.SplitMix;

/**
 * Anneals the total over valid layouts alone: a move takes out a few objects that stand together
 * and puts them back one by one, each at its cheapest free spot. An instance serves one thread.
 */
final class RuinAndRecreate {
  private static final int MOST_REMOVED = 6;
  private static final int MOVES_PER_STAGE = 16;

  /** Temperatures, as parts of what a typical move changes. */
  private static final double HOT = 0.05;

  private static final double COLD = 0.01;

  /** The moves get so many times the steps of the compactions between them. */
  private static final int MOVE_SHARE = 5;

  /** Showing a layout prices all its links. */
  private static final long STEPS_PER_SHOWN_LINK = 1_000;

  private final Floor floor;
  private final SplitMix random;
  private final Compaction compaction;
  private final FloorLayout layout;
  private final FloorLayout saved;
  private final OverlapIndex index;
  private final SpotSearch spots;
  private final int[] removed = new int[2 * MOST_REMOVED];
  private final double[] least = new double[2 * MOST_REMOVED];
  private final TemperatureSchedule schedule;
  private int count;
  private long steps;

  RuinAndRecreate(Floor floor, Compaction compaction, SplitMix random) {
    this.floor = floor;
    this.compaction = compaction;
    this.random = random;
    layout = floor.newLayout();
    saved = floor.newLayout();
    index = new OverlapIndex(floor, layout);
    spots = new SpotSearch(floor, layout, index);
    double typical = OverlapAnnealer.typicalChange(floor);
    schedule = new TemperatureSchedule(HOT * typical, COLD * typical);
  }

  /** Shows the best layout of a run from this valid one, now and then and at the end. */
  void run(FloorLayout start, AnnealingRun run, Consumer<FloorLayout> better) {

    layout.load(start);

    long counted = steps();
    double cost = compact();
    FloorLayout best = layout.copy();
    double bestCost = cost;
    long nextCompaction = steps() + MOVE_SHARE * (steps() - counted);
    long nextShowing = 0;
    for (double progress = 0; progress < 1; ) {
      double temperature = schedule.at(progress);
      for (int move = 0; move < MOVES_PER_STAGE; move++) {
        cost += move(temperature * random.exponential());
        if (cost < bestCost) {
          bestCost = cost;
          best.load(layout);
        }
      }
      if (steps() > nextShowing) {
        better.accept(best);
        nextShowing = steps() + STEPS_PER_SHOWN_LINK * (floor.objects + floor.links.count);
      }
      if (steps() > nextCompaction) {
        long before = steps();
        cost = compact();
        nextCompaction = steps() + MOVE_SHARE * (steps() - before);
      }
      progress = run.advance(steps() - counted);
      counted = steps();
    }
    compaction.improve(best);
    better.accept(best);
  }

  private long steps() {
    return steps + spots.steps() + compaction.steps();
  }

  private double compact() {
    compaction.improve(layout);
    for (int object = 0; object < floor.objects; object++) {
      index.put(object);
    }
    return floor.links.cost(layout);
  }

  /** Returns the change in cost, which is below the allowed rise. */
  private double move(double allowedRise) {
    count = 0;
    double freed = removeCluster(random.below(floor.objects), 1 + random.below(MOST_REMOVED));
    if (random.below(3) == 0) {
      freed += removeCluster(random.below(floor.objects), 1 + random.below(MOST_REMOVED / 2));
    }
    shuffle();
    double left = freed + allowedRise;
    for (int rank = count - 1; rank >= 0; rank--) {
      index.restore(removed[rank]);
    }
    for (int rank = count - 1; rank >= 0; rank--) {
      index.remove(removed[rank]);
      least[rank] = leastCost(removed[rank]);
      left -= least[rank];
    }
    int placed = 0;
    while (placed < count && spots.cheapest(removed[placed], left + least[placed])) {
      left += least[placed] - spots.cost();
      index.put(removed[placed++]);
    }
    if (placed == count) {
      return allowedRise - left;
    }
    for (int rank = 0; rank < count; rank++) {
      layout.load(saved, removed[rank]);
      index.put(removed[rank]);
    }
    return 0;
  }

  /** Returns what their links cost. */
  private double removeCluster(int seed, int size) {
    if (!index.contains(seed)) {
      return 0;
    }
    int first = count;
    double freed = remove(seed);
    for (int tries = 0; tries < 2 * size && count - first < size; tries++) {
      int member = removed[first + random.below(count - first)];
      int near = index.near(member, (long) (floor.meanSide / 4));
      int other = near == 0 ? floor.objects : index.found[random.below(near)];
      freed += other < floor.objects ? remove(other) : 0;
      steps += 40;
    }
    return freed;
  }

  private double remove(int object) {
    index.remove(object);
    saved.load(layout, object);
    removed[count++] = object;
    int[] partners = floor.links.partners[object];
    double cost = 0;
    for (int link = 0; link < partners.length; link++) {
      if (index.contains(partners[link])) {
        cost += floor.links.partnerWeights[object][link] * layout.distance(object, partners[link]);
      }
    }
    steps += 150 + 5L * partners.length;
    return cost;
  }

  /** What the object's links to the things in the index cost at the least. */
  private double leastCost(int object) {
    int[] partners = floor.links.partners[object];
    double cost = 0;
    for (int link = 0; link < partners.length; link++) {
      if (index.contains(partners[link])) {
        cost +=
            floor.links.partnerWeights[object][link] * floor.leastDistance(object, partners[link]);
      }
    }
    return cost;
  }

  private void shuffle() {
    for (int rank = count - 1; rank > 0; rank--) {
      int other = random.below(rank + 1);
      int object = removed[rank];
      removed[rank] = removed[other];
      removed[other] = object;
    }
  }
}
