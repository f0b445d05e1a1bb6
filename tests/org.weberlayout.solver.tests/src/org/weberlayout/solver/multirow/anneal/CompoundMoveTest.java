package org.weberlayout.solver.multirow.anneal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.weberlayout.solver.search.SplitMix;
import org.weberlayout.solver.shop.Arrangement;
import org.weberlayout.solver.shop.PaddedShop;
import org.weberlayout.solver.shop.RandomMultiRows;
import org.weberlayout.solver.shop.Shop;

class CompoundMoveTest {
  @Test
  void everyMoveKeepsTheStateRight() {
    int applied = 0;
    for (int seed = 0; seed < 40; seed++) {
      PaddedShop padded =
          new PaddedShop(Shop.of(RandomMultiRows.mixed(seed, 6 + seed % 20, 1 + seed % 4)));
      Optional<Arrangement> start =
          InitialArrangements.roomiestFirst(padded)
              .map(blocks -> InitialArrangements.centred(padded, blocks));
      if (start.isPresent()) {
        applied += walk(padded, start.get(), new SplitMix(seed), seed % 2 == 0);
      }
    }
    assertTrue(applied > 10_000, "too few moves were checked: " + applied);
  }

  private static int walk(PaddedShop padded, Arrangement start, SplitMix random, boolean soft) {
    ArrangementState state = new ArrangementState(new AdjacencyLists(padded));
    state.load(start);
    CompoundMove move = new CompoundMove(state);
    move.restart();
    QuadraticPenalties penalties = new QuadraticPenalties(state);
    penalties.restart(1, soft);
    RowMoveGenerator generator =
        new RowMoveGenerator(state, new RowEdits(state, move, random), penalties, random);
    int applied = 0;
    for (int each = 0; each < 1500; each++) {
      int overfull = state.overfullBlocks;
      generator.draw(Double.POSITIVE_INFINITY);
      long change = move.change(Double.POSITIVE_INFINITY);
      assertTrue(move.change(Double.NEGATIVE_INFINITY) <= change, "the quick limit is too high");
      if (move.isEmpty() || random.below(4) == 0) {
        move.discard();
      } else {
        move.apply(change);
        check(state);
        assertTrue(soft || state.overfullBlocks <= overfull);
        applied++;
      }
    }
    return applied;
  }

  private static void check(ArrangementState state) {
    PaddedShop padded = state.padded;
    assertEquals(padded.shop.cost(state.toArrangement()), state.cost);
    ArrangementState fresh = new ArrangementState(state.adjacency);
    fresh.load(state.toArrangement());
    assertArrayEquals(fresh.slope, state.slope);
    assertArrayEquals(fresh.index, state.index);
    assertEquals(fresh.overfullBlocks, state.overfullBlocks);
    for (int block = 0; block < padded.blocks; block++) {
      for (int place = 0; place <= state.count[block]; place++) {
        boolean atEnd = place == 0 || place == state.count[block];
        assertTrue(state.gap(block, place) >= 0 || atEnd && state.overflow(block, 0) > 0);
      }
    }
    for (int object = 0; object < padded.objects; object++) {
      assertTrue(padded.shop.fits[object][state.block[object]]);
    }
  }
}
