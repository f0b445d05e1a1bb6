package org.weberlayout.benchmark;

import com.google.ortools.sat.BoolVar;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.IntVar;
import com.google.ortools.sat.IntervalVar;
import com.google.ortools.sat.LinearExpr;
import com.google.ortools.sat.LinearExprBuilder;
import com.google.ortools.sat.Literal;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.weberlayout.core.model.Placement;
import org.weberlayout.solver.shop.Arrangement;
import org.weberlayout.solver.shop.Shop;

/**
 * The model that a practised user of CP-SAT would write: optional intervals with a no-overlap
 * constraint for each block, and as redundant help each block's capacity and the least distance
 * between two objects on one line.
 */
final class CpSatLines extends CpSatModel {
  private final Shop shop;

  private final IntVar[] x;
  private final BoolVar[][] inBlock;
  private final BoolVar[][] onLine;
  private final long width;

  CpSatLines(Shop shop) {
    this.shop = shop;
    width = Arrays.stream(shop.blockTo).max().orElse(0);
    x = new IntVar[shop.objects];
    inBlock = new BoolVar[shop.objects][];
    onLine = new BoolVar[shop.objects][];
    IntStream.range(0, shop.objects).forEach(this::addObject);
    IntStream.range(0, shop.blocks).forEach(this::addBlock);
    for (int object = 0; object < shop.objects; object++) {
      for (int other = object + 1; other < shop.objects; other++) {
        if (shop.weight[object][other] > 0) {
          addLink(object, other);
        }
      }
      for (int anchor = 0; anchor < shop.anchors; anchor++) {
        if (shop.anchorWeight[object][anchor] > 0) {
          addAnchorLink(object, anchor);
        }
      }
    }
    new CpSatLineRules(shop, model, x, inBlock, onLine).add();
    model.minimize(cost);
  }

  @Override
  BigDecimal toBound(long bound) {
    return shop.toCost(bound);
  }

  @Override
  Placement read(CpSolverSolutionCallback solution) {
    int[] blocks =
        Arrays.stream(inBlock)
            .mapToInt(
                row ->
                    IntStream.range(0, row.length)
                        .filter(block -> solution.booleanValue(row[block]))
                        .findFirst()
                        .orElseThrow())
            .toArray();
    return shop.toPlacement(
        new Arrangement(blocks, Arrays.stream(x).mapToLong(solution::value).toArray()));
  }

  private void addObject(int object) {
    long half = shop.length[object] / 2;
    x[object] = model.newIntVar(half, width - half, "");
    inBlock[object] = oneOf(shop.blocks);
    onLine[object] = oneOf(shop.lines);
    for (int block = 0; block < shop.blocks; block++) {
      BoolVar here = inBlock[object][block];
      if (shop.fits[object][block]) {
        model
            .addLinearConstraint(
                x[object], shop.blockFrom[block] + half, shop.blockTo[block] - half)
            .onlyEnforceIf(here);
        model.addImplication(here, onLine[object][shop.blockLine[block]]);
      } else {
        model.addEquality(here, 0);
      }
    }
  }

  private BoolVar[] oneOf(int count) {
    BoolVar[] choices =
        IntStream.range(0, count).mapToObj(unused -> model.newBoolVar("")).toArray(BoolVar[]::new);
    model.addExactlyOne(choices);
    return choices;
  }

  private void addBlock(int block) {
    List<IntervalVar> intervals = new ArrayList<>();
    LinearExprBuilder load = LinearExpr.newBuilder();
    for (int object = 0; object < shop.objects; object++) {
      long size = shop.length[object] + shop.clearance;
      LinearExpr start = LinearExpr.affine(x[object], 1, -size / 2);
      intervals.add(model.newOptionalFixedSizeIntervalVar(start, size, inBlock[object][block], ""));
      load.addTerm(inBlock[object][block], size);
    }
    model.addNoOverlap(intervals);
    model.addLessOrEqual(load, shop.blockTo[block] - shop.blockFrom[block] + shop.clearance);
  }

  private void addLink(int object, int other) {
    long weight = shop.weight[object][other];
    IntVar along = distance(x[object].build(), x[other].build(), width);
    cost.addTerm(along, weight);
    for (int line = 0; line < shop.lines; line++) {
      model
          .addGreaterOrEqual(along, (shop.length[object] + shop.length[other]) / 2)
          .onlyEnforceIf(new Literal[] {onLine[object][line], onLine[other][line]});
    }
    long height =
        Arrays.stream(shop.lineY).max().orElseThrow()
            - Arrays.stream(shop.lineY).min().orElseThrow();
    if (height > 0) {
      cost.addTerm(distance(y(object), y(other), height), weight);
    }
  }

  private void addAnchorLink(int object, int anchor) {
    long weight = shop.anchorWeight[object][anchor];
    long at = shop.anchorX[anchor];
    cost.addTerm(
        distance(x[object].build(), LinearExpr.constant(at), width + Math.abs(at)), weight);
    for (int line = 0; line < shop.lines; line++) {
      cost.addTerm(
          onLine[object][line], weight * Math.abs(shop.lineY[line] - shop.anchorY[anchor]));
    }
  }

  private LinearExpr y(int object) {
    return LinearExpr.weightedSum(onLine[object], shop.lineY);
  }
}
