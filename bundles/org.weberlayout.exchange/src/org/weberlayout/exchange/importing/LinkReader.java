package org.weberlayout.exchange.importing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.weberlayout.exchange.importing.Catalog.Sort;
import org.weberlayout.exchange.importing.ImportOptions.Counting;
import org.weberlayout.exchange.shape.ColumnRole;
import org.weberlayout.exchange.shape.FoundTable;
import org.weberlayout.exchange.sheet.Cell;
import org.weberlayout.exchange.sheet.ImportException;
import org.weberlayout.exchange.sheet.ImportSetting;
import org.weberlayout.exchange.sheet.RatingLetter;
import org.weberlayout.exchange.text.Flow;

/** Reads a list of links. */
final class LinkReader {
  private final ProblemDraft draft;
  private final FoundTable table;
  private final List<Flow.Pair> links = new ArrayList<>();
  private final ColumnRole amount;
  private final boolean symmetric;

  /** For symmetric counting, the links that have not yet met their way back. */
  private final Map<List<String>, BigDecimal> unanswered = new HashMap<>();

  LinkReader(ProblemDraft draft, FoundTable table) {
    this.draft = draft;
    this.table = table;
    amount = table.has(ColumnRole.RATING) ? ColumnRole.RATING : ColumnRole.WEIGHT;
    symmetric =
        draft
            .options
            .counting()
            .map(Counting.SYMMETRIC::equals)
            .orElse(table.has(ColumnRole.RATING));
  }

  List<Flow> read() throws ImportException {
    new ListRows(draft, table, amount).read("link", this::link);
    if (!table.has(amount)) {
      draft.account.warn(table.place(), "no column gives the weights, so each is 1");
    } else if (table.has(ColumnRole.RATING)
        && table.rows().anyMatch(row -> RatingLetter.of(table.cell(row, amount)).isPresent())) {
      draft.account.note(table.sheet(), "ratings " + draft.options.ratings().describe());
    }
    if (!symmetric && draft.options.counting().isEmpty() && mirrorsItself()) {
      draft.account.guess(ImportSetting.CHART);
      Flow.Pair first = links.get(0);
      draft.account.warn(
          table.place(),
          "every link is listed both ways with one weight, and the two were added: "
              + first.weight().toPlainString()
              + " each way is "
              + first.weight().add(first.weight()).toPlainString());
    }
    return List.copyOf(links);
  }

  private void link(int row) throws ImportException {
    String from = draft.catalog.find(table.cell(row, ColumnRole.FROM), Sort.LINK_END);
    String to = draft.catalog.find(table.cell(row, ColumnRole.TO), Sort.LINK_END);
    Cell cell = table.cell(row, amount);
    if (table.has(amount) && cell.isEmpty()) {
      throw cell.refusal("the " + amount.label() + " is missing; write 0 for none");
    }
    BigDecimal weight = table.has(ColumnRole.RATING) ? draft.rating(cell) : draft.weight(cell);
    weight = table.has(amount) ? weight : BigDecimal.ONE;
    if (from.equals(to)) {
      draft.account.note(table.sheet(), "links from a thing to itself left out");
    } else if (weight.signum() < 0) {
      draft.keepApart(cell, from, to);
    } else if (weight.signum() > 0 && !(symmetric && isWayBack(cell, from, to, weight))) {
      links.add(new Flow.Pair(from, to, weight));
    }
  }

  private boolean isWayBack(Cell cell, String from, String to, BigDecimal weight)
      throws ImportException {
    BigDecimal there = unanswered.remove(List.of(to, from));
    if (there == null) {
      unanswered.put(List.of(from, to), weight);
      return false;
    }
    if (there.compareTo(weight) != 0) {
      throw new ImportException(
          cell.place(),
          "the list is not symmetric: the other way has " + there.toPlainString(),
          ImportSetting.CHART);
    }
    draft.account.note(table.sheet(), "a pair that is listed both ways counts once");
    return true;
  }

  /** The sums agree only if each link has its way back, short of a hash collision. */
  private boolean mirrorsItself() {
    long balance = 0;
    for (Flow.Pair link : links) {
      balance +=
          mix(link.from(), link.to(), link.weight()) - mix(link.to(), link.from(), link.weight());
    }
    return !links.isEmpty() && balance == 0;
  }

  private static long mix(String from, String to, BigDecimal weight) {
    long seed =
        ((long) from.hashCode() << Integer.SIZE)
            + to.hashCode()
            + 31L * Integer.MAX_VALUE * weight.hashCode();
    return new SplittableRandom(seed).nextLong();
  }
}
