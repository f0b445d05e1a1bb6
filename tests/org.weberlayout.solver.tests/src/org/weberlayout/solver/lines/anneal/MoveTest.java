package org.weberlayout.solver.lines.anneal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.weberlayout.solver.lines.floor.Floor;
import org.weberlayout.solver.lines.floor.Shops;
import org.weberlayout.solver.search.Dice;
import org.weberlayout.solver.shop.Arrangement;
import org.weberlayout.solver.shop.Shop;

class MoveTest {
  @Test
  void everyMoveKeepsTheDraftRight() {
    int applied = 0;
    for (int seed = 0; seed < 40; seed++) {
      Floor floor = new Floor(Shop.of(Shops.mixed(seed, 6 + seed % 20, 1 + seed % 4)));
      Optional<Arrangement> start =
          FirstDraft.roomiestFirst(floor).map(blocks -> FirstDraft.centred(floor, blocks));
      if (start.isPresent()) {
        applied += walk(floor, start.get(), new Dice(seed), seed % 2 == 0);
      }
    }
    assertTrue(applied > 10_000, "too few moves were checked: " + applied);
  }

  private static int walk(Floor floor, Arrangement start, Dice dice, boolean soft) {
    Draft draft = new Draft(new Wiring(floor));
    draft.load(start);
    Move move = new Move(draft);
    move.restart();
    Prices prices = new Prices(draft);
    prices.restart(1, soft);
    Proposals proposals = new Proposals(draft, move, prices, dice);
    int applied = 0;
    for (int each = 0; each < 1500; each++) {
      int overfull = draft.overfullBlocks;
      proposals.draw(Double.POSITIVE_INFINITY);
      long change = move.change(Double.POSITIVE_INFINITY);
      assertTrue(move.change(Double.NEGATIVE_INFINITY) <= change, "the quick limit is too high");
      if (move.isEmpty() || dice.below(4) == 0) {
        move.discard();
      } else {
        move.apply(change);
        check(draft);
        assertTrue(soft || draft.overfullBlocks <= overfull);
        applied++;
      }
    }
    return applied;
  }

  private static void check(Draft draft) {
    Floor floor = draft.floor;
    assertEquals(floor.shop.cost(draft.toArrangement()), draft.cost);
    Draft fresh = new Draft(draft.wiring);
    fresh.load(draft.toArrangement());
    assertArrayEquals(fresh.slope, draft.slope);
    assertArrayEquals(fresh.index, draft.index);
    assertEquals(fresh.overfullBlocks, draft.overfullBlocks);
    for (int block = 0; block < floor.blocks; block++) {
      for (int place = 0; place <= draft.count[block]; place++) {
        boolean atEnd = place == 0 || place == draft.count[block];
        assertTrue(draft.gap(block, place) >= 0 || atEnd && draft.overflow(block, 0) > 0);
      }
    }
    for (int object = 0; object < floor.objects; object++) {
      assertTrue(floor.shop.fits[object][draft.block[object]]);
    }
  }
}
