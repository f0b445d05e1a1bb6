package org.weberlayout.solver.floor.exact;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.weberlayout.solver.floor.model.Floor;
import org.weberlayout.solver.floor.model.FloorLayout;
import org.weberlayout.solver.floor.model.FloorRule;
import org.weberlayout.solver.floor.position.CentreProgram;
import org.weberlayout.solver.floor.position.FreeCentres;

/** What all nodes of a floor's tree share. It never changes. */
final class TreeData {
  static final int MIRROR_X = 1;
  static final int MIRROR_Y = 2;
  static final int TRANSPOSE = 4;

  final Floor floor;
  final FloorLayout unturned;
  final CentreProgram emptyProgram;

  /** By object. */
  final FreeCentres[][] freeCentres;

  /** By object: the numbers of its links. */
  final int[][] links;

  /** By object: how much it tends to cost to push it aside. */
  final double[] importance;

  /** The least total of the links between objects. */
  final double leastBetweenObjects;

  /** The maps that turn every valid layout into one of the same cost. */
  final int symmetries;

  TreeData(Floor floor) {
    this.floor = floor;
    unturned = floor.newLayout();
    emptyProgram = new CentreProgram(floor);
    freeCentres = new FreeCentres[floor.objects][];
    links = new int[floor.objects][];
    importance = new double[floor.objects];
    int[] first = floor.links.first;
    int[] second = floor.links.second;
    double meanWeight = Arrays.stream(floor.links.weight).average().orElse(0);
    for (int object = 0; object < floor.objects; object++) {
      int own = object;
      freeCentres[object] = FreeCentres.of(floor, object).toArray(FreeCentres[]::new);
      links[object] =
          IntStream.range(0, first.length)
              .filter(link -> first[link] == own || second[link] == own)
              .toArray();
      double weight = Arrays.stream(floor.links.partnerWeights[object]).sum();
      double rules = floor.rulesOf[object].length;
      double pull = weight + (1 + meanWeight) * (0.01 + rules);
      importance[object] = StrictMath.pow(pull, 1.5) * StrictMath.pow(unturned.area(object), 0.75);
    }
    leastBetweenObjects =
        IntStream.range(0, first.length)
            .filter(link -> second[link] < floor.objects)
            .mapToDouble(
                link -> floor.links.weight[link] * floor.leastDistance(first[link], second[link]))
            .sum();
    boolean alone = floor.things == floor.objects;

    boolean oneFrame = Arrays.stream(floor.frame).distinct().count() == 1;
    symmetries = alone && oneFrame ? symmetriesOfEmptyFloor() : 0;
  }

  private int symmetriesOfEmptyFloor() {
    if (Arrays.stream(floor.rules).anyMatch(rule -> rule.type() == FloorRule.Type.BEFORE)) {
      return MIRROR_Y;
    }
    boolean transposes =
        floor.frame[0].extent(0) == floor.frame[0].extent(1)
            && IntStream.range(0, floor.objects)
                .allMatch(
                    each -> floor.turns[each] || unturned.halfX[each] == unturned.halfY[each]);
    return MIRROR_X | MIRROR_Y | (transposes ? TRANSPOSE : 0);
  }
}
