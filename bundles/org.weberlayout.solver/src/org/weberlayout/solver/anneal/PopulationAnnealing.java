package org.weberlayout.solver.anneal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.weberlayout.solver.search.SplitMix;

/**
 * Population annealing (Hukushima and Iba, 2003): many states cool side by side, and after each
 * stage the cheaper ones multiply at the expense of the dearer. A single long run that freezes into
 * a poor outline is lost; here its work goes to the others.
 *
 * @param <S> a state, which is never changed
 */
public final class PopulationAnnealing<S> {
  /** A state, and the mean cost of the walk that ended in it. */
  public record Member<S>(S state, double energy) {}

  /** Anneals a state for one stage. */
  public interface Walk<S> {
    Member<S> from(S state);
  }

  /** The mean of a walk's costs. The early ones still show the last stage, so they weigh less. */
  public static final class Energy {
    private double sum;
    private double count;

    public void add(double cost) {
      sum += ++count * cost;
    }

    public double mean() {
      return 2 * sum / count / (count + 1);
    }
  }

  /** With fewer objects, many separate runs find a narrow optimum more often than a population. */
  public static final int FEWEST_OBJECTS = 60;

  private final List<Member<S>> members;
  private final double severity;
  private final SplitMix random;

  /** With a severity above 1, the choice is harder than the temperatures ask for. */
  public PopulationAnnealing(int size, S start, double severity, SplitMix random) {
    this.severity = severity;
    this.random = random;
    members = new ArrayList<>(Collections.nCopies(size, new Member<>(start, 0)));
  }

  /** Walks one thread's share of the members. All threads may call it at once. */
  public void walk(int thread, int threads, Walk<S> walk) {
    for (int member = thread; member < members.size(); member += threads) {
      members.set(member, walk.from(members.get(member).state()));
    }
  }

  /** Gives each member the heirs that its odds at the next temperature earn it, rounded. */
  public void select(double temperature, double next) {
    List<Member<S>> parents = sorted();
    double rate = severity * (1 / next - 1 / temperature);
    double[] odds = new double[parents.size()];
    double total = 0;
    for (int rank = 0; rank < odds.length; rank++) {
      odds[rank] = StrictMath.exp(rate * (parents.get(0).energy() - parents.get(rank).energy()));
      total += odds[rank];
    }
    int rank = 0;
    double passed = odds[0];
    double offset = random.fraction();
    for (int heir = 0; heir < odds.length; heir++) {
      while (passed < (heir + offset) * total / odds.length && rank + 1 < odds.length) {
        passed += odds[++rank];
      }
      members.set(heir, parents.get(rank));
    }
  }

  /** From the cheapest to the dearest. */
  public List<S> ranking() {
    return sorted().stream().map(Member::state).toList();
  }

  private List<Member<S>> sorted() {
    List<Member<S>> sorted = new ArrayList<>(members);
    sorted.sort(Comparator.comparingDouble(Member::energy));
    return sorted;
  }
}
