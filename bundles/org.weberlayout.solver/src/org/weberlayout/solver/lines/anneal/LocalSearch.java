package org.weberlayout.solver.lines.anneal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import org.weberlayout.core.feasibility.Packing;
import org.weberlayout.solver.lines.floor.BestCentres;
import org.weberlayout.solver.lines.floor.Floor;
import org.weberlayout.solver.lines.floor.Layout;
import org.weberlayout.solver.lines.floor.Ledger;
import org.weberlayout.solver.search.Dice;
import org.weberlayout.solver.search.Population;
import org.weberlayout.solver.shop.Arrangement;

/** Rounds of annealing on all threads, finished with the best centres for the orders found. */
public final class LocalSearch {
  private static final long FIRST_PACKING_STEPS_PER_OBJECT = 4096;
  private static final long MOST_PACKING_STEPS = 1L << 50;

  /** With this many moves for each object a run starts cold; so many powers of ten more, hot. */
  private static final double FEW_MOVES = 200;

  private static final double DECADES_TO_HOT = 1.5;

  /** In a larger shop with spare length, the overflow of a whole run costs more than it gains. */
  private static final int MOST_OBJECTS_OVERFLOWING = 150;

  private static final double TIGHT_FILL = 0.95;

  /**
   * The heats of the runs in turn, from the start whenever the runs get longer. The hot ones look
   * for a better outline, and the cooler ones keep that of the best layout.
   */
  private static final double[] HEATS = {1, 1, 0.7, 1, 0.55, 0.7, 0.9, 0.45};

  /** The part of the time left that a run may take. */
  private static final double TIME_SHARE = 0.96;

  /** Up to this many objects, every run's result gets its best centres, not just the best one. */
  private static final int MOST_OBJECTS_POLISHED = 200;

  private static final long MOVES_PER_MEMBER_AND_PAIR = 150;
  private static final int FEWEST_MEMBERS = 4;

  /** Beyond this, more populations do better than larger ones. */
  private static final int MOST_MEMBERS_EACH = 32;

  /** After a population, the moves of so many stages freeze and mend its best. */
  private static final int CLOSING_STAGES = 4;

  private final Floor floor;
  private final Wiring wiring;
  private final Ledger ledger;
  private final BestCentres centres;
  private final SplittableRandom seeds;
  private final boolean needsOverflow;
  private final List<Annealer> annealers = new ArrayList<>();
  private final List<Mender> menders = new ArrayList<>();

  /** Where the next runs start while there is no valid layout. */
  private Arrangement overfull;

  private long packingSteps;
  private double nanosPerMove = 1;
  private long longestShare;
  private int runs;

  public LocalSearch(Floor floor, Ledger ledger, BestCentres centres, SplittableRandom seeds) {
    this.floor = floor;
    wiring = new Wiring(floor);
    this.ledger = ledger;
    this.centres = centres;
    this.seeds = seeds;
    needsOverflow = floor.objects <= MOST_OBJECTS_OVERFLOWING || floor.fill() > TIGHT_FILL;
    packingSteps = FIRST_PACKING_STEPS_PER_OBJECT * floor.objects;
  }

  /** Finds a first layout, or shows that there is none, if either is easy. */
  public void start() {
    CentreOut.arrange(floor).ifPresent(this::offer);
    if (ledger.best().isPresent()) {
      return;
    }
    Optional<int[]> blocks = FirstDraft.roomiestFirst(floor);
    if (blocks.isEmpty()) {
      ledger.exhausted();
    } else {
      pack(blocks.get());
    }
  }

  /** How many moves each thread can still make, by the limit and the speed of the last round. */
  public long affordableMoves(int threads) {
    return ledger.isCounted()
        ? ledger.iterationsLeft() / threads
        : (long) (ledger.remainingNanos() / nanosPerMove);
  }

  /** About how many nanoseconds a move takes, from the size of the problem alone. */
  public long nanosPerMoveBySize() {
    long links = 0;
    for (int[] partners : floor.partner) {
      links += partners.length;
    }
    return 300 + 6 * links / floor.objects;
  }

  /** One run on each of these threads, of this many moves or as many as the limits allow. */
  public void anneal(long moves, int threads) {
    hire(threads);
    Arrangement start = ledger.best().map(Layout::arrangement).orElse(overfull);
    long share = ledger.share(moves, threads);
    if (share > 2 * longestShare) {
      longestShare = share;
      runs = 0;
    }
    double movesPerObject = (double) Math.min(share, affordableMoves(threads)) / floor.objects;
    double heat =
        Math.min(1, StrictMath.log10(Math.max(1, movesPerObject) / FEW_MOVES) / DECADES_TO_HOT);
    double[] heats = new double[threads];
    for (int thread = 0; thread < threads; thread++) {
      heats[thread] = Math.min(heat, HEATS[(runs + thread) % HEATS.length]);
    }
    runs = (runs + threads) % HEATS.length;
    cool(Collections.nCopies(threads, start), heats, needsOverflow && heat > 0, share);
  }

  /** Whether so many moves on each of these threads do better in a population. */
  public boolean suitsPopulation(long moves, int threads) {
    return floor.objects >= Population.FEWEST_OBJECTS
        && membersEach(moves) * threads >= FEWEST_MEMBERS;
  }

  /** Cools a population with up to this many moves on each thread, and finishes its best. */
  public void breed(long moves, int threads) {
    hire(threads);
    int membersEach = membersEach(Math.min(moves, affordableMoves(threads)));
    Breeding breeding =
        new Breeding(
            ledger,
            annealers.stream().limit(threads).map(annealer -> annealer.walker).toList(),
            new Dice(seeds.nextLong()),
            Math.max(1, membersEach),
            ledger.best().map(Layout::arrangement).orElse(overfull));
    long left = Math.min(moves, (MOST_MEMBERS_EACH + 1) * movesPerMember());
    while (breeding.stagesLeft() > 0 && !ledger.isOver()) {
      long before = System.nanoTime();
      long share = Math.min(left, affordableMoves(threads));
      long taken = breeding.advance(share / (breeding.stagesLeft() + CLOSING_STAGES));
      nanosPerMove = (System.nanoTime() - before + 1.0) / taken;
      left = Math.max(0, left - taken);
      ledger.spend(taken * threads);
    }
    adopt(breeding.bestMet());
    long share = ledger.share(Math.min(left, affordableMoves(threads)) / CLOSING_STAGES, threads);
    cool(breeding.leaders(), new double[threads], true, share);
    mend(Math.min(left - share, affordableMoves(threads)), threads);
  }

  private int membersEach(long moves) {
    return (int) Math.min(MOST_MEMBERS_EACH, moves / movesPerMember());
  }

  private long movesPerMember() {
    return MOVES_PER_MEMBER_AND_PAIR * floor.objects * floor.objects;
  }

  /** One run on each thread, from its start and with its heat. */
  private void cool(List<Arrangement> starts, double[] heats, boolean overflow, long moves) {
    int threads = heats.length;
    List<Optional<Layout>> found = new ArrayList<>(Collections.nCopies(threads, Optional.empty()));
    long before = System.nanoTime();
    ledger.inParallel(
        threads,
        thread -> {
          Annealer.Plan plan =
              new Annealer.Plan(Patch.whole(floor), heats[thread], overflow, schedule(moves));
          found.set(thread, annealers.get(thread).run(starts.get(thread), plan, ledger::preview));
        });
    nanosPerMove = (System.nanoTime() - before + 1.0) / (annealers.get(0).moves() + 1);
    for (Annealer annealer : annealers.subList(0, threads)) {
      ledger.spend(annealer.moves());
    }
    adopt(found);
  }

  /** Improves the best layout patch by patch, with this many moves on each of these threads. */
  public void mend(long moves, int threads) {
    if (ledger.best().isEmpty() || ledger.isOver()) {
      return;
    }
    hire(threads);
    while (menders.size() < threads) {
      menders.add(
          new Mender(floor, ledger, annealers.get(menders.size()), new Dice(seeds.nextLong())));
    }
    Layout start = ledger.best().get();
    long share = ledger.share(moves, threads);
    List<Optional<Layout>> found = new ArrayList<>(Collections.nCopies(threads, Optional.empty()));
    ledger.inParallel(
        threads, thread -> found.set(thread, Optional.of(menders.get(thread).mend(start, share))));
    for (Mender mender : menders.subList(0, threads)) {
      ledger.spend(mender.moves());
    }
    adopt(found);
  }

  private void hire(int threads) {
    while (annealers.size() < threads) {
      annealers.add(new Annealer(new Walker(wiring, new Dice(seeds.nextLong()))));
    }
  }

  private void adopt(List<Optional<Layout>> found) {
    List<Layout> layouts = new ArrayList<>();
    for (Optional<Layout> each : found) {
      each.ifPresent(layouts::add);
    }
    layouts.sort(Comparator.comparingLong(Layout::cost));
    int polished = floor.objects <= MOST_OBJECTS_POLISHED ? layouts.size() : 1;
    for (Layout layout : layouts.subList(0, Math.min(polished, layouts.size()))) {
      ledger.offer(centres.improve(layout.arrangement(), ledger::mustStop));
    }
    if (ledger.best().isEmpty()) {
      pack(annealers.get(0).walker.draft.toArrangement().block());
    }
  }

  private Annealer.Schedule schedule(long moves) {
    double nanos = ledger.remainingNanos();
    return done -> {
      if (ledger.mustStop()) {
        return 1;
      }
      double byClock = ledger.isCounted() ? 0 : (1 - ledger.remainingNanos() / nanos) / TIME_SHARE;
      return Math.max((double) done / moves, byClock);
    };
  }

  /**
   * Tries to make these blocks fit, and then the exact packing search, with more steps each time.
   */
  private void pack(int[] blocks) {
    long steps = packingSteps;
    packingSteps = Math.min(MOST_PACKING_STEPS, 3 * packingSteps);
    if (new Repacker(floor, blocks, seeds.split()).repack(steps, ledger::mustStop)) {
      offerPacked(blocks);
      return;
    }
    overfull = FirstDraft.centred(floor, blocks);
    Packing.Outcome outcome = floor.shop.pack(steps, ledger::mustStop);
    if (outcome.isImpossible()) {
      ledger.exhausted();
    } else {
      outcome.bins().ifPresent(this::offerPacked);
    }
  }

  private void offerPacked(int[] blocks) {
    offer(FirstDraft.centred(floor, blocks));
  }

  private void offer(Arrangement valid) {
    ledger.offer(new Layout(valid, floor.shop.cost(valid)));
  }
}
