package org.weberlayout.solver.linerules.model;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.weberlayout.solver.shop.Shop;

/**
 * A shop's rules in its own units. All threads share it.
 *
 * <p>Pinned objects split the shop's blocks, but clearances and {@code beside} go by the blocks of
 * the file, which are called <i>stretches</i> here. Centres keep all rules if neighbours keep their
 * {@link #spacing}, the ends of blocks are kept, and no {@link #pairs pair} has a violation.
 */
public final class ShopRules {
  /** In {@link #spacing(int, int, int)}: an end of the block. */
  public static final int END = -1;

  public final Shop shop;

  /** Without the clearances that the spacing of neighbours implies. */
  public final PairRule[] pairs;

  /** By object, the numbers of its pairs. */
  public final int[][] pairsOf;

  private final long[] half;
  private final long[] blockY;
  private final int[] stretch;

  // What the rules add to the site's clearance.
  private final long[] around;
  private final long[] leftPin;
  private final long[] rightPin;

  /** By object, then by neighbour; null for an object that is in no pair. */
  private final long[][] between;

  public ShopRules(Shop shop) {
    this.shop = shop;
    RuleTranslation translation = new RuleTranslation(shop);
    half = Arrays.stream(shop.length).map(length -> (length + shop.clearance) / 2).toArray();
    blockY = Arrays.stream(shop.blockLine).mapToLong(line -> shop.lineY[line]).toArray();
    stretch = IntStream.range(0, shop.blocks).map(translation::stretchOf).toArray();
    around = translation.extraAround();
    leftPin = translation.extraOfPins(true);
    rightPin = translation.extraOfPins(false);
    between = new long[shop.objects][];
    List<PairRule> all = translation.pairs();
    all.stream().filter(pair -> pair.second != PairRule.FIXED).forEach(this::addSpacing);
    long[] nearest = IntStream.range(0, shop.objects).mapToLong(this::nearestEdge).toArray();
    long thinnest = shop.pins().isEmpty() ? 2 * Arrays.stream(half).min().orElse(0) : 0;
    pairs =
        all.stream().filter(pair -> !isImplied(pair, nearest, thinnest)).toArray(PairRule[]::new);
    pairsOf = listPairs();
  }

  /** The least distance between the centres of two objects in one block. */
  public long spacing(int one, int other) {
    long extra = Math.max(around[one], around[other]);
    long[] own = between[one];
    return half[one] + half[other] + (own == null ? extra : Math.max(extra, own[other]));
  }

  /** As {@link #spacing(int, int)}, where either may be an {@link #END} of the padded block. */
  public long spacing(int block, int left, int right) {
    if (left == END) {
      return right == END ? 0 : toEnd(right, leftPin[block]);
    }
    return right == END ? toEnd(left, rightPin[block]) : spacing(left, right);
  }

  /** The object's leftmost centre in the block. */
  public long lowest(int object, int block) {
    return shop.blockFrom[block] - shop.clearance / 2 + toEnd(object, leftPin[block]);
  }

  public long highest(int object, int block) {
    return shop.blockTo[block] + shop.clearance / 2 - toEnd(object, rightPin[block]);
  }

  /** With the pair's objects in these blocks, which are by object. */
  public long rise(PairRule pair, int[] block) {
    long y = pair.second == PairRule.FIXED ? pair.fixedY : blockY[block[pair.second]];
    return Math.abs(y - blockY[block[pair.first]]);
  }

  public boolean sharesStretch(PairRule pair, int[] block) {
    int other = pair.second == PairRule.FIXED ? pair.fixedStretch : stretch[block[pair.second]];
    return other == stretch[block[pair.first]];
  }

  public long violation(PairRule pair, int[] block, long[] x) {
    return pair.violation(pair.offset(x), rise(pair, block), sharesStretch(pair, block));
  }

  /** Whether the two must be neighbours, since no other object fits between them. */
  public boolean areGlued(PairRule pair) {
    if (!pair.isBeside() || pair.second == PairRule.FIXED) {
      return false;
    }
    long distance = pair.hole(PairRule.UNLIMITED, true);
    return IntStream.range(0, shop.objects)
        .filter(other -> other != pair.first && other != pair.second)
        .allMatch(other -> half[pair.first] + 2 * half[other] + half[pair.second] > distance);
  }

  /** The shop without the blocks in which an object must break a rule with a fixed thing. */
  public Shop narrowedShop() {
    boolean[][] allowed = new boolean[shop.objects][shop.blocks];
    int[] blocks = new int[shop.objects];
    for (int object = 0; object < shop.objects; object++) {
      for (int block = 0; block < shop.blocks; block++) {
        blocks[object] = block;
        allowed[object][block] = shop.fits[object][block] && hasRoom(object, blocks);
      }
    }
    return Arrays.deepEquals(allowed, shop.fits) ? shop : shop.narrowedTo(allowed);
  }

  private boolean hasRoom(int object, int[] block) {
    long low = lowest(object, block[object]);
    long high = highest(object, block[object]);
    for (int index : pairsOf[object]) {
      PairRule pair = pairs[index];
      if (pair.second == PairRule.FIXED) {
        long rise = rise(pair, block);
        boolean sameStretch = sharesStretch(pair, block);
        if (pair.isBeside() && !sameStretch) {
          return false;
        }
        low = Math.max(low, pair.fixedX - pair.upper(rise));
        high = Math.min(high, pair.fixedX - pair.lower(rise));
        long hole = pair.hole(rise, sameStretch);
        low = Math.abs(low - pair.fixedX) < hole ? pair.fixedX + hole : low;
        high = Math.abs(high - pair.fixedX) < hole ? pair.fixedX - hole : high;
      }
    }
    return low <= high;
  }

  private long toEnd(int object, long extraOfPin) {
    return half[object] + (extraOfPin < 0 ? 0 : Math.max(extraOfPin, around[object]));
  }

  private void addSpacing(PairRule pair) {
    long extra = pair.hole(0, true) - half[pair.first] - half[pair.second];
    if (extra > 0) {
      for (int object : new int[] {pair.first, pair.second}) {
        between[object] = between[object] == null ? new long[shop.objects] : between[object];
        between[object][pair.other(object)] = extra;
      }
    }
  }

  /** How near to the object's centre the padded edge of another object can come. */
  private long nearestEdge(int object) {
    if (between[object] == null || !shop.pins().isEmpty()) {
      return half[object];
    }
    return IntStream.range(0, shop.objects)
        .filter(other -> other != object)
        .mapToLong(other -> spacing(object, other) - half[other])
        .min()
        .orElseThrow();
  }

  /** Whether it is a clearance that anything between the two would keep. */
  private boolean isImplied(PairRule pair, long[] nearest, long thinnest) {
    return pair.second != PairRule.FIXED
        && !pair.reachesAcross()
        && pair.hole(0, true) <= nearest[pair.first] + thinnest + nearest[pair.second];
  }

  private int[][] listPairs() {
    IntStream.Builder[] lists = new IntStream.Builder[shop.objects];
    Arrays.setAll(lists, object -> IntStream.builder());
    for (int index = 0; index < pairs.length; index++) {
      lists[pairs[index].first].add(index);
      if (pairs[index].second != PairRule.FIXED) {
        lists[pairs[index].second].add(index);
      }
    }
    return Arrays.stream(lists).map(list -> list.build().toArray()).toArray(int[][]::new);
  }
}
