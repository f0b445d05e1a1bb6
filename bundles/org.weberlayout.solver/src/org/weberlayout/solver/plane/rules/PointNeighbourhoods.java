package org.weberlayout.solver.plane.rules;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import org.weberlayout.solver.plane.model.AllowedRectangles;
import org.weberlayout.solver.plane.model.Coordinates;
import org.weberlayout.solver.plane.model.Plane;
import org.weberlayout.solver.plane.rules.PointRules.PointRule;
import org.weberlayout.solver.search.IterationQuota;
import org.weberlayout.solver.search.SplitMix;

/**
 * Large neighbourhood search: a {@link PointTree} places a group of objects while the others stay.
 * Until every rule holds, each step adds broken rules to those that it keeps, in turns with {@link
 * MinConflicts}, which is far quicker but seldom meets a tight rule exactly.
 */
final class PointNeighbourhoods {
  /** A group grows no further once it has so many links, unless a repair needs it to. */
  private static final int MOST_LINKS = 1500;

  private static final int MOST_MEMBERS = 40;
  private static final int MOST_FREE = 10;
  private static final int MOST_DOUBLINGS = 8;

  /** A tree gets the work of about so many pivots for each rule and each member. */
  private static final int PIVOTS_PER_CHOICE = 12;

  private final Plane plane;
  private final PointRules rules;
  private final AllowedRectangles pieces;
  private final IterationQuota quota;
  private final SplitMix random;
  private final Deque<PointRule> broken = new ArrayDeque<>();
  private final int[] failures;
  private final MinConflicts minConflicts;
  private Coordinates current;
  private long steps;

  /** The start must lie in the allowed area, and may break rules. */
  PointNeighbourhoods(
      Plane plane,
      PointRules rules,
      AllowedRectangles pieces,
      IterationQuota quota,
      long seed,
      Coordinates start) {
    this.plane = plane;
    this.rules = rules;
    this.pieces = pieces;
    this.quota = quota;
    random = new SplitMix(seed);
    failures = new int[rules.all.size()];
    minConflicts = new MinConflicts(plane, rules, pieces, random, start);
    adopt(start);
  }

  Coordinates current() {
    return current;
  }

  boolean isValid() {
    return broken.isEmpty();
  }

  /** Goes on from these spots in the allowed area. */
  void adopt(Coordinates spots) {
    current = spots;
    broken.clear();
    rules.all.stream().filter(rule -> !holds(rule)).forEach(broken::add);
  }

  /** Works for about so many steps, or until the last rule is repaired. */
  void advance(long wanted) {
    boolean wasValid = isValid();
    if (!wasValid) {
      broken.removeIf(this::holds);
      minConflicts.advance(wanted, broken.size(), quota).ifPresent(this::adopt);
    }
    for (steps = 0; steps < wanted && isValid() == wasValid && !quota.isOver(); ) {
      if (wasValid) {
        improve();
      } else {
        repair(broken.poll());
      }
    }
  }

  private boolean holds(PointRule rule) {
    return rules.violation(rule, current) <= 0;
  }

  /** Each failure doubles the group and its work, and puts the rule at the end of the queue. */
  private void repair(PointRule rule) {
    int level = failures[rule.index()];
    int object = rules.eitherObject(rule, random);
    if (!holds(rule)) {
      int size = level < MOST_DOUBLINGS ? 1 << level : random.reach(1 << MOST_DOUBLINGS);
      // At first one object tries to mend all its rules at once.
      int[] members = group(object, size, rule, Integer.MAX_VALUE);
      PointProgram program = program(members, each -> level == 0 || each == rule || holds(each));
      PointTree tree = new PointTree(program, firstOf(members, 2 + random.reach(2 + level)), quota);
      long most = work(program) * (1 + level);
      for (long spent = 0;
          spent < most && tree.best().isEmpty() && !tree.isDone() && !quota.isOver(); ) {
        long taken = tree.advance(1, Double.POSITIVE_INFINITY);
        spent += taken;
        steps += taken;
      }
      tree.best().ifPresent(spots -> current = spots);
    }
    if (!holds(rule)) {
      failures[rule.index()]++;
      broken.add(rule);
    }
  }

  private void improve() {
    int object = random.below(plane.objects);
    List<PointRule> own = rules.of.get(object);
    int[] members =
        group(
            object,
            random.reach(MOST_MEMBERS) + random.below(MOST_MEMBERS),
            own.isEmpty() ? null : own.get(random.below(own.size())),
            MOST_LINKS);

    PointProgram program = program(members, any -> true);
    PointTree tree = new PointTree(program, firstOf(members, 1 + random.below(MOST_FREE)), quota);
    steps += tree.advance(work(program), program.cost(current));
    tree.best().ifPresent(spots -> current = spots);
    quota.take();
  }

  private static IntPredicate firstOf(int[] members, int count) {
    BitSet first = new BitSet();
    Arrays.stream(members).limit(count).forEach(first::set);
    return first::get;
  }

  private long work(PointProgram program) {
    return PIVOTS_PER_CHOICE
        * (10L + program.kept.size() + program.members.length)
        * program.stepsPerPivot();
  }

  private PointProgram program(int[] members, Predicate<PointRule> counts) {
    PointProgram program = new PointProgram(plane, rules, pieces, members, current, counts);
    steps += 10 * program.stepsPerPivot() + 4L * current.x().length;
    return program;
  }

  /** Grows from an object along rules and links, first along those that bind the most. */
  private int[] group(int first, int size, PointRule along, int mostLinks) {
    record Candidate(int object, double key) {}
    PriorityQueue<Candidate> candidates =
        new PriorityQueue<>(Comparator.comparingDouble(Candidate::key));
    Set<Integer> members = new LinkedHashSet<>();
    candidates.add(new Candidate(first, -2));
    if (along != null) {
      candidates.add(new Candidate(along.other(first), -1));
    }
    for (int links = 0; members.size() < size && links < mostLinks && !candidates.isEmpty(); ) {
      int object = candidates.poll().object;
      if (object < plane.objects && members.add(object)) {
        links += plane.links.neighbours[object].length + plane.links.anchors[object].length;
        for (PointRule rule : rules.of.get(object)) {
          candidates.add(
              new Candidate(
                  rule.other(object),
                  (members.size() + Math.abs(rules.violation(rule, current)))
                      * random.exponential()));
        }
        for (int other : isValid() ? plane.links.neighbours[object] : new int[0]) {
          double distance =
              Math.abs(current.x()[object] - current.x()[other])
                  + Math.abs(current.y()[object] - current.y()[other]);
          candidates.add(new Candidate(other, (members.size() + distance) * random.exponential()));
        }
      }
    }
    return members.stream().mapToInt(Integer::intValue).toArray();
  }
}
