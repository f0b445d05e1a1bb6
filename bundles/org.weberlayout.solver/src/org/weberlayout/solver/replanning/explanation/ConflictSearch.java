package org.weberlayout.solver.replanning.explanation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.weberlayout.core.feasibility.Feasibility;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Result;
import org.weberlayout.core.model.Status;
import org.weberlayout.core.replanning.Explanation;
import org.weberlayout.core.replanning.Restriction;
import org.weberlayout.core.text.Words;
import org.weberlayout.solver.replanning.budget.TimeShare;

/**
 * Narrows the restrictions of an infeasible problem down to a set from which none can be spared.
 */
public final class ConflictSearch {
  private final Problem problem;
  private final TimeShare time;

  /** Proven not to hold together. */
  private final List<Restriction> conflict;

  private final List<Restriction> spared = new ArrayList<>();

  /** Without one of these, the rest of the conflict is known to have a placement. */
  private final Set<Restriction> needed = new HashSet<>();

  public ConflictSearch(Problem problem, List<Restriction> restrictions, TimeShare time) {
    this.problem = problem;
    this.time = time;
    conflict = new ArrayList<>(restrictions);
  }

  public Explanation run(Result infeasible) {
    spareWhatQuickChecksDoNotName();
    for (int size = conflict.size(); size > 1; size = (size + 1) / 2) {
      spareGroupsOf(size);
    }
    int before;
    do {
      before = conflict.size();
      spareGroupsOf(1);
    } while (!needed.containsAll(conflict)
        && !time.isOver()
        && (time.isTimed() || conflict.size() < before));
    Result result =
        time.resultWithout(infeasible, Status.INFEASIBLE, infeasible.reason().orElseThrow());
    return new Explanation(result, List.of(), conflict, needed.containsAll(conflict));
  }

  private void spareWhatQuickChecksDoNotName() {
    Set<Integer> named = new HashSet<>();
    Feasibility.check(problem).stream().limit(1).forEach(finding -> named.addAll(finding.rules()));
    if (!named.isEmpty()) {
      trySparing(
          conflict.stream()
              .filter(each -> each.object().isEmpty() && Collections.disjoint(named, each.rules()))
              .toList());
    }
  }

  private void spareGroupsOf(int size) {
    List<Restriction> open = conflict.stream().filter(each -> !needed.contains(each)).toList();
    for (int from = 0; from < open.size() && !time.isOver(); from += size) {
      trySparing(open.subList(from, Math.min(open.size(), from + size)));
    }
  }

  private void trySparing(List<Restriction> group) {
    time.reportStage("narrowing down " + Words.count(conflict.size(), "statement"));
    TimeShare share = time.share(group.size() == 1 ? 0.25 : 0.1);
    Problem rest =
        Restriction.drop(problem, Stream.concat(spared.stream(), group.stream()).toList());
    // A gap of 100% ends the solve at its first placement.
    Result result =
        share.solve(
            rest, share.options(Placement.EMPTY).withGap(BigDecimal.ONE), progress -> false);
    if (result.status() == Status.INFEASIBLE) {
      spared.addAll(group);
      conflict.removeAll(new HashSet<>(group));
      if (!PriceSearch.droppingOnlyLoosens(problem)) {
        needed.clear();
      }
    } else if (result.cost().isPresent() && group.size() == 1) {
      needed.addAll(group);
    }
  }
}
