package org.weberlayout.solver.multirow.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import org.weberlayout.solver.shop.BlockOrders;
import org.weberlayout.solver.shop.CostedArrangement;
import org.weberlayout.solver.shop.OptimalCentres;
import org.weberlayout.solver.shop.PaddedShop;

/**
 * The total cost of the inserted objects at their best centres, and the least that each other
 * object adds. {@link NodeMultipliers} let the inserted objects feel the others; each node takes
 * one subgradient step from those of its parent.
 */
public class TotalCostRelaxation implements NodeRelaxation {
  private static final BooleanSupplier NEVER = () -> false;

  /** The bound knows least about links to objects not yet inserted, so these count more. */
  private static final double OPEN_LINK_FACTOR = 8;

  private static final double SIZE_EXPONENT = 1.4;

  // The anchors' share of the objects' weights at which a shop begins to be held, and is held fast.
  private static final double LOOSE = 0.03;
  private static final double FAST = 0.1;

  private final PaddedShop padded;
  private final OptimalCentres centres;
  private final BlockOrders rows;
  private final PairDistances pairDistances;
  private final InsertionCosts insertionCosts;
  private final PairLookahead lookahead;
  private final boolean reserves;
  private final double anchoring;
  private final double[] sizeFactor;
  private final List<NodeMultipliers> levels = new ArrayList<>();
  private NodeMultipliers multipliers;

  public TotalCostRelaxation(PaddedShop padded) {
    this(padded, new OptimalCentres(padded), true);
  }

  /** For centres under rules. No room is reserved among them, as that might break a rule. */
  protected TotalCostRelaxation(PaddedShop padded, OptimalCentres centres) {
    this(padded, centres, false);
  }

  private TotalCostRelaxation(PaddedShop padded, OptimalCentres centres, boolean reserves) {
    this.padded = padded;
    this.centres = centres;
    this.reserves = reserves;
    rows = centres.rows();
    pairDistances = new PairDistances(padded);
    anchoring = anchoring(padded);
    LinkCosts links = new LinkCosts(padded, rows, anchoring);
    insertionCosts = new InsertionCosts(padded, centres, links);
    lookahead = new PairLookahead(padded, rows, links, pairDistances);
    sizeFactor = new double[padded.objects];
    for (int object = 0; object < padded.objects; object++) {
      sizeFactor[object] = StrictMath.pow(padded.size[object], SIZE_EXPONENT);
    }
    multipliers = new NodeMultipliers(padded, centres);
    levels.add(multipliers);
  }

  @Override
  public BlockOrders rows() {
    return rows;
  }

  @Override
  public long solve(long upperBound) {
    insertionCosts.prepare(multipliers);
    if (reserves) {
      multipliers.reservations.apply();
    }
    centres.settle(NEVER);
    return rows.cost();
  }

  @Override
  public long prepareInsertions(long upperBound) {
    long sum = pairDistances.amongUnplaced(rows);
    for (int index = 0; index < rows.count(); index++) {
      int object = rows.placed[index];
      sum += centres.addedSlope[object] * rows.centre[object];
      sum -= centres.shadowPrice(object) * centres.reserved[object];
    }
    for (int block = 0; block < padded.blocks; block++) {
      sum -= centres.shadowPrice(rows.end(block)) * centres.reserved[rows.end(block)];
    }
    return sum;
  }

  @Override
  public long measure(int object, long[] costs) {
    return insertionCosts.measure(object, costs);
  }

  @Override
  public boolean learn(int level, SlotCosts costs, long margin) {
    if (level == levels.size()) {
      levels.add(new NodeMultipliers(padded, centres));
    }
    NodeMultipliers next = levels.get(level);
    insertionCosts.learn(multipliers, next, costs, margin);
    if (reserves) {
      next.reservations.follow(multipliers.reservations, costs);
    }
    return anchoring > 0 && rows.count() < padded.objects;
  }

  @Override
  public void recall(int level) {
    multipliers = levels.get(level);
  }

  @Override
  public void closeSlots(int object, SlotCosts costs, long margin) {
    lookahead.closeSlots(object, costs, margin, multipliers);
  }

  @Override
  public double importance(int object) {
    long open = 0;
    int[] partners = padded.partner[object];
    for (int link = 0; link < partners.length; link++) {
      open +=
          rows.block[partners[link]] == BlockOrders.NOWHERE
              ? padded.partnerWeight[object][link]
              : 0;
    }
    double weight = padded.totalWeight(object) + OPEN_LINK_FACTOR * anchoring * open + 1;
    return sizeFactor[object] * weight * weight;
  }

  @Override
  public CostedArrangement toCosted() {
    return rows.toCosted();
  }

  /**
   * From 0 to 1. Where no anchors hold a layout, the least slope slides it to the end of its lines,
   * and heavily linked objects do stand as close as the bound assumes.
   */
  private static double anchoring(PaddedShop padded) {
    double anchored = 0;
    double all = 1;
    for (int object = 0; object < padded.objects; object++) {
      anchored += padded.anchors[object].weight();
      all += padded.totalWeight(object);
    }
    return Math.max(0, Math.min(1, (anchored / all - LOOSE) / (FAST - LOOSE)));
  }
}
