package org.weberlayout.solver.linerules.anneal;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.weberlayout.solver.linerules.model.PairRule;
import org.weberlayout.solver.linerules.model.ShopRules;
import org.weberlayout.solver.multirow.anneal.AdjacencyLists;
import org.weberlayout.solver.multirow.anneal.ArrangementState;
import org.weberlayout.solver.multirow.anneal.MetropolisChain;
import org.weberlayout.solver.multirow.anneal.PositionSampler;
import org.weberlayout.solver.search.SplitMix;
import org.weberlayout.solver.shop.Arrangement;

/**
 * The Metropolis chain under rules. Neighbours always keep their spacing; any other rule may be
 * broken for a penalty, and some moves aim at mending one.
 */
public final class RuledChain extends MetropolisChain {
  /** While a rule is broken, one move in this many is for it. */
  private static final int REPAIR_ODDS = 16;

  private final ShopRules rules;
  private final ArrangementState state;
  private final RuledMove move;
  private final SpacedRowEdits edits;
  private final RulePenalties penalties;
  private final PositionSampler positions;
  private final SplitMix random;

  private RuledChain(
      ShopRules rules,
      RuledMove move,
      SpacedRowEdits edits,
      RulePenalties penalties,
      SplitMix random) {
    super(move.state, move, edits, penalties, random);
    this.rules = rules;
    this.move = move;
    this.edits = edits;
    this.penalties = penalties;
    this.random = random;
    state = move.state;
    positions = new PositionSampler(state.padded, random);
  }

  public static RuledChain of(
      AdjacencyLists links, ShopRules rules, boolean isTotal, SplitMix random) {
    ArrangementState state = new ArrangementState(links);
    RuledMove move = isTotal ? new RuledMove(state, rules) : new MinimaxMove(state, rules);
    return new RuledChain(
        rules,
        move,
        new SpacedRowEdits(move, rules, random),
        new RulePenalties(move, rules),
        random);
  }

  /** Neighbours that are too near are parted. */
  @Override
  protected void load(Arrangement arrangement) {
    super.load(arrangement);
    long[] x = arrangement.centre().clone();
    long[] loads =
        IntStream.range(0, state.padded.blocks).mapToLong(block -> space(block, x)).toArray();
    if (!Arrays.equals(x, arrangement.centre())) {
      super.load(new Arrangement(arrangement.block(), x));
    }
    for (int block = 0; block < loads.length; block++) {
      state.addLoad(block, loads[block] - state.load[block]);
    }
  }

  @Override
  protected double draw(double hopeless) {
    if (move.brokenCount > 0 && random.below(REPAIR_ODDS) == 0) {
      repair(rules.pairs[move.broken[random.below(move.brokenCount)]]);
    } else {
      // The generator judges by the total cost.
      super.draw(move instanceof MinimaxMove ? Double.POSITIVE_INFINITY : hopeless);
    }
    return move.movedCount == 0 ? 0 : penalties.leastChange();
  }

  @Override
  protected double surcharge() {
    return penalties.newlyBroken();
  }

  /** Sends one of the pair to the nearest offset that is allowed, or across the hole. */
  private void repair(PairRule rule) {
    int object = rule.second == PairRule.FIXED || random.flip() ? rule.first : rule.second;
    int other = rule.other(object);
    long offset = rule.offset(state.x);
    long rise = rule.attracts() && random.flip() ? 0 : rules.rise(rule, state.block);
    long hole = rule.hole(rise, true);
    long wanted = Math.max(rule.lower(rise), Math.min(offset, rule.upper(rise)));
    if (Math.abs(wanted) < hole) {
      wanted = wanted < 0 == random.below(4) > 0 ? -hole : hole;
    }
    long by = object == rule.first ? offset - wanted : wanted - offset;
    if (random.below(4) == 0) {
      edits.slide(object, by, random.flip());
      return;
    }
    long x = state.x[object] + by + positions.smallStep();
    boolean joins = rule.attracts() && other != PairRule.FIXED && random.flip();
    drawTowards(
        object, joins ? state.block[other] : positions.blockNear(state.block[object], x), x);
  }

  /** Gives the block's neighbours their spacing, and returns the length that they need. */
  private long space(int block, long[] x) {
    int[] row = state.row[block];
    int count = state.count[block];
    long[] spacing = new long[count + 1];
    for (int place = 0; place <= count; place++) {
      int left = place == 0 ? ShopRules.END : row[place - 1];
      spacing[place] = rules.spacing(block, left, place == count ? ShopRules.END : row[place]);
    }
    long load = Arrays.stream(spacing).sum();
    long overflow = Math.max(0, load - state.padded.capacity(block));
    long edge = state.padded.from[block] - overflow / 2;
    for (int place = 0; place < count; place++) {
      edge = Math.max(x[row[place]], edge + spacing[place]);
      x[row[place]] = edge;
    }
    edge = state.padded.to[block] + overflow - overflow / 2;
    for (int place = count - 1; place >= 0; place--) {
      edge = Math.min(x[row[place]], edge - spacing[place + 1]);
      x[row[place]] = edge;
    }
    return load;
  }
}
