package org.weberlayout.solver.replanning;

import java.util.List;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Result;
import org.weberlayout.core.model.Status;
import org.weberlayout.core.replanning.Alternatives;
import org.weberlayout.core.replanning.Explanation;
import org.weberlayout.core.replanning.MoveCurve;
import org.weberlayout.core.replanning.Restriction;
import org.weberlayout.solver.control.Method;
import org.weberlayout.solver.control.Monitor;
import org.weberlayout.solver.control.Options;
import org.weberlayout.solver.control.UnsuitableException;
import org.weberlayout.solver.replanning.alternatives.AlternativeSearch;
import org.weberlayout.solver.replanning.budget.TimeShare;
import org.weberlayout.solver.replanning.explanation.ConflictSearch;
import org.weberlayout.solver.replanning.explanation.PriceSearch;
import org.weberlayout.solver.replanning.moves.MoveCurveSearch;

/**
 * Answers a planner's questions beyond the one best layout. Today's layout is the {@linkplain
 * Options#withStart start} of the options.
 *
 * <p>Each call keeps one time limit for all its work, returns what it has when the monitor cancels,
 * and throws {@link UnsuitableException} where a plain solve would or the options do not apply.
 */
public final class Replanner {
  /** How far a curve goes where the user does not say. */
  public static final int USUAL_MOVES = 20;

  private static final int MOST_ALTERNATIVES = 100;

  private Replanner() {}

  /**
   * The best placement for 0, 1, 2 … moves, up to the limit or the number of objects that can move.
   * An object that the start leaves out is new, and moves for free.
   */
  public static MoveCurve moves(Problem problem, int upTo, Options options, Monitor monitor) {
    return curve(problem, upTo, true, options, monitor);
  }

  /** The same with all the time spent on the last step; the earlier ones are a by-product. */
  public static MoveCurve limitMoves(Problem problem, int most, Options options, Monitor monitor) {
    return curve(problem, most, false, options, monitor);
  }

  /**
   * The best layout, and up to {@code count} others in which several objects have other neighbours.
   */
  public static Alternatives alternatives(
      Problem problem, int count, Options options, Monitor monitor) {
    require(
        count >= 0 && count <= MOST_ALTERNATIVES,
        "the alternatives must number from 0 to " + MOST_ALTERNATIVES + ", not " + count);
    require(!options.keepBlocks(), "alternatives cannot keep the blocks");
    return new AlternativeSearch(problem, count, new TimeShare(options, monitor))
        .run(options.start());
  }

  /**
   * The price of each restriction or, where nothing fits, a least set of them in conflict.
   *
   * @param restrictions such as {@link Restriction#allOf}; whatever is not among them always holds
   */
  public static Explanation explain(
      Problem problem, List<Restriction> restrictions, Options options, Monitor monitor) {
    requirePlainAuto(options, "an explanation");
    TimeShare time = new TimeShare(options, monitor);
    Result first =
        time.solveFirst(problem, options.start(), Math.max(0.4, 1.0 / (restrictions.size() + 1)));
    return switch (first.status()) {
      case OPTIMAL, FEASIBLE -> new PriceSearch(problem, restrictions, first, time).run();
      case INFEASIBLE -> new ConflictSearch(problem, restrictions, time).run(first);
      case UNKNOWN ->
          new Explanation(
              time.resultWithout(first, Status.UNKNOWN, first.reason().orElseThrow()),
              List.of(),
              List.of(),
              false);
    };
  }

  private static MoveCurve curve(
      Problem problem, int most, boolean everyStep, Options options, Monitor monitor) {
    require(most >= 0, "the moves must number at least 0, not " + most);
    requirePlainAuto(options, "a limit on moves");
    TimeShare time = new TimeShare(options, monitor);
    return new MoveCurveSearch(problem, options.start(), most, everyStep, time).run();
  }

  private static void requirePlainAuto(Options options, String subject) {
    require(
        options.method() == Method.AUTO && !options.keepBlocks() && !options.narrow(),
        subject + " takes the method auto, without keeping blocks or narrowing");
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new UnsuitableException(message);
    }
  }
}
