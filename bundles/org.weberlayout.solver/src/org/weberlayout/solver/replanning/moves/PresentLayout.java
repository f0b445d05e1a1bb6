package org.weberlayout.solver.replanning.moves;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.weberlayout.core.evaluation.Evaluator;
import org.weberlayout.core.evaluation.Violation;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.solver.replanning.relocation.Positions;
import org.weberlayout.solver.replanning.relocation.RelocationModel;

/** Where the objects stand today, and which of them must or may move. */
final class PresentLayout {
  /** Two things of which one must move, for a placement to cost less than {@code cost}. */
  record ForcedChoice(int one, int other, double cost) {}

  final Problem problem;
  final Placement placement;
  final RelocationModel model;

  /** Today's places, without the objects that cannot stay whatever else moves. */
  final Positions home;

  /** New objects, and those that cannot stay. */
  final int[] homeless;

  /** How many of the homeless count as a move. */
  final int evicted;

  /** Those that may move or stay. */
  final int[] candidates;

  /** Costliest first: the pairs that break a rule today and, for {@code max}, the links. */
  final List<ForcedChoice> choices = new ArrayList<>();

  private final boolean[] isCandidate;

  PresentLayout(Problem problem, Placement start) {
    this.problem = problem;
    Map<String, Location> known = new LinkedHashMap<>();
    for (LayoutObject object : problem.objects()) {
      object.pin().or(() -> start.of(object.name())).ifPresent(at -> known.put(object.name(), at));
    }
    placement = new Placement(known);
    model = new RelocationModel(problem, placement);
    List<Violation> violations = Evaluator.violations(problem, placement);
    for (Violation violation : violations) {
      List<String> movable =
          Stream.concat(Stream.of(violation.object()), violation.other().stream())
              .filter(
                  name -> problem.object(name).filter(object -> object.pin().isEmpty()).isPresent())
              .toList();
      if (movable.size() == 1) {
        known.remove(movable.get(0));
      }
    }
    home = new Positions(model, new Placement(known));
    isCandidate = new boolean[model.objects + problem.anchors().size()];
    for (int object = 0; object < model.objects; object++) {
      isCandidate[object] = home.isPlaced(object) && problem.objects().get(object).pin().isEmpty();
    }
    candidates = IntStream.range(0, model.objects).filter(this::isCandidate).toArray();
    homeless = IntStream.range(0, model.objects).filter(object -> !home.isPlaced(object)).toArray();
    evicted = homeless.length - (model.objects - placement.locations().size());
    findClashes(violations);
    if (model.isMax()) {
      addLinks();
    }
  }

  boolean isCandidate(int end) {
    return isCandidate[end];
  }

  /** The most objects that could count as moved. */
  int movable() {
    return candidates.length + evicted;
  }

  /** The candidates that are not at home. */
  int[] away(Positions positions) {
    return Arrays.stream(candidates).filter(object -> !positions.agrees(home, object)).toArray();
  }

  List<String> moved(Placement after) {
    return placement.locations().keySet().stream()
        .filter(name -> !placement.of(name).equals(after.of(name)))
        .toList();
  }

  /** The evaluator names only an object's worst fault, so each faulty object is tried with all. */
  private void findClashes(List<Violation> violations) {
    boolean[] faulty = new boolean[isCandidate.length];
    violations.forEach(violation -> faulty[problem.endIndex(violation.object())] = true);
    for (int one : candidates) {
      for (int index = 0; faulty[one] && index < candidates.length; index++) {
        int other = candidates[index];
        if ((other < one || !faulty[other]) && model.clash(home, one, other)) {
          choices.add(new ForcedChoice(one, other, Double.POSITIVE_INFINITY));
        }
      }
    }
  }

  private void addLinks() {
    for (int object = 0; object < model.objects; object++) {
      for (int link = 0; link < model.partners[object].length; link++) {
        int other = model.partners[object][link];
        if (other > object && home.isPlaced(object) && home.isPlaced(other)) {
          choices.add(
              new ForcedChoice(
                  object, other, model.weights[object][link] * home.distance(object, other)));
        }
      }
    }
    choices.sort(Comparator.comparingDouble(ForcedChoice::cost).reversed());
  }
}
