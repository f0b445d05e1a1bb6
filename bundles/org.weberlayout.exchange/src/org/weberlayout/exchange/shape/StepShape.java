package org.weberlayout.exchange.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.weberlayout.exchange.sheet.Cell;
import org.weberlayout.exchange.sheet.ImportException;

/**
 * Recognises a routing with a row for each step, as planning systems export it. Such a table has
 * several columns that might be the product, the step or the machine, so their content decides.
 */
final class StepShape {
  /** {@code 10}, {@code 0010} or {@code Op 10}. */
  private static final Pattern STEP_NUMBER =
      Pattern.compile("(?iu)(?:op|step|seq|оп)?[ .-]?[\\d.,]+");

  private final TableColumns columns;
  private final Sample body;

  StepShape(TableColumns columns) {
    this.columns = columns;
    body = columns.body();
  }

  Optional<FoundTable> recognise() throws ImportException {
    List<Integer> steps = columns.where(this::numbersSteps);
    boolean wide =
        columns
                .where(
                    column ->
                        columns.heading(column).number() >= 0
                            && (has(column, ColumnRole.STEP) || has(column, ColumnRole.OBJECT)))
                .size()
            > 1;
    if (steps.isEmpty() || wide || columns.has(ColumnRole.AREA)) {
      return Optional.empty();
    }
    Optional<Integer> machine = machine(steps);
    if (machine.isEmpty()) {
      return Optional.empty();
    }
    List<Integer> products = new ArrayList<>();
    for (ColumnRole role :
        Arrays.asList(ColumnRole.PRODUCT, ColumnRole.ROUTE, ColumnRole.NAME, ColumnRole.ID, null)) {
      columns.of(role).stream()
          .filter(column -> column != machine.get().intValue() && !steps.contains(column))
          .filter(
              column ->
                  role == ColumnRole.PRODUCT
                      || comesInRuns(column)
                          && !body.holdsKnownNames(column)
                          && (role != null || column < steps.get(0)))
          .forEach(products::add);
    }
    for (int product : products) {
      for (int step : steps) {
        if (isKey(product, step)) {
          return table(product, step, machine.get());
        }
      }
    }
    if (!products.isEmpty()) {
      return table(products.get(0), steps.get(0), machine.get());
    }
    return isKey(-1, steps.get(0)) ? table(-1, steps.get(0), machine.get()) : Optional.empty();
  }

  /** For a table without numbers for its steps. */
  Optional<FoundTable> inOrderOfRows(int machine) throws ImportException {
    return table(columns.of(ColumnRole.PRODUCT).get(0), -1, machine);
  }

  private boolean has(int column, ColumnRole role) {
    return columns.role(column) == role;
  }

  private boolean numbersSteps(int column) {
    Heading heading = columns.heading(column);
    boolean headed =
        has(column, ColumnRole.STEP)
            || heading
                    .cell()
                    .text()
                    .matches("(?iu)order|position|pos\\.?|activity|reihenfolge|порядок")
                && (columns.has(ColumnRole.PRODUCT) || columns.has(ColumnRole.ROUTE));
    return headed && body.holds(column, cell -> STEP_NUMBER.matcher(cell.text()).matches());
  }

  /** The column of declared names, or else the one that is most plainly headed as machines. */
  private Optional<Integer> machine(List<Integer> steps) {
    List<Integer> headed = new ArrayList<>(columns.of(ColumnRole.OBJECT));
    headed.addAll(
        columns.where(
            column ->
                has(column, ColumnRole.ID) && columns.heading(column).mentions(ColumnRole.OBJECT)));
    List<Integer> others =
        columns.where(
            column ->
                !steps.contains(column)
                    && !has(column, ColumnRole.PRODUCT)
                    && !has(column, ColumnRole.IGNORED)
                    && body.holdsText(column));
    return Stream.of(
            headed.stream().filter(column -> columns.heading(column).rank() == Heading.STATED),
            headed.stream().filter(body::holdsKnownNames),
            others.stream().filter(body::holdsKnownNames),
            headed.stream(),
            others.stream().filter(column -> has(column, ColumnRole.STEP)))
        .flatMap(Function.identity())
        .findFirst();
  }

  /** Whether equal values stand under each other, as the rows of one product do. */
  private boolean comesInRuns(int column) {
    List<String> values = filledDown(column);
    long changes =
        IntStream.range(1, values.size())
            .filter(row -> !values.get(row).equals(values.get(row - 1)))
            .count();
    return !values.isEmpty() && !values.get(0).isEmpty() && 2 * changes < values.size();
  }

  /** Whether no two rows agree in both columns. */
  private boolean isKey(int one, int other) {
    return distinctPairs(one, other) == body.end() - body.first();
  }

  private long distinctPairs(int one, int other) {
    List<String> ones = filledDown(one);
    List<String> others = filledDown(other);
    return IntStream.range(0, ones.size())
        .mapToObj(row -> List.of(ones.get(row), others.get(row)))
        .distinct()
        .count();
  }

  private List<String> filledDown(int column) {
    List<String> values = new ArrayList<>();
    for (int row = body.first(); row < body.end(); row++) {
      Cell cell = body.sheet().cell(row, column);
      values.add(cell.isEmpty() && !values.isEmpty() ? values.get(values.size() - 1) : cell.text());
    }
    return values;
  }

  /** A column that the table lacks is -1. */
  private Optional<FoundTable> table(int product, int step, int machine) throws ImportException {
    boolean guessed =
        !has(machine, ColumnRole.OBJECT)
            && !has(machine, ColumnRole.ID)
            && !body.holdsKnownNames(machine);
    Map<ColumnRole, Integer> chosen =
        Map.of(ColumnRole.NAME, product, ColumnRole.STEP, step, ColumnRole.OBJECT, machine);
    chosen.keySet().forEach(role -> columns.reassign(role, ColumnRole.ID));
    chosen.forEach(
        (role, column) -> {
          if (column >= 0) {
            columns.assign(column, role);
          }
        });
    if (guessed) {
      columns.assign(machine, null);
      columns.infer(machine, ColumnRole.OBJECT);
    }
    RouteShape.chooseQuantity(columns);
    List<Integer> numbers = columns.unexplainedNumbers();
    // A quantity is the same in each step of a product, which a time seldom is.
    if (numbers.size() == 1
        && distinctPairs(product, numbers.get(0)) == distinctPairs(product, -1)) {
      columns.inferAmount(ColumnRole.QUANTITY);
    }
    return columns.as(TableKind.OPERATIONS);
  }
}
