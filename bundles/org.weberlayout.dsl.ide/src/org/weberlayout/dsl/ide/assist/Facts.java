package org.weberlayout.dsl.ide.assist;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.weberlayout.core.evaluation.Evaluator;
import org.weberlayout.core.geometry.Block;
import org.weberlayout.core.geometry.Blocks;
import org.weberlayout.core.geometry.Footprint;
import org.weberlayout.core.model.Line;
import org.weberlayout.core.model.LineSite;
import org.weberlayout.core.model.Link;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Rule;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.core.text.Names;
import org.weberlayout.core.text.Words;
import org.weberlayout.dsl.document.Declaration;

/** What follows about a thing from the whole problem, and cannot be read off its statement. */
final class Facts {
  private static final int MOST_LINKS = 5;
  private static final int MOST_BLOCKS = 8;
  private static final String ITEM = "  ";

  private final Problem problem;
  private final Placement placement;
  private final List<String> facts = new ArrayList<>();

  Facts(Problem problem, Placement placement) {
    this.problem = problem;
    this.placement = placement;
  }

  List<String> about(Declaration thing) {
    if (thing.kind() == Declaration.Kind.LINE) {
      LineSite site = (LineSite) problem.site();
      addLine(site.line(thing.name()).orElseThrow(), site);
    } else if (thing.kind().isLinkEnd()) {
      int end = problem.endIndex(thing.name());
      if (thing.kind() != Declaration.Kind.POINT) {
        facts.add(Evaluator.locate(problem, placement, end).map(this::place).orElse("Not placed"));
      }
      addLinks(end);
      addRules(thing.name());
    }
    return facts;
  }

  private void addLine(Line line, LineSite site) {
    List<Block> blocks = Blocks.on(line, site);
    BigDecimal free = blocks.stream().map(Block::length).reduce(BigDecimal.ZERO, BigDecimal::add);
    facts.add(length(free) + " free in " + Words.count(blocks.size(), "block"));
    for (Block block : blocks.subList(0, Math.min(blocks.size(), MOST_BLOCKS))) {
      String range = Decimals.plain(block.from()) + " to " + Decimals.plain(block.to());
      facts.add(ITEM + range + ": " + length(block.length()));
    }
    addRemainder(blocks.size() - MOST_BLOCKS);
    List<Footprint> placed = Footprint.along(line, problem, placement);
    if (!placed.isEmpty()) {
      BigDecimal taken =
          placed.stream()
              .map(each -> each.object().length())
              .reduce(BigDecimal.ZERO, BigDecimal::add);
      facts.add(length(taken) + " taken by " + Words.count(placed.size(), "object"));
    }
  }

  private String place(Location location) {
    String x = Decimals.plain(location.x());
    String turned = location.isTurned() ? ", turned by 90°" : "";
    return location
        .line()
        .map(line -> "On " + Names.spell(line) + ", centre at x = " + x)
        .orElseGet(() -> "Centre at (" + x + ", " + Decimals.plain(location.y()) + ")" + turned);
  }

  private void addLinks(int end) {
    List<Link> links =
        problem.links().stream()
            .filter(link -> link.first() == end || link.second() == end)
            .sorted(Comparator.comparing(Link::weight).reversed())
            .toList();
    facts.add(links.isEmpty() ? "No links" : "Heaviest links");
    for (Link link : links.subList(0, Math.min(links.size(), MOST_LINKS))) {
      String other = problem.endName(link.first() == end ? link.second() : link.first());
      String distance =
          Evaluator.distance(problem, placement, link)
              .map(far -> ", " + length(far) + " away")
              .orElse("");
      facts.add(ITEM + Names.spell(other) + ": weight " + Decimals.plain(link.weight()) + distance);
    }
    addRemainder(links.size() - MOST_LINKS);
  }

  private void addRules(String name) {
    List<Rule> rules = problem.rules();
    List<String> lines =
        new RuleFacts(problem, placement)
            .about(
                index ->
                    name.equals(rules.get(index).first())
                        || name.equals(rules.get(index).second()));
    if (!lines.isEmpty()) {
      facts.add("Rules");
      facts.addAll(lines);
    }
  }

  private void addRemainder(int count) {
    if (count > 0) {
      facts.add(ITEM + "and " + count + " more");
    }
  }

  private String length(BigDecimal value) {
    return Decimals.withUnit(value, problem.unit());
  }
}
