package org.weberlayout.exchange.text;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.weberlayout.core.model.Link;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.text.Words;
import org.weberlayout.exchange.site.SiteParts;

/**
 * Writes a problem as a new {@code .layout} file, already formatted. Each method throws {@link
 * IllegalArgumentException} if the file would be too large to be read.
 */
public final class LayoutText {
  private static final int FEW_LINKS = 30;

  /** A chart is the shorter form once this share of its cells is filled. */
  private static final double FILLED_CHART = 0.15;

  private LayoutText() {}

  public static String of(Problem problem, Placement placement, List<String> comments) {
    return of(problem, placement, comments, flowsOf(problem));
  }

  /** With the weights spelled as the given flows, which must add up to the problem's links. */
  public static String of(
      Problem problem, Placement placement, List<String> comments, List<Flow> flows) {
    List<String> lines = comments.stream().flatMap(String::lines).toList();
    String head = new LayoutTemplate(problem, placement).file(lines).toString();
    String text = FlowText.append(head.replace("\r\n", "\n"), flows, problem.rules());
    FlowText.requireReadable(text.getBytes(StandardCharsets.UTF_8).length);
    return text;
  }

  /** {@code 4 objects, 1 line and 5 linked pairs}. */
  public static String summary(Problem problem) {
    List<String> parts = new ArrayList<>(List.of(Words.count(problem.objects().size(), "object")));
    int lines = SiteParts.of(problem.site()).lines().size();
    if (lines > 0) {
      parts.add(Words.count(lines, "line"));
    }
    int zones = problem.anchors().size() - problem.points().size();
    if (zones > 0) {
      parts.add(Words.count(zones, "zone"));
    }
    if (!problem.points().isEmpty()) {
      parts.add(Words.count(problem.points().size(), "point"));
    }
    parts.add(Words.count(problem.links().size(), "linked pair"));
    if (!problem.rules().isEmpty()) {
      parts.add(Words.count(problem.rules().size(), "rule"));
    }
    return Words.list(parts);
  }

  /** Each pair once: as links, or as one chart where they are many and dense. */
  public static List<Flow> flowsOf(Problem problem) {
    List<Link> links = problem.links();
    int[] rows = links.stream().mapToInt(Link::first).distinct().toArray();
    int[] columns = links.stream().mapToInt(Link::second).distinct().sorted().toArray();
    if (links.size() <= FEW_LINKS || links.size() < FILLED_CHART * rows.length * columns.length) {
      return links.stream().map(link -> pair(problem, link)).toList();
    }
    BigDecimal[][] cells = new BigDecimal[rows.length][columns.length];
    Arrays.stream(cells).forEach(row -> Arrays.fill(row, BigDecimal.ZERO));
    for (Link link : links) {
      int row = Arrays.binarySearch(rows, link.first());
      cells[row][Arrays.binarySearch(columns, link.second())] = link.weight();
    }
    return List.of(new Flow.Chart(false, names(problem, rows), names(problem, columns), cells));
  }

  private static Flow pair(Problem problem, Link link) {
    return new Flow.Pair(
        problem.endName(link.first()), problem.endName(link.second()), link.weight());
  }

  private static List<String> names(Problem problem, int[] ends) {
    return IntStream.of(ends).mapToObj(problem::endName).toList();
  }
}
