package org.weberlayout.exchange.shape;

import java.util.List;
import java.util.Optional;
import org.weberlayout.exchange.sheet.ImportException;
import org.weberlayout.exchange.sheet.LengthUnit;
import org.weberlayout.exchange.sheet.Marks;

/** Tells what a table lists from its content, where its header is missing or in unknown words. */
final class BodyShape {
  private final TableColumns columns;
  private final Sample body;
  private final ColumnRole subject;
  private final HeaderShape roles;

  BodyShape(TableColumns columns, ColumnRole subject) {
    this.columns = columns;
    this.subject = subject;
    body = columns.body();
    roles = new HeaderShape(columns, subject);
  }

  Optional<FoundTable> recognise() throws ImportException {
    List<Integer> texts =
        columns.where(
            column ->
                body.holdsText(column)
                    && !columns.heading(column).isForeign()
                    && columns.role(column) != ColumnRole.IGNORED);
    if (columns.isStated(ColumnRole.FROM) && columns.isStated(ColumnRole.TO)) {
      return roles.links();
    }
    List<Integer> numbers = columns.where(body::holdsNumbers);
    List<Integer> known =
        texts.stream()
            .filter(
                column ->
                    body.holdsKnownNames(column)
                        && !body.holdsRatings(column)
                        && columns.role(column) != ColumnRole.RATING)
            .toList();
    if (known.size() > 1) {
      // One row of names is more likely a chart that has lost its rows.
      boolean lone = numbers.isEmpty() && body.end() - body.first() == 1;
      return lone ? Optional.empty() : flows(known, texts, numbers);
    }
    if (texts.isEmpty() && numbers.size() == 3 && body.holdsKnownNames(numbers.get(0))) {
      return body.holdsKnownNames(numbers.get(1))
          ? flows(numbers.subList(0, 2), texts, numbers.subList(2, 3))
          : Optional.empty();
    }
    if (texts.isEmpty() && numbers.size() == 2 && canName(numbers.get(0))) {
      return things(numbers.get(0), List.of(), numbers.subList(1, 2));
    }
    if (texts.isEmpty()) {
      return Optional.empty();
    }
    int name = texts.stream().filter(this::isHeadedAsName).findFirst().orElse(texts.get(0));
    return things(name, texts.stream().filter(column -> column != name).toList(), numbers);
  }

  private boolean canName(int numbers) {
    return !columns.heading(numbers).isForeign()
        && body.column(numbers).stream().noneMatch(Marks::isFraction);
  }

  private boolean isHeadedAsName(int column) {
    ColumnRole role = columns.role(column);
    return role != null && role.isName();
  }

  private Optional<FoundTable> flows(
      List<Integer> names, List<Integer> texts, List<Integer> numbers) throws ImportException {
    boolean amountFirst = !numbers.isEmpty() && numbers.get(0) < names.get(0);
    if (names.size() == 2 && !amountFirst) {
      columns.infer(names.get(0), ColumnRole.FROM);
      columns.infer(names.get(1), ColumnRole.TO);
      return roles.links();
    }
    names.forEach(column -> columns.infer(column, ColumnRole.STEP));
    if (!texts.isEmpty() && texts.get(0) < names.get(0) && !columns.has(ColumnRole.PRODUCT)) {
      columns.infer(texts.get(0), ColumnRole.PRODUCT);
    }
    int last = names.get(names.size() - 1);
    return new RouteShape(columns)
        .routes(
            columns.where(
                column ->
                    names.contains(column)
                        || column > names.get(0) && column < last && texts.contains(column)));
  }

  private Optional<FoundTable> things(int name, List<Integer> otherTexts, List<Integer> numbers)
      throws ImportException {
    boolean headed =
        columns.has(ColumnRole.LENGTH)
            || isHeadedAsName(name) && columns.heading(name).role() != ColumnRole.PRODUCT;
    if (subject == ColumnRole.ZONE && numbers.size() == 2 && otherTexts.size() <= 1) {
      otherTexts.forEach(column -> columns.infer(column, ColumnRole.LINE));
      return declare(TableKind.ZONES, name, numbers, ColumnRole.FROM, ColumnRole.TO);
    }
    if (!otherTexts.isEmpty() && !headed) {
      return Optional.empty();
    }
    if (subject == ColumnRole.POINT && numbers.size() == 2) {
      return declare(TableKind.POINTS, name, numbers, ColumnRole.X, ColumnRole.Y);
    }
    if (subject == ColumnRole.LINE && !numbers.isEmpty() && numbers.size() <= 2) {
      return declare(TableKind.LINES, name, numbers, ColumnRole.LENGTH, ColumnRole.Y);
    }
    List<Integer> measures =
        columns.unexplainedNumbers().stream()
            .filter(column -> column != name && mayBeLength(columns.heading(column)))
            .toList();
    boolean sized = columns.has(ColumnRole.AREA) || columns.has(ColumnRole.WIDTH);
    if (columns.has(ColumnRole.LENGTH) || sized || headed && measures.isEmpty()) {
      return declare(TableKind.OBJECTS, name, List.of());
    }
    return measures.size() == 1
        ? declare(TableKind.OBJECTS, name, measures, ColumnRole.LENGTH)
        : Optional.empty();
  }

  private static boolean mayBeLength(Heading heading) {
    return heading.unit().isEmpty() || LengthUnit.isKnown(heading.unit());
  }

  private Optional<FoundTable> declare(
      TableKind kind, int name, List<Integer> numbers, ColumnRole... measures)
      throws ImportException {
    columns.infer(name, ColumnRole.NAME);
    for (int index = 0; index < numbers.size(); index++) {
      columns.infer(numbers.get(index), measures[index]);
    }
    return columns.as(kind);
  }
}
