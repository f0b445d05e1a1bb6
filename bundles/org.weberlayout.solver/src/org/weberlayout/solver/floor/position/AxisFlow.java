package org.weberlayout.solver.floor.position;

import java.util.Arrays;
import java.util.function.BooleanSupplier;
import org.weberlayout.solver.floor.model.Floor;
import org.weberlayout.solver.search.MinHeap;

/**
 * The best centres along one axis, under least differences between them: exact, in whole numbers.
 *
 * <p>The linear program is the dual of a minimum-cost flow, solved by successive shortest paths
 * from the present centres. A link pulls with at most its weight. A least difference pushes with
 * more than all links together, so it holds in the end if all of them can, even where the start
 * breaks it. An instance serves one thread, any number of times.
 */
public final class AxisFlow {
  private static final int NONE = -1;

  private final Floor floor;
  private final int ground;
  private final long unyielding;
  private final long[] position;

  /** The force towards higher coordinates that is not balanced yet. */
  private final long[] excess;

  private final int[] firstEnd;
  private final long[] distance;
  private final int[] arrival;
  private final int[] reached;
  private final MinHeap queue = new MinHeap();

  // Arc a has the ends 2a and 2a + 1. Its force pushes the second up and the first down.
  private int[] node = new int[0];
  private int[] nextEnd = new int[0];
  private long[] difference = new long[0];
  private long[] force = new long[0];
  private long[] leastForce = new long[0];
  private long[] mostForce = new long[0];
  private int arcs;
  private long[] centre;
  private long steps;

  public AxisFlow(Floor floor) {
    this.floor = floor;
    ground = floor.objects;
    unyielding = Arrays.stream(floor.links.wholeWeight).sum() + 1;
    position = new long[ground + 1];
    excess = new long[ground + 1];
    firstEnd = new int[ground + 1];
    distance = new long[ground + 1];
    arrival = new int[ground + 1];
    reached = new int[ground + 1];
    Arrays.fill(distance, Long.MAX_VALUE);
  }

  /** Starts a program with the links alone. {@link #solve} writes into these centres. */
  public void start(long[] centres) {
    centre = centres;
    arcs = 0;
    System.arraycopy(centres, 0, position, 0, ground);
    Arrays.fill(excess, 0);
    Arrays.fill(firstEnd, NONE);
    for (int link = 0; link < floor.links.count; link++) {
      long weight = floor.links.wholeWeight[link];
      addArc(floor.links.first[link], floor.links.second[link], 0, -weight, weight);
    }
  }

  /** Asks that the second thing's centre exceed the first's by at least so much. */
  public void requireDifference(int first, int second, long least) {
    addArc(first, second, least, 0, unyielding);
  }

  /** Asks that the two centres be at most so far apart. */
  public void requireNear(int one, int other, long most) {
    requireDifference(one, other, -most);
    requireDifference(other, one, -most);
  }

  /** Every object needs a range. */
  public void requireRange(int object, long least, long most) {
    link(ground, object, least, 0, unyielding);
    link(object, ground, -most, 0, unyielding);
  }

  /**
   * False if a requirement is broken in the end. If all hold at the start, they hold throughout and
   * the cost never rises, so the result is of use even if it was stopped.
   */
  public boolean solve(BooleanSupplier stop) {
    boolean isStopped = false;
    for (int direction = 1; direction >= -1; direction -= 2) {
      for (int object = 0; object < ground; object++) {
        while (!isStopped && excess[object] * direction > 0) {
          augment(object, moveUntilHeld(object, direction), direction);
          isStopped = stop.getAsBoolean();
        }
      }
    }
    System.arraycopy(position, 0, centre, 0, ground);
    for (int arc = 0; arc < arcs; arc++) {
      if (mostForce[arc] == unyielding && tension(arc) > 0) {
        return false;
      }
    }
    return true;
  }

  /** The work done so far, in steps of about a nanosecond. */
  public long steps() {
    return steps;
  }

  private void addArc(int first, int second, long least, long lower, long upper) {
    long shift = (first < ground ? 0 : centre[first]) - (second < ground ? 0 : centre[second]);
    link(Math.min(first, ground), Math.min(second, ground), least + shift, lower, upper);
  }

  private void link(int first, int second, long least, long lower, long upper) {
    if (arcs == force.length) {
      grow(2 * arcs + 4 * ground);
    }
    int arc = arcs++;
    attach(2 * arc, first);
    attach(2 * arc + 1, second);
    difference[arc] = least;
    leastForce[arc] = lower;
    mostForce[arc] = upper;
    long tension = tension(arc);
    force[arc] = tension > 0 ? upper : tension < 0 ? lower : 0;
    excess[first] -= force[arc];
    excess[second] += force[arc];
    steps += 15;
  }

  private void attach(int end, int to) {
    node[end] = to;
    nextEnd[end] = firstEnd[to];
    firstEnd[to] = end;
  }

  private long tension(int arc) {
    return position[node[2 * arc]] + difference[arc] - position[node[2 * arc + 1]];
  }

  /** 1 if the arc's force rises as the node at this end moves in the direction, else -1. */
  private static int sense(int end, int direction) {
    return (end & 1) == 0 ? direction : -direction;
  }

  private long capacity(int end, int direction) {
    int arc = end >> 1;
    return sense(end, direction) > 0 ? mostForce[arc] - force[arc] : force[arc] - leastForce[arc];
  }

  /** Dijkstra's search for what takes the force: the ground, or an object pulled the other way. */
  private int moveUntilHeld(int source, int direction) {
    queue.clear();
    distance[source] = 0;
    reached[0] = source;
    int count = 1;
    int holder = source;
    while (holder != ground && excess[holder] * direction >= 0) {
      for (int end = firstEnd[holder]; end != NONE; end = nextEnd[end]) {
        steps += 6;
        if (capacity(end, direction) > 0) {
          int other = node[end ^ 1];
          long total = distance[holder] - sense(end, direction) * tension(end >> 1);
          if (total < distance[other] && total < distance[ground]) {
            if (distance[other] == Long.MAX_VALUE) {
              reached[count++] = other;
            }
            distance[other] = total;
            arrival[other] = end;
            queue.add(total, other);
          }
        }
      }
      long key;
      do {
        key = queue.leastKey();
        holder = queue.poll();
      } while (key != distance[holder]);
    }
    long length = distance[holder];
    for (int index = 0; index < count; index++) {
      position[reached[index]] += direction * Math.max(0, length - distance[reached[index]]);
      distance[reached[index]] = Long.MAX_VALUE;
    }
    return holder;
  }

  private void augment(int source, int holder, int direction) {
    long amount = excess[source] * direction;
    if (holder != ground) {
      amount = Math.min(amount, -excess[holder] * direction);
    }
    for (int to = holder; to != source; to = node[arrival[to]]) {
      amount = Math.min(amount, capacity(arrival[to], direction));
    }
    for (int to = holder; to != source; to = node[arrival[to]]) {
      force[arrival[to] >> 1] += sense(arrival[to], direction) * amount;
    }
    excess[source] -= amount * direction;
    excess[holder] += amount * direction;
  }

  private void grow(int size) {
    node = Arrays.copyOf(node, 2 * size);
    nextEnd = Arrays.copyOf(nextEnd, 2 * size);
    difference = Arrays.copyOf(difference, size);
    force = Arrays.copyOf(force, size);
    leastForce = Arrays.copyOf(leastForce, size);
    mostForce = Arrays.copyOf(mostForce, size);
  }
}
