package org.weberlayout.solver.lines.tree;

import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import org.weberlayout.solver.lines.floor.Floor;
import org.weberlayout.solver.lines.floor.Ledger;

/**
 * Exact search for any shop: branch and bound that inserts one object after another into the rows.
 *
 * <p>A node's bound is the exact cost of its objects at their best centres, plus the least that
 * each other object adds. Nothing depends on the unit of length. The open parts with the lowest
 * bounds are dealt out to the threads in rounds of a fixed number of nodes, so the bound rises as
 * the search goes on and every run repeats. The time is exponential in the objects.
 */
public final class InsertionTree {
  private static final long FIRST_ROUND = 64;
  private static final long LONGEST_ROUND = 65_536;
  private static final int MOST_PARTS_DEALT = 16_384;
  private static final int OPEN_PARTS_PER_DIVE_NODE = 256;
  private static final int SHORTEST_DIVE = 32;

  private final Floor floor;
  private final Ledger ledger;
  private final Spacing spacing;
  private final List<Diver> divers = new ArrayList<>();
  private final PriorityQueue<Node> open = new PriorityQueue<>();
  private final long mostOpenParts;
  private long roundNodes = FIRST_ROUND;
  private boolean outOfRoom;

  public InsertionTree(Floor floor, Ledger ledger) {
    this.floor = floor;
    this.ledger = ledger;
    spacing = new Spacing(floor);
    mostOpenParts = ledger.spareBytes() / 2 / (64 + 8L * floor.objects);
    open.add(new Node(new int[0], 0));
  }

  /** Goes on for about this many nodes on each thread, unless it has outgrown the heap. */
  public void advance(long nodes) {
    for (long done = 0; done < nodes && !outOfRoom && !ledger.isOver(); ) {
      long round = Math.min(roundNodes, nodes - done);
      runRound(round);
      done += round;
      roundNodes = Math.min(LONGEST_ROUND, roundNodes + roundNodes / 2);
      if (open.isEmpty() || open.peek().bound() >= ledger.cost()) {
        ledger.exhausted();
      } else {
        ledger.raiseBound(open.peek().bound());
      }
      if (open.size() > mostOpenParts) {
        outOfRoom = true;
        open.clear();
      }
    }
  }

  public boolean hasSteppedBack() {
    return outOfRoom;
  }

  private void runRound(long nodes) {
    int threads = Math.min(ledger.threads(), open.size());
    long budget = ledger.share(nodes, threads);
    long dive = SHORTEST_DIVE + open.size() / OPEN_PARTS_PER_DIVE_NODE;
    List<List<Node>> hands = new ArrayList<>();
    for (int thread = 0; thread < threads; thread++) {
      hands.add(new ArrayList<>());
      if (thread == divers.size()) {
        divers.add(new Diver(floor, spacing, ledger::mustStop));
      }
    }
    long toDeal = threads * Math.min(MOST_PARTS_DEALT, budget);
    for (int dealt = 0; dealt < toDeal && !open.isEmpty(); dealt++) {
      hands.get(dealt % threads).add(open.poll());
    }
    long toBeat = ledger.cost();
    ledger.inParallel(
        threads, thread -> divers.get(thread).search(hands.get(thread), toBeat, budget, dive));
    for (Diver diver : divers.subList(0, threads)) {
      open.addAll(diver.unfinished());
      diver.found().ifPresent(ledger::offer);
      ledger.spend(diver.nodes());
    }
  }
}
