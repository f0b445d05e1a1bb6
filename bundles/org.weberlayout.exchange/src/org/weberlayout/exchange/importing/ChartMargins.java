package org.weberlayout.exchange.importing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.weberlayout.exchange.shape.ColumnRole;
import org.weberlayout.exchange.shape.Heading;
import org.weberlayout.exchange.sheet.Cell;
import org.weberlayout.exchange.sheet.ImportException;
import org.weberlayout.exchange.sheet.Marks;
import org.weberlayout.exchange.sheet.Numeral;
import org.weberlayout.exchange.sheet.RatingLetter;

/** Tells the rows and columns of sums and other figures from those of things. */
final class ChartMargins {
  /** Sums are looked for in the first row or column, and in so many of the last. */
  private static final int MARGINS = 5;

  private final ProblemDraft draft;
  private final boolean rated;

  ChartMargins(ProblemDraft draft, boolean rated) {
    this.draft = draft;
    this.rated = rated;
  }

  /** Or what a spreadsheet made of one. */
  static boolean isNumber(Cell cell) {
    return Numeral.of(cell) != null
        || cell.kind() == Cell.Kind.FORMULA
        || cell.kind() == Cell.Kind.DATE;
  }

  /** The labels that remain. */
  List<Cell> without(ChartAxis axis) throws ImportException {
    List<Cell> kept = new ArrayList<>();
    boolean afterSum = false;
    for (int index = 0; index < axis.labels.size(); index++) {
      Cell label = axis.labels.get(index);
      boolean free = !isKnown(label) && !axis.isPaired(label);
      boolean outer = index == 0 || index >= axis.labels.size() - MARGINS;
      String why = null;
      if (isTotal(label)) {
        axis.total = axis.place(label);
        afterSum = index > 0;
        continue;
      } else if (outer
          && !rated
          && (free || isLastOfBoth(axis, label))
          && isSum(axis, label, index == 0 ? axis.labels.subList(1, axis.labels.size()) : kept)) {
        why = "it holds the sums of the others";
        afterSum = index > 0;
      } else if (free) {
        why = afterSum ? "it follows the totals" : otherContent(axis, label);
      }
      if (why == null) {
        kept.add(label);
      } else {
        draft.account.warn(
            label.place(),
            "the "
                + axis.noun()
                + (label.isEmpty() ? "" : " " + label.quoted())
                + " was left out, since "
                + why);
      }
    }
    return kept;
  }

  /** Why a row or a column that nothing matches is not a thing's; null if it may be. */
  private String otherContent(ChartAxis axis, Cell label) {
    Heading heading = Heading.of(label);
    boolean sure =
        heading.isPlain() && heading.number() < 0
            || !draft.objects.isEmpty() && heading.role() != ColumnRole.AREA;
    if (sure
        && (heading.isForeign()
            || heading.role() == ColumnRole.WIDTH
            || heading.role() == ColumnRole.DEPTH)) {
      return "it holds " + heading.role().plural();
    }
    List<Cell> cells = axis.across().labels.stream().map(other -> axis.cell(label, other)).toList();
    if (!label.isEmpty()
        && cells.stream().anyMatch(ChartMargins::isShare)
        && cells.stream()
            .allMatch(cell -> isShare(cell) || !isNumber(cell) || cell.text().matches("[01]"))
        && !holdsShares(axis)) {
      return "it holds fractions, unlike the chart";
    }
    boolean letters = cells.stream().anyMatch(cell -> RatingLetter.of(cell).isPresent());
    return rated && !letters ? "it holds no ratings" : null;
  }

  private static boolean isShare(Cell cell) {
    return cell.text().matches("0?[.,]\\d*[1-9]\\d*");
  }

  private boolean holdsShares(ChartAxis axis) {
    return axis.labels.stream()
        .filter(axis::isPaired)
        .anyMatch(
            own ->
                axis.across().labels.stream()
                    .filter(axis.across()::isPaired)
                    .anyMatch(other -> isShare(axis.cell(own, other))));
  }

  /** A name that ends both the rows and the columns is a sum only if it is one both ways. */
  private boolean isLastOfBoth(ChartAxis axis, Cell label) throws ImportException {
    List<Cell> others = axis.across().labels;
    if (isKnown(label) || others.isEmpty() || label != axis.labels.get(axis.labels.size() - 1)) {
      return false;
    }
    Cell last = others.get(others.size() - 1);
    return last.text().equals(label.text())
        && isSum(axis.across(), last, others.subList(0, others.size() - 1));
  }

  /**
   * Of the parts, with or without the diagonal, or of all that goes both into and out of a thing.
   */
  private boolean isSum(ChartAxis axis, Cell label, List<Cell> parts) throws ImportException {
    ChartAxis across = axis.across();
    List<Cell> things =
        across.labels.stream()
            .filter(
                other ->
                    (isKnown(other) || across.isPaired(other))
                        && !other.text().equals(label.text())
                        && !isTotal(other))
            .toList();
    List<Cell> summed = parts.stream().filter(part -> !isTotal(part)).toList();
    boolean[] agrees = {true, true, true};
    int nonZero = 0;
    for (Cell thing : things) {
      Optional<Cell> twin =
          summed.stream().filter(part -> part.text().equalsIgnoreCase(thing.text())).findFirst();
      BigDecimal stated = sum(across, thing, List.of(label));
      BigDecimal sum = sum(across, thing, summed);
      agrees[0] &= ListRows.agrees(stated, sum);
      agrees[1] &=
          ListRows.agrees(stated, sum.subtract(sum(across, thing, twin.stream().toList())));
      agrees[2] &=
          twin.isPresent() && ListRows.agrees(stated, sum.add(sum(axis, twin.get(), things)));
      nonZero += stated.signum() == 0 ? 0 : 1;
      if (!agrees[0] && !agrees[1] && !agrees[2]) {
        return false;
      }
    }
    return summed.size() > 1 && nonZero > (draft.objects.isEmpty() ? 1 : 0);
  }

  private BigDecimal sum(ChartAxis axis, Cell label, List<Cell> others) throws ImportException {
    BigDecimal sum = BigDecimal.ZERO;
    for (Cell other : others) {
      BigDecimal value = draft.values.orNull(axis.cell(label, other));
      sum = value == null ? sum : sum.add(value);
    }
    return sum;
  }

  private boolean isTotal(Cell label) {
    return !isKnown(label) && Marks.mentionsTotal(label);
  }

  private boolean isKnown(Cell cell) {
    return draft.catalog.knows(cell);
  }
}
