package org.weberlayout.solver.bound.position;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.function.BooleanSupplier;
import org.weberlayout.solver.search.Heap;
import org.weberlayout.solver.shop.Shop;

/**
 * Solves a {@link PositionRelaxation} on as fine a grid as the steps allow. With more steps it
 * branches on where objects stand, lowest bound first. It looks for no placement.
 */
public final class PositionBound {
  private static final int USUAL_COLUMNS = 80;
  private static final int MOST_COLUMNS = 200;
  private static final long MOST_BYTES_FOR_NODES = 256L << 20;

  /** Of the usual rounds; more raise the bound no further. */
  private static final int LONGEST_ROOT = 25;

  private record Node(
      long bound, CentreRange[] ranges, Optional<Branching> branching, List<double[]> start) {}

  private final Shop shop;
  private final long clearance;
  private final LinkGraph graph;
  private final Effort usual;
  private final PriorityQueue<Node> open =
      new PriorityQueue<>(Comparator.comparingLong(Node::bound));
  private PositionRelaxation relaxation;
  private long stepsOfRoot;
  private long mostNodes;
  private long stepsSaved;
  private long best;

  private PositionBound(Shop shop, long clearance, LinkGraph graph, Effort usual) {
    this.shop = shop;
    this.clearance = clearance;
    this.graph = graph;
    this.usual = usual;
  }

  /**
   * Empty if there is nothing to bound, or no room in the heap.
   *
   * @param clearance even, and valid between any two objects on a line, across zones too
   * @param links how many there are between objects; 0 to bound the links to anchors alone
   */
  public static Optional<PositionBound> of(Shop shop, long clearance, int links) {
    if (shop.objects == 0 || links == 0 && shop.anchors == 0 || !shop.eachFitsSomewhere()) {
      return Optional.empty();
    }
    long perColumn = Double.BYTES * shop.lines * (3L * links + 6L * shop.objects);
    long forSpreading = Double.BYTES * shop.objects * (2L * links + 4L * shop.objects);
    long spare = Heap.freeBytes() / 4 - (links > 0 ? forSpreading : 0);
    int wanted = Math.max(USUAL_COLUMNS, Math.min(MOST_COLUMNS, 2 * shop.objects / shop.lines));
    int columns = (int) Math.max(0, Math.min(wanted, spare / perColumn));
    if (columns < Effort.FEWEST_COLUMNS) {
      return Optional.empty();
    }
    LinkGraph graph = new LinkGraph(shop, links);
    return Optional.of(new PositionBound(shop, clearance, graph, Effort.usual(graph, columns)));
  }

  /** For a bound on the coarsest grid. */
  public long fewestSteps() {
    return steps(Effort.least());
  }

  /** For a bound on the finest grid. Further steps gain much less. */
  public long usualSteps() {
    return steps(usual);
  }

  /** Goes on for about so many steps, and returns the highest bound so far. */
  public long advance(long steps, BooleanSupplier stop) {
    Effort effort = usual.within(steps, graph, shop.lines);
    if (!branches() && effort.equals(usual)) {
      effort = usual.times((int) Math.min(LONGEST_ROOT, steps / usualSteps()));
    }
    boolean isBetter = steps(effort) > (effort.equals(usual) ? stepsOfRoot : 2 * stepsOfRoot);
    long left = steps;
    if (isBetter && steps(effort) <= steps) {
      solveRoot(effort, stop);
      left -= stepsOfRoot;
    }
    long perBranching = 2 * steps(usual.forChild());
    left += Math.min(stepsSaved, Long.MAX_VALUE - left);
    for (; left >= perBranching && canBranch() && !stop.getAsBoolean(); left -= perBranching) {
      branch(open.poll(), stop);
    }
    stepsSaved = Math.min(left, perBranching);
    best = Math.max(best, open.isEmpty() ? 0 : open.peek().bound());
    return best;
  }

  /** Without anchors a layout may lie anywhere, and a longer solve of the root gains more. */
  private boolean branches() {
    return graph.links > 0 && graph.anchorWeight > 0;
  }

  private long steps(Effort effort) {
    return effort.steps(graph, shop.lines);
  }

  private void solveRoot(Effort effort, BooleanSupplier stop) {
    stepsOfRoot = steps(effort);
    open.clear();
    PositionGrid grid = new PositionGrid(shop, clearance, effort.columns());
    relaxation = new PositionRelaxation(grid, graph, effort.separations() > 0);
    if (branches() && effort.equals(usual)) {
      long numbers = relaxation.multipliers().stream().mapToLong(each -> each.length + 4).sum();
      mostNodes = Math.min(MOST_BYTES_FOR_NODES, Heap.freeBytes() / 8) / Double.BYTES / numbers;
    }
    CentreRange[] ranges = new CentreRange[shop.objects];
    Arrays.fill(ranges, CentreRange.ANYWHERE);
    solve(ranges, effort, 0, stop);
  }

  private boolean canBranch() {
    return !open.isEmpty() && open.size() < mostNodes && open.peek().branching().isPresent();
  }

  private void branch(Node parent, BooleanSupplier stop) {
    Branching branching = parent.branching().orElseThrow();
    List<double[]> multipliers = relaxation.multipliers();
    for (CentreRange part : parent.ranges()[branching.object()].splitAt(branching.x())) {
      for (int index = 0; index < multipliers.size(); index++) {
        double[] saved = parent.start().get(index);
        System.arraycopy(saved, 0, multipliers.get(index), 0, saved.length);
      }
      CentreRange[] ranges = parent.ranges().clone();
      ranges[branching.object()] = part;
      solve(ranges, usual.forChild(), parent.bound(), stop);
    }
  }

  private void solve(CentreRange[] ranges, Effort effort, long inherited, BooleanSupplier stop) {
    if (relaxation.confine(ranges)) {
      long bound = Math.max(inherited, relaxation.solve(effort, stop));
      List<double[]> start =
          mostNodes > 1
              ? relaxation.multipliers().stream().map(double[]::clone).toList()
              : List.of();
      open.add(new Node(bound, ranges, relaxation.branching(), start));
    }
  }
}
