package org.weberlayout.solver.anneal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import org.weberlayout.solver.search.SplitMix;
import org.weberlayout.solver.search.WorkBudget;

/**
 * Population annealing (Hukushima and Iba, 2003): many states cool side by side, and after each
 * stage they are resampled by their Boltzmann weights. A single long run that freezes into a poor
 * overall order is lost; here its work goes to the others.
 *
 * @param <S> a state, which is never changed
 */
public final class PopulationAnnealing<S> {
  /** A Markov chain, which serves one thread. */
  public interface Chain<S> {
    /**
     * Anneals a state for about so many steps at the temperature of a stage.
     *
     * @param costs takes the cost, with penalties, now and then and at least once
     */
    Walk<S> walk(S start, int stage, long steps, DoubleConsumer costs);
  }

  /** Where a walk ended, and the steps that it took. */
  public record Walk<S>(S end, long steps) {}

  private record Member<S>(S state, double energy) {}

  /** The mean of a walk's costs. The early ones still show the last stage, so they weigh less. */
  private static final class Energy {
    private double sum;
    private double count;

    void add(double cost) {
      sum += ++count * cost;
    }

    double mean() {
      return 2 * sum / count / (count + 1);
    }
  }

  /** With fewer objects, many separate runs find a narrow optimum more often than a population. */
  public static final int FEWEST_OBJECTS = 60;

  public static final int STAGES = 60;

  // Before this stage, a quenched member is seldom better than the short runs that came earlier.
  private static final int FIRST_QUENCHED_STAGE = 20;
  private static final int STAGES_BETWEEN_QUENCHES = 5;

  private static final int STAGES_BETWEEN_POLISHES = 3;

  private final List<? extends Chain<S>> chains;
  private final List<Member<S>> members;
  private final double[] temperatures;
  private final double severity;
  private final SplitMix random;
  private int stagesDone;
  private long stageSteps;

  /**
   * Each chain gets a thread, and so many members.
   *
   * @param temperatures one for each stage
   * @param severity above 1, the resampling is harder than the temperatures ask for
   */
  public PopulationAnnealing(
      List<? extends Chain<S>> chains,
      int membersEach,
      S start,
      double[] temperatures,
      double severity,
      SplitMix random) {
    this.chains = chains;
    this.temperatures = temperatures;
    this.severity = severity;
    this.random = random;
    members =
        new ArrayList<>(Collections.nCopies(membersEach * chains.size(), new Member<>(start, 0)));
  }

  /**
   * Runs all stages, with about so many steps on each thread or as many as the limits allow, books
   * them, and returns those left over.
   *
   * @param spareStages leaves the steps of so many stages for the caller's finishing work
   * @param afterStage runs on the calling thread
   */
  public long cool(long steps, int spareStages, WorkBudget budget, Runnable afterStage) {
    int threads = chains.size();
    long left = steps;
    for (int stage = 0; stage < temperatures.length && !budget.isSpent(); stage++) {
      long started = System.nanoTime();
      long share =
          Math.min(left, budget.affordable(budget.threads()))
              / (temperatures.length - stage + spareStages);
      int own = stage;
      long total = 0;
      for (long taken : budget.onThreads(threads, thread -> walk(thread, own, share))) {
        total += taken;
      }
      if (stage + 1 < temperatures.length) {
        resample(1 / temperatures[stage + 1] - 1 / temperatures[stage]);
      }
      budget.spend(total);
      left = Math.max(0, left - total / threads);
      stageSteps = total / threads;
      stagesDone++;
      afterStage.run();
      budget.measure(total / threads, started);
    }
    return left;
  }

  /** What the latest stage took on each thread. */
  public long stageSteps() {
    return stageSteps;
  }

  /** Whether no limit has cut the cooling short. */
  public boolean isCooled(WorkBudget budget) {
    return stagesDone == temperatures.length && !budget.mustStop();
  }

  /** After some stages, a copy of the leader is worth cooling quickly, to have a result early. */
  public boolean isQuenchDue() {
    return stagesDone >= FIRST_QUENCHED_STAGE
        && stagesDone < temperatures.length
        && stagesDone % STAGES_BETWEEN_QUENCHES == 0;
  }

  /**
   * While the members are too hot to beat it, the best solution is worth a short search of its own
   * now and then, so that the cost shown keeps falling.
   */
  public boolean isPolishDue() {
    return stagesDone < temperatures.length && stagesDone % STAGES_BETWEEN_POLISHES == 0;
  }

  /** From the cheapest to the dearest. */
  public List<S> ranking() {
    return sorted().stream().map(Member::state).toList();
  }

  private long walk(int thread, int stage, long share) {
    long each = share / (members.size() / chains.size());
    long taken = 0;
    for (int member = thread; member < members.size(); member += chains.size()) {
      Energy energy = new Energy();
      Walk<S> walk = chains.get(thread).walk(members.get(member).state(), stage, each, energy::add);
      members.set(member, new Member<>(walk.end(), energy.mean()));
      taken += walk.steps();
    }
    return taken;
  }

  /** Systematic resampling, for this rise of the inverse temperature. */
  private void resample(double rise) {
    List<Member<S>> parents = sorted();
    double rate = severity * rise;
    double[] odds = new double[parents.size()];
    double total = 0;
    for (int rank = 0; rank < odds.length; rank++) {
      odds[rank] = StrictMath.exp(rate * (parents.get(0).energy() - parents.get(rank).energy()));
      total += odds[rank];
    }
    int rank = 0;
    double passed = odds[0];
    double offset = random.fraction();
    for (int copy = 0; copy < odds.length; copy++) {
      while (passed < (copy + offset) * total / odds.length && rank + 1 < odds.length) {
        passed += odds[++rank];
      }
      members.set(copy, parents.get(rank));
    }
  }

  private List<Member<S>> sorted() {
    return members.stream().sorted(Comparator.comparingDouble(Member::energy)).toList();
  }
}
