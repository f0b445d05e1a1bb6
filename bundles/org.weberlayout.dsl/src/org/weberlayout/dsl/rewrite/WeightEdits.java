package org.weberlayout.dsl.rewrite;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.core.text.Names;
import org.weberlayout.core.text.Words;
import org.weberlayout.dsl.edit.Change;
import org.weberlayout.dsl.edit.EditRefusedException;

/**
 * Changes the weight of a pair. Routes are never changed. If one link or cell gives the rest, it
 * takes the difference; if several do, the edit is refused, since any split would be a guess.
 */
public final class WeightEdits {
  private final WeightIndex flows;
  private final StatementIndex statements;
  private final String from;
  private final String to;
  private final EditBuilder edits;

  /** An instance makes one edit. */
  public WeightEdits(WeightIndex flows, String from, String to) throws EditRefusedException {
    this.flows = flows;
    this.from = from;
    this.to = to;
    statements = flows.statements();
    edits = new EditBuilder(statements);
    if (from.equals(to)) {
      throw new EditRefusedException("a thing cannot be linked to itself");
    }
    if (Stream.of(from, to)
        .map(statements::named)
        .flatMap(Optional::stream)
        .noneMatch(end -> end.is("object"))) {
      throw new EditRefusedException(
          "neither "
              + Names.spell(from)
              + " nor "
              + Names.spell(to)
              + " can move, so a weight between them would not count");
    }
  }

  /** Gives a pair that has no weight yet the weight 1. */
  public Change link() throws EditRefusedException {
    BigDecimal weight = WeightContribution.total(flows.between(from, to));
    if (weight.signum() > 0) {
      throw new EditRefusedException(
          pair() + " are already linked, with the weight " + Decimals.plain(weight));
    }
    return setWeight(BigDecimal.ONE);
  }

  /** Sets the total of both directions. Where nothing can take it, a link is added. */
  public Change setWeight(BigDecimal weight) throws EditRefusedException {
    return set(flows.between(from, to), weight, this::addLink);
  }

  /** Sets one direction. Where nothing can take it, a chart gains the cell. */
  public Change setFlow(BigDecimal weight) throws EditRefusedException {
    return set(flows.directed(from, to), weight, this::addCell);
  }

  /** Removes the pair's links, and sets its cells to 0. */
  public Change unlink() throws EditRefusedException {
    List<WeightContribution> shares = flows.between(from, to);
    beyondRoutes(shares, BigDecimal.ZERO);
    for (WeightContribution share : shares) {
      if (share.isInChart()) {
        write(share, BigDecimal.ZERO);
      } else if (share.isEditable()) {
        edits.cut(share.statement().phrase().terms());
      }
    }
    return edits.finish();
  }

  private Change set(List<WeightContribution> shares, BigDecimal weight, Consumer<BigDecimal> adder)
      throws EditRefusedException {
    if (weight.compareTo(WeightContribution.total(shares)) == 0) {
      return edits.finish();
    }
    BigDecimal rest = beyondRoutes(shares, weight);
    List<WeightContribution> editable =
        shares.stream().filter(WeightContribution::isEditable).toList();
    List<WeightContribution> giving =
        editable.stream().filter(share -> share.weight().signum() != 0).toList();
    if (giving.size() > 1) {
      throw new EditRefusedException(
          pair()
              + " get "
              + describe(giving)
              + "; change one of these in the weights table or in the text");
    }
    if (editable.isEmpty()) {
      adder.accept(rest);
    } else {
      write((giving.isEmpty() ? editable : giving).get(0), rest);
    }
    return edits.finish();
  }

  private BigDecimal beyondRoutes(List<WeightContribution> shares, BigDecimal weight)
      throws EditRefusedException {
    if (weight.signum() < 0) {
      throw new EditRefusedException("a weight cannot be negative");
    }
    List<WeightContribution> routes = shares.stream().filter(share -> !share.isEditable()).toList();
    BigDecimal rest = weight.subtract(WeightContribution.total(routes));
    if (rest.signum() < 0) {
      throw new EditRefusedException(
          pair()
              + " get "
              + describe(routes)
              + "; a route's quantity counts for all its steps, so change it in the text");
    }
    return rest;
  }

  private void write(WeightContribution share, BigDecimal weight) {
    if (share.numbers().isEmpty()) {
      edits.insert(share.statement().span().end(), " weight " + Decimals.plain(weight));
    }
    share.numbers().forEach(number -> edits.set(number, weight));
  }

  private void addLink(BigDecimal weight) {
    String clause =
        weight.compareTo(BigDecimal.ONE) == 0 ? "" : " weight " + Decimals.plain(weight);
    edits.append("link", Names.spell(from) + " -- " + Names.spell(to) + clause);
  }

  /** New zeros in a symmetric chart could contradict their mirror images, so it never grows. */
  private void addCell(BigDecimal weight) {
    Optional<ChartEdits> chart =
        flows.charts().stream().filter(each -> !each.isSymmetric()).findFirst();
    if (chart.isPresent()) {
      chart.get().addCell(from, to, weight, edits);
    } else {
      String row = "  " + Names.spell(from) + ": " + Decimals.plain(weight);
      edits.append(
          "weights", String.join(edits.lineEnd(), "(" + Names.spell(to) + ") {", row, "}"));
    }
  }

  private String pair() {
    return Names.spell(from) + " and " + Names.spell(to);
  }

  private String describe(List<WeightContribution> shares) {
    return Words.list(
        shares.stream().map(share -> share.describe(statements.document().lines())).toList());
  }
}
