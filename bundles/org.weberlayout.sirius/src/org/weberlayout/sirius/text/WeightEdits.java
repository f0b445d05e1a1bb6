package org.weberlayout.sirius.text;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.core.text.Names;
import org.weberlayout.core.text.Words;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.edit.EditRefusedException;

/**
 * Changes the weight of a pair. Routes are never changed. If one link or cell gives the rest, it
 * takes the difference; if several do, the edit is refused, since any split would be a guess.
 */
public final class WeightEdits {
  private final Flows flows;
  private final Outline outline;
  private final String from;
  private final String to;
  private final Draft draft;

  /** An instance makes one edit. */
  public WeightEdits(Flows flows, String from, String to) throws EditRefusedException {
    this.flows = flows;
    this.from = from;
    this.to = to;
    outline = flows.outline();
    draft = new Draft(outline);
    if (from.equals(to)) {
      throw new EditRefusedException("a thing cannot be linked to itself");
    }
    if (Stream.of(from, to)
        .map(outline::named)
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
  public LayoutDocument link() throws EditRefusedException {
    BigDecimal weight = Share.total(flows.between(from, to));
    if (weight.signum() > 0) {
      throw new EditRefusedException(
          pair() + " are already linked, with the weight " + Decimals.plain(weight));
    }
    return setWeight(BigDecimal.ONE);
  }

  /** Sets the total of both directions. Where nothing can take it, a link is added. */
  public LayoutDocument setWeight(BigDecimal weight) throws EditRefusedException {
    return set(flows.between(from, to), weight, this::addLink);
  }

  /** Sets one direction. Where nothing can take it, a chart gains the cell. */
  public LayoutDocument setFlow(BigDecimal weight) throws EditRefusedException {
    return set(flows.directed(from, to), weight, this::addCell);
  }

  /** Removes the pair's links, and sets its cells to 0. */
  public LayoutDocument unlink() throws EditRefusedException {
    List<Share> shares = flows.between(from, to);
    beyondRoutes(shares, BigDecimal.ZERO);
    for (Share share : shares) {
      if (share.isInChart()) {
        write(share, BigDecimal.ZERO);
      } else if (share.isEditable()) {
        draft.cut(share.statement().phrase().terms());
      }
    }
    return draft.finish();
  }

  private LayoutDocument set(List<Share> shares, BigDecimal weight, Consumer<BigDecimal> adder)
      throws EditRefusedException {
    if (weight.compareTo(Share.total(shares)) == 0) {
      return outline.document();
    }
    BigDecimal rest = beyondRoutes(shares, weight);
    List<Share> editable = shares.stream().filter(Share::isEditable).toList();
    List<Share> giving = editable.stream().filter(share -> share.weight().signum() != 0).toList();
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
    return draft.finish();
  }

  private BigDecimal beyondRoutes(List<Share> shares, BigDecimal weight)
      throws EditRefusedException {
    if (weight.signum() < 0) {
      throw new EditRefusedException("a weight cannot be negative");
    }
    List<Share> routes = shares.stream().filter(share -> !share.isEditable()).toList();
    BigDecimal rest = weight.subtract(Share.total(routes));
    if (rest.signum() < 0) {
      throw new EditRefusedException(
          pair()
              + " get "
              + describe(routes)
              + "; a route's quantity counts for all its steps, so change it in the text");
    }
    return rest;
  }

  private void write(Share share, BigDecimal weight) {
    if (share.numbers().isEmpty()) {
      draft.insert(share.statement().span().end(), " weight " + Decimals.plain(weight));
    }
    share.numbers().forEach(number -> draft.set(number, weight));
  }

  private void addLink(BigDecimal weight) {
    String clause =
        weight.compareTo(BigDecimal.ONE) == 0 ? "" : " weight " + Decimals.plain(weight);
    draft.append("link", Names.spell(from) + " -- " + Names.spell(to) + clause);
  }

  /** New zeros in a symmetric chart could contradict their mirror images, so it never grows. */
  private void addCell(BigDecimal weight) {
    Optional<Chart> chart = flows.charts().stream().filter(each -> !each.isSymmetric()).findFirst();
    if (chart.isPresent()) {
      chart.get().addCell(from, to, weight, draft);
    } else {
      String row = "  " + Names.spell(from) + ": " + Decimals.plain(weight);
      draft.append(
          "weights", String.join(draft.lineEnd(), "(" + Names.spell(to) + ") {", row, "}"));
    }
  }

  private String pair() {
    return Names.spell(from) + " and " + Names.spell(to);
  }

  private String describe(List<Share> shares) {
    return Words.list(
        shares.stream().map(share -> share.describe(outline.document().lines())).toList());
  }
}
