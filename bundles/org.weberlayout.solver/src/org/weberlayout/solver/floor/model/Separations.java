package org.weberlayout.solver.floor.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Rule;

/** Merges the clearance, the zones, the regions and the rules into a least gap for each pair. */
final class Separations {
  /** By object and thing. Objects that no rule names share their rows. */
  final long[][] gap;

  /** The same as if there were no rules. */
  final long[][] gapWithoutRules;

  final List<FloorRule> rules = new ArrayList<>();

  private final Problem problem;
  private final Things things;
  private final boolean[] hasOwnRow;

  Separations(Problem problem, Things things, long clearance) {
    this.problem = problem;
    this.things = things;
    gap = new long[things.objects][];
    gapWithoutRules = new long[things.objects][];
    hasOwnRow = new boolean[things.objects];
    Map<Things.Room, long[]> plainRows = new IdentityHashMap<>();
    Map<long[], long[]> rows = new HashMap<>();
    for (int object = 0; object < things.objects; object++) {
      gapWithoutRules[object] =
          plainRows.computeIfAbsent(things.rooms.get(object), room -> plainRow(room, clearance));
      gap[object] = rows.computeIfAbsent(gapWithoutRules[object], long[]::clone);
    }
    long[] around = new long[things.firstZone];
    for (Rule rule : problem.rules()) {
      if (rule.kind() == Rule.Kind.CLEARANCE_AROUND) {
        int object = thing(rule.first());
        around[object] = Math.max(around[object], things.scale.length(rule.distance()));
      }
    }
    for (long[] row : rows.values()) {
      Arrays.setAll(row, to -> to < around.length ? Math.max(row[to], around[to]) : row[to]);
    }
    for (int object = 0; object < things.objects; object++) {
      for (int other = 0; other < around.length && around[object] > clearance; other++) {
        widen(object, other, around[object]);
      }
    }
    separate(Rule.Kind.CLEARANCE_BETWEEN);
    // Two objects beside each other keep their clearance, whatever gap other rules ask of them.
    for (FloorRule rule : moving(Rule.Kind.BESIDE, FloorRule.Type.BESIDE)) {
      int object = Math.min(rule.first(), rule.second());
      int other = rule.other(object);
      rules.add(new FloorRule(rule.type(), object, other, gap[object][other]));
    }
    separate(Rule.Kind.AT_LEAST);
    rules.addAll(moving(Rule.Kind.BEFORE, FloorRule.Type.BEFORE));
    rules.addAll(moving(Rule.Kind.WITHIN, FloorRule.Type.WITHIN));
  }

  private long[] plainRow(Things.Room room, long clearance) {
    long[] row = new long[things.layout.x.length];
    Arrays.fill(row, 0, things.firstZone, clearance);
    Arrays.fill(row, things.firstPoint, row.length, Floor.NO_GAP);
    room.outside().forEach(thing -> row[thing] = 0);
    return row;
  }

  private void separate(Rule.Kind kind) {
    for (Rule rule : problem.rules()) {
      if (rule.kind() == kind) {
        long distance = things.scale.length(rule.distance());
        widen(thing(rule.first()), thing(rule.second()), distance);
        widen(thing(rule.second()), thing(rule.first()), distance);
      }
    }
  }

  private void widen(int object, int thing, long distance) {
    if (object < things.objects && gap[object][thing] < distance) {
      if (!hasOwnRow[object]) {
        hasOwnRow[object] = true;
        gap[object] = gap[object].clone();
      }
      gap[object][thing] = distance;
    }
  }

  /** The rules of one kind that name an object that moves. */
  private List<FloorRule> moving(Rule.Kind kind, FloorRule.Type type) {
    List<FloorRule> found = new ArrayList<>();
    for (Rule rule : problem.rules()) {
      if (rule.kind() == kind) {
        int first = thing(rule.first());
        int second = thing(rule.second());
        if (Math.min(first, second) < things.objects) {
          found.add(new FloorRule(type, first, second, things.scale.length(rule.distance())));
        }
      }
    }
    return found;
  }

  private int thing(String name) {
    return things.ofEnd[problem.endIndex(name)];
  }
}
