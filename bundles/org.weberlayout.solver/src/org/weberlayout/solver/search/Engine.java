package org.weberlayout.solver.search;

/** An algorithm. It tells the search what it finds, and returns when it is done or must stop. */
public interface Engine {
  void run(Search search);
}
