package org.weberlayout.sirius.model;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.dsl.rewrite.ParsedStatement;
import org.weberlayout.dsl.rewrite.StatementIndex;
import org.weberlayout.dsl.rewrite.WeightContribution;
import org.weberlayout.dsl.rewrite.WeightIndex;
import org.weberlayout.sirius.sheet.DiagramLayout;
import org.weberlayout.sirius.sheet.PixelBox;

/** All that the diagram shows of one text without syntax errors. */
public final class Snapshot {
  /** Sirius takes time in the cube of a table's side to refresh it. */
  public static final int LARGEST_TABLE = 100;

  private static final int FEWEST_LINKS = 30;
  private static final int MOST_LINKS = 100;
  private static final int MOST_CHANGED = 20;

  /** Without a problem to ask, every pair is looked up, which is slow beyond this. */
  private static final int MOST_ENDS_SEARCHED = 300;

  private final StatementIndex statements;
  private final DiagramLayout sheet;
  private final WeightIndex flows;
  private final RuleStates rules;
  private final List<WeightedPair> all;
  private final List<WeightedPair> links;

  public Snapshot(StatementIndex statements) {
    this.statements = statements;
    sheet = new DiagramLayout(statements);
    rules = new RuleStates(statements);
    flows = new WeightIndex(statements);
    all = statements.document().problem().map(Snapshot::pairsOf).orElseGet(this::searchPairs);
    int shown = Math.max(FEWEST_LINKS, Math.min(MOST_LINKS, statements.all("object").size()));
    links =
        all.stream()
            .sorted(Comparator.comparing(WeightedPair::weight).reversed())
            .limit(shown)
            .toList();
  }

  public StatementIndex statements() {
    return statements;
  }

  public DiagramLayout sheet() {
    return sheet;
  }

  public WeightIndex flows() {
    return flows;
  }

  public RuleStates rules() {
    return rules;
  }

  /** The heaviest first. A dense chart is thinned to about one for each object. */
  public List<WeightedPair> links() {
    return links;
  }

  /** Every linked pair that passes the test, whether it is among the heaviest or not. */
  public Stream<WeightedPair> links(Predicate<WeightedPair> test) {
    return all.stream().filter(test);
  }

  /** The pairs that are new or have another weight since; none after a rename or a bulk change. */
  List<WeightedPair> changedSince(Snapshot before) {
    if (before == this || all.size() == links.size()) {
      return List.of();
    }
    Set<WeightedPair> old = new HashSet<>(before.all);
    boolean grew = statements.declared().size() > before.statements.declared().size();
    List<WeightedPair> changed =
        links(pair -> !old.contains(pair))
            .filter(
                pair ->
                    grew
                        || pair.ends().stream()
                            .allMatch(end -> before.statements.named(end).isPresent()))
            .limit(MOST_CHANGED + 1)
            .toList();
    return changed.size() > MOST_CHANGED ? List.of() : changed;
  }

  /** From 0 for the lightest of the heaviest links to 1 for the heaviest. */
  public double heaviness(BigDecimal weight) {
    BigDecimal lightest = links.get(links.size() - 1).weight();
    return Decimals.fraction(weight.subtract(lightest), links.get(0).weight().subtract(lightest))
        .doubleValue();
  }

  public boolean fitsTable() {
    return statements.ends().size() <= LARGEST_TABLE;
  }

  public int linkCount() {
    return all.size();
  }

  /** The statement that an element stands for; none for a link or a caption. */
  public Optional<ParsedStatement> statementOf(EObject element) {
    if (ElementKind.of(element) == ElementKind.PLANE) {
      return statements.plane();
    }
    return Elements.has(element, "name")
        ? statements.named(Elements.name(element))
        : Optional.empty();
  }

  /** Of a thing that the text declares. */
  public PixelBox boxOf(String name) {
    return sheet.boxOf(statements.named(name).orElseThrow());
  }

  /** The same, but for an object that is taken to stand elsewhere. */
  public PixelBox boxOf(String name, Optional<Location> elsewhere) {
    return elsewhere
        .map(at -> sheet.boxOf(statements.named(name).orElseThrow(), at))
        .orElseGet(() -> boxOf(name));
  }

  public Optional<PixelBox> boxOf(EObject element) {
    return switch (ElementKind.of(element)) {
      case STATUS -> Optional.of(sheet.status());
      case SCALE_BAR -> Optional.of(sheet.scaleBar());
      case TRAY -> Optional.of(sheet.tray());
      case CLEARANCE_AREA ->
          rules
              .of(element)
              .map(rule -> sheet.clearanceAround(boxOf(rule.first()), rule.distance()));
      default -> statementOf(element).map(sheet::boxOf);
    };
  }

  private static List<WeightedPair> pairsOf(Problem problem) {
    return problem.links().stream()
        .map(
            link ->
                new WeightedPair(
                    problem.endName(link.first()), problem.endName(link.second()), link.weight()))
        .toList();
  }

  private List<WeightedPair> searchPairs() {
    List<ParsedStatement> ends =
        statements.ends().stream()
            .sorted(Comparator.comparing(end -> !end.is("object")))
            .limit(MOST_ENDS_SEARCHED)
            .toList();
    List<WeightedPair> pairs = new ArrayList<>();
    for (int first = 0; first < ends.size() && ends.get(first).is("object"); first++) {
      String name = ends.get(first).name();
      for (ParsedStatement other : ends.subList(first + 1, ends.size())) {
        BigDecimal weight = WeightContribution.total(flows.between(name, other.name()));
        if (weight.signum() > 0) {
          pairs.add(new WeightedPair(name, other.name(), weight));
        }
      }
    }
    return pairs;
  }
}
