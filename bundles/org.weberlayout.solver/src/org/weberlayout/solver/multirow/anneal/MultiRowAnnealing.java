package org.weberlayout.solver.multirow.anneal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.weberlayout.core.feasibility.Packing;
import org.weberlayout.solver.anneal.PopulationAnnealing;
import org.weberlayout.solver.anneal.TemperatureSchedule;
import org.weberlayout.solver.search.SplitMix;
import org.weberlayout.solver.search.WorkBudget;
import org.weberlayout.solver.shop.Arrangement;
import org.weberlayout.solver.shop.CentreOptimiser;
import org.weberlayout.solver.shop.CostedArrangement;
import org.weberlayout.solver.shop.PaddedShop;
import org.weberlayout.solver.shop.ShopIncumbent;

/** Rounds of annealing on all threads, finished with the best centres for the orders found. */
public final class MultiRowAnnealing {
  private static final long FIRST_PACKING_STEPS_PER_OBJECT = 4096;
  private static final long MOST_PACKING_STEPS = 1L << 50;

  /** With this many moves for each object a run starts cold; so many powers of ten more, hot. */
  private static final double FEW_MOVES = 200;

  private static final double FEW_MOVES_IF_SPARSE = 15;
  private static final double DECADES_TO_HOT = 1.5;

  private static final double LEAST_HEAT_FOR_RESTART = 0.6;

  /** In a larger shop with spare length, the overflow of a whole run costs more than it gains. */
  private static final int MOST_OBJECTS_OVERFLOWING = 150;

  private static final int MOST_SPARSE_PARTNERS = 30;

  private static final double TIGHT_FILL = 0.95;

  /**
   * The heats of the runs in turn, from the start whenever the runs get longer. The hot ones look
   * for a better overall order, and the cooler ones keep that of the best layout.
   */
  private static final double[] HEATS = {1, 1, 0.7, 1, 0.55, 0.7, 0.9, 0.45};

  /** Up to this many objects, every run's result gets its best centres, not just the best one. */
  private static final int MOST_OBJECTS_POLISHED = 200;

  private static final long MOVES_PER_MEMBER_AND_PAIR = 150;
  private static final double[] REPAIR_HEATS = {0.6, 0.3};
  private static final long REPAIR_MOVES_PER_OBJECT = 3000;

  /** A fresh Java takes about this long to reach its speed. */
  private static final long WARM_UP_NANOS = 1_500_000_000;

  private static final long MOVES_PER_OBJECT_IF_HOT = 10_000;
  private static final int FEWEST_MEMBERS = 4;

  /** Beyond this, more populations do better than larger ones. */
  private static final int MOST_MEMBERS_EACH = 32;

  /** After a population, the moves of so many stages finish its best. */
  private static final int CLOSING_STAGES = 4;

  // A population's temperatures are parts of what a typical move changes, from so many samples.
  private static final double POPULATION_HOT = 1.6;
  private static final double POPULATION_COLD = 0.07;
  private static final int SAMPLES = 1024;
  private static final double SEVERITY = 1.5;

  // So many quenches, or polishes of the best layout, take as many moves as a population's stage.
  private static final int QUENCHES_IN_STAGE = 3;
  private static final int POLISHES_IN_STAGE = 8;

  /** A shorter population is over too soon for anyone to watch it. */
  private static final long LEAST_QUENCH_MOVES_PER_OBJECT = 40;

  private final PaddedShop padded;
  private final AnnealingVariant variant;
  private final ShopIncumbent incumbent;
  private final WorkBudget budget;
  private final CentreOptimiser centres;
  private final SplittableRandom seeds;
  private final boolean needsOverflow;
  private final boolean isLargeAndSparse;
  private final List<ArrangementAnnealer> annealers = new ArrayList<>();
  private final List<SubproblemAnnealer> subproblemAnnealers = new ArrayList<>();

  /** Where the next runs start while there is no valid layout. */
  private Arrangement infeasible;

  private Optional<Arrangement> firstDraft = Optional.empty();
  private long packingSteps;

  private long longestShare;
  private int runs;

  public MultiRowAnnealing(
      AnnealingVariant variant, ShopIncumbent incumbent, SplittableRandom seeds) {
    this.variant = variant;
    padded = variant.padded;
    this.incumbent = incumbent;
    budget = incumbent.budget;
    centres = variant.newOptimiser();
    this.seeds = seeds;
    needsOverflow = padded.objects <= MOST_OBJECTS_OVERFLOWING || padded.fill() > TIGHT_FILL;
    isLargeAndSparse =
        padded.objects > MOST_OBJECTS_OVERFLOWING
            && padded.linkEnds() <= (long) MOST_SPARSE_PARTNERS * padded.objects;
    packingSteps = FIRST_PACKING_STEPS_PER_OBJECT * padded.objects;
  }

  /** Finds a first layout, or shows that there is none, if either is easy. */
  public void start() {
    Optional<Arrangement> constructed = variant.construct();
    constructed.ifPresent(this::offer);
    constructed.filter(draft -> isLargeAndSparse).ifPresent(this::placeAnalytically);
    if (constructed.isPresent() || incumbent.best().isPresent()) {
      return;
    }
    Optional<int[]> blocks = InitialArrangements.roomiestFirst(padded);
    if (blocks.isEmpty()) {
      incumbent.exhausted();
    } else {
      pack(blocks.get());
    }
  }

  private void placeAnalytically(Arrangement start) {
    double[] wanted =
        AnalyticalPlacement.centres(variant.adjacency, start.centre(), budget::mustStop);
    Legalisation.near(padded, wanted).flatMap(variant::accept).ifPresent(incumbent::offer);
  }

  /** About how many nanoseconds a move takes, from the size of the problem alone. */
  public long nanosPerMoveBySize() {
    return 300 + 6 * padded.linkEnds() / padded.objects;
  }

  /** One run on each of these threads, of this many moves or as many as the limits allow. */
  public void anneal(long moves, int threads) {
    createAnnealers(threads);
    Arrangement start = incumbent.best().map(variant::toDraft).orElse(infeasible);
    long share = budget.share(moves, threads);
    if (share > 2 * longestShare) {
      longestShare = share;
      runs = 0;
    }
    double heat = heatFor(Math.min(share, budget.affordable(threads)));
    double[] heats = new double[threads];
    List<Arrangement> starts = new ArrayList<>();
    boolean[] isIndependent = new boolean[threads];
    for (int thread = 0; thread < threads; thread++) {
      double wanted = HEATS[(runs + thread) % HEATS.length];
      heats[thread] = Math.min(heat, wanted);
      boolean restarts = wanted == 1 && canRestartAt(heat);
      starts.add(restarts ? firstDraft.orElseThrow() : start);
      isIndependent[thread] = restarts || heats[thread] == 1;
    }
    runs = (runs + threads) % HEATS.length;
    long[] costs = cool(starts, heats, needsOverflow && heat > 0, share);
    for (int thread = 0; thread < threads; thread++) {
      if (isIndependent[thread] && !budget.mustStop()) {
        incumbent.countRun(costs[thread]);
      }
    }
  }

  /** How hot a run of so many moves may start and still settle. */
  private double heatFor(long moves) {
    double movesPerObject = Math.max(1, (double) moves / padded.objects);
    double few = isLargeAndSparse ? FEW_MOVES_IF_SPARSE : FEW_MOVES;
    double heat = StrictMath.log10(movesPerObject / few) / DECADES_TO_HOT;
    return Math.min(1, heat);
  }

  /** The runs of a small shop are too short for the full heat, and forget by starting anew. */
  private boolean canRestartAt(double heat) {
    return firstDraft.isPresent()
        && padded.objects < PopulationAnnealing.FEWEST_OBJECTS
        && heat >= LEAST_HEAT_FOR_RESTART;
  }

  /** Cools a draft that may be infeasible, gently enough to keep its overall order. */
  public void repair(Arrangement draft) {
    int threads = budget.threads();
    createAnnealers(threads);
    double[] heats = new double[threads];
    Arrays.setAll(heats, thread -> REPAIR_HEATS[thread % REPAIR_HEATS.length]);
    long moves = Math.min(REPAIR_MOVES_PER_OBJECT * padded.objects, budget.affordable(threads) / 2);
    cool(Collections.nCopies(threads, draft), heats, true, budget.share(moves, threads));
  }

  /** Whether so many moves on each of these threads do better in a population. */
  public boolean suitsPopulation(long moves, int threads) {
    return padded.objects >= PopulationAnnealing.FEWEST_OBJECTS
        && membersEach(moves) * threads >= FEWEST_MEMBERS;
  }

  /**
   * Whether a population should take all the time that is left, even with one member on each
   * thread. It keeps pace with a speed that still rises while Java compiles, and shows results on
   * its way.
   */
  public boolean suitsLastPopulation() {
    return padded.objects >= PopulationAnnealing.FEWEST_OBJECTS
        && incumbent.best().isPresent()
        && (isLargeAndSparse && !needsOverflow && !variant.hasRules() || hasMovesForHotStart());
  }

  /** A shorter cooling may end before it is valid, or better than its start, and give nothing. */
  private boolean hasMovesForHotStart() {
    long needed = MOVES_PER_OBJECT_IF_HOT * padded.objects;
    return budget.isCounted()
        ? budget.affordable(budget.threads()) >= needed
        : budget.remainingNanos() >= WARM_UP_NANOS && expectedMovesWhileCold() >= needed;
  }

  /** Whether the time limit is so near that shorter runs would only take from the last. */
  public boolean hasTimeForOneRunOnly() {
    return !budget.isCounted() && suitsLastPopulation() && budget.remainingNanos() < WARM_UP_NANOS;
  }

  /**
   * One run in all the time that is left, on one thread: Java's compiler needs a core for most of
   * that time, and until it is done, two threads slow each other.
   */
  public void coolOnce() {
    coolPopulation(Long.MAX_VALUE, expectedMovesWhileCold(), 1);
  }

  private long expectedMovesWhileCold() {
    return Math.max(0, budget.remainingNanos()) / (2 * nanosPerMoveBySize());
  }

  /** Cools a population with up to this many moves on each thread, and finishes its best. */
  public void coolPopulation(long moves, int threads) {
    coolPopulation(moves, Math.min(moves, budget.affordable(threads)), threads);
  }

  private void coolPopulation(long moves, long expected, int threads) {
    createAnnealers(threads);
    int membersEach = membersEach(expected);
    boolean overflow = needsOverflow || membersEach > 0;
    double hot =
        Math.max(
            POPULATION_COLD,
            Math.min(POPULATION_HOT, ArrangementAnnealer.temperature(heatFor(expected))));
    Arrangement start = incumbent.best().map(variant::toDraft).orElse(infeasible);
    long started = System.nanoTime();
    double[] stages = new double[PopulationAnnealing.STAGES];
    List<PopulationAnnealing.Chain<Arrangement>> chains = new ArrayList<>();
    for (ArrangementAnnealer annealer : annealers.subList(0, threads)) {
      stages[0] +=
          hot * annealer.chain.start(start, Subproblem.whole(padded), overflow, SAMPLES) / threads;
      chains.add(
          (state, stage, each, costs) ->
              annealer.chain.walk(state, stages[stage], each, costs, budget));
    }
    budget.measure(SAMPLES, started);
    for (int stage = 1; stage < stages.length; stage++) {
      stages[stage] =
          stages[stage - 1] * StrictMath.pow(POPULATION_COLD / hot, 1.0 / (stages.length - 1));
    }
    PopulationAnnealing<Arrangement> population =
        new PopulationAnnealing<>(
            chains,
            Math.max(1, membersEach),
            start,
            stages,
            SEVERITY,
            new SplitMix(seeds.nextLong()));
    long most = Math.min(moves, (MOST_MEMBERS_EACH + 1) * movesPerMember());
    long left =
        population.cool(
            most, CLOSING_STAGES, budget, () -> afterStage(population, overflow, threads));
    adopt(annealers.stream().limit(threads).map(annealer -> annealer.chain.best()).toList());
    long closing = Math.min(left, budget.affordable(threads));
    long share = budget.share(membersEach > 0 ? closing / CLOSING_STAGES : closing, threads);
    long[] costs = cool(population.ranking(), new double[threads], overflow, share);
    if (membersEach > 0 && population.isCooled(budget)) {
      incumbent.countRun(Arrays.stream(costs).min().orElseThrow());
    }
    improveSubproblems(Math.min(left - share, budget.affordable(threads)), threads);
  }

  /**
   * Shows what the population has met; now and then also what its leaders would freeze into, and
   * what is left to gain near the best layout.
   */
  private void afterStage(
      PopulationAnnealing<Arrangement> population, boolean overflow, int threads) {
    incumbent.best().ifPresent(incumbent::preview);
    annealers.subList(0, threads).forEach(each -> each.chain.best().ifPresent(this::preview));
    long moves = population.stageSteps() / QUENCHES_IN_STAGE;
    if (incumbent.best().isEmpty() || moves < LEAST_QUENCH_MOVES_PER_OBJECT * padded.objects) {
      return;
    }
    if (population.isQuenchDue()) {
      List<ArrangementAnnealer> quenchers =
          Stream.generate(this::newAnnealer).limit(threads).toList();
      cool(
          quenchers,
          population.ranking(),
          new double[threads],
          overflow,
          budget.share(moves, threads));
    } else if (population.isPolishDue()) {
      improveSubproblems(population.stageSteps() / POLISHES_IN_STAGE, threads);
    }
  }

  private int membersEach(long moves) {
    return (int) Math.min(MOST_MEMBERS_EACH, moves / movesPerMember());
  }

  private long movesPerMember() {
    return MOVES_PER_MEMBER_AND_PAIR * padded.objects * padded.objects;
  }

  private long[] cool(List<Arrangement> starts, double[] heats, boolean overflow, long moves) {
    return cool(annealers, starts, heats, overflow, moves);
  }

  /** One run on each thread, from its start and with its heat. Returns the costs they reached. */
  private long[] cool(
      List<ArrangementAnnealer> workers,
      List<Arrangement> starts,
      double[] heats,
      boolean overflow,
      long moves) {
    int threads = heats.length;
    long before = System.nanoTime();
    TemperatureSchedule.Pace pace = TemperatureSchedule.within(moves, budget);
    List<Optional<CostedArrangement>> found =
        budget.onThreads(
            threads,
            thread -> {
              ArrangementAnnealer.Plan plan =
                  new ArrangementAnnealer.Plan(
                      Subproblem.whole(padded), heats[thread], overflow, pace);
              return workers.get(thread).run(starts.get(thread), plan, this::preview);
            });
    budget.measure(workers.get(0).moves(), before);
    for (ArrangementAnnealer annealer : workers.subList(0, threads)) {
      incumbent.spend(annealer.moves());
    }
    long[] costs = adopt(found);
    Arrays.setAll(
        costs, thread -> workers.get(thread).hasOwnResult() ? costs[thread] : Long.MAX_VALUE);
    return costs;
  }

  /** Improves the best layout by subproblems, with this many moves on each of these threads. */
  public void improveSubproblems(long moves, int threads) {
    if (incumbent.best().isEmpty() || incumbent.isOver() || moves <= 0) {
      return;
    }
    while (subproblemAnnealers.size() < threads) {
      subproblemAnnealers.add(
          new SubproblemAnnealer(
              variant, incumbent, newAnnealer(), new SplitMix(seeds.nextLong())));
    }
    CostedArrangement start = incumbent.best().get();
    long share = budget.share(moves, threads);
    List<CostedArrangement> found =
        budget.onThreads(
            threads, thread -> subproblemAnnealers.get(thread).improveSubproblems(start, share));
    for (SubproblemAnnealer each : subproblemAnnealers.subList(0, threads)) {
      incumbent.spend(each.moves());
    }
    found.forEach(incumbent::offer);
  }

  private void createAnnealers(int threads) {
    while (annealers.size() < threads) {
      annealers.add(newAnnealer());
    }
  }

  private ArrangementAnnealer newAnnealer() {
    return new ArrangementAnnealer(variant.newChain(new SplitMix(seeds.nextLong())));
  }

  /** Returns the cost of each, or the largest number where there is none. */
  private long[] adopt(List<Optional<CostedArrangement>> found) {
    long[] costs = found.stream().mapToLong(ArrangementAnnealer::costOf).toArray();
    int[] cheapestFirst =
        IntStream.range(0, costs.length)
            .filter(run -> found.get(run).isPresent())
            .boxed()
            .sorted(Comparator.comparingLong(run -> costs[run]))
            .limit(padded.objects <= MOST_OBJECTS_POLISHED ? costs.length : 1)
            .mapToInt(Integer::intValue)
            .toArray();
    for (int run : cheapestFirst) {
      CostedArrangement polished =
          centres
              .improve(found.get(run).orElseThrow().arrangement(), budget::mustStop)
              .orElseThrow();
      costs[run] = polished.cost();
      incumbent.offer(polished);
    }
    if (incumbent.best().isEmpty()) {
      Arrangement last = annealers.get(0).chain.state.toArrangement();
      if (InitialArrangements.fit(padded, last.block())) {
        offer(last);
      } else {
        infeasible = last;
        pack(last.block());
      }
    }
    return costs;
  }

  private void preview(CostedArrangement draft) {
    if (variant.isTotal()) {
      incumbent.preview(draft);
    }
  }

  /**
   * Tries to make these blocks fit, and then the exact packing search, with more steps each time.
   */
  private void pack(int[] blocks) {
    long steps = packingSteps;
    packingSteps = Math.min(MOST_PACKING_STEPS, 3 * packingSteps);
    if (new PackingLocalSearch(padded, blocks, seeds.split()).repack(steps, budget::mustStop)) {
      offerPacked(blocks);
      return;
    }
    infeasible = variant.arrange(blocks, infeasible);
    Packing.Outcome outcome = padded.shop.pack(steps, budget::mustStop);
    if (outcome.isImpossible()) {
      incumbent.exhausted();
    } else {
      outcome.bins().ifPresent(this::offerPacked);
    }
  }

  private void offerPacked(int[] blocks) {
    offer(variant.arrange(blocks, infeasible));
  }

  private void offer(Arrangement draft) {
    infeasible = draft;
    firstDraft = firstDraft.or(() -> Optional.of(draft));
    variant.accept(draft).ifPresent(incumbent::offer);
  }
}
