package org.weberlayout.solver;

import org.weberlayout.core.model.LineSite;
import org.weberlayout.core.model.Problem;
import org.weberlayout.solver.control.Method;
import org.weberlayout.solver.control.Options;
import org.weberlayout.solver.control.UnsuitableException;
import org.weberlayout.solver.lines.SeveralLinesEngine;
import org.weberlayout.solver.search.Search;
import org.weberlayout.solver.shop.Shop;

/** Which engine serves which method on which kind of problem. */
final class Engines {
  private Engines() {}

  static void requireSuitable(Problem problem, Options options) {
    if (!(problem.site() instanceof LineSite)
        || options.method() != Method.AUTO
        || options.keepBlocks()
        || options.narrow()) {
      throw new UnsuitableException("only auto on lines is available");
    }
  }

  static void run(Search search) {
    SeveralLinesEngine.run(Shop.of(search.problem()), search);
  }
}
