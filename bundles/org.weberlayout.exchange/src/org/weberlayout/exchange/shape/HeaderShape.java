package org.weberlayout.exchange.shape;

import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.weberlayout.exchange.sheet.ImportException;
import org.weberlayout.exchange.sheet.RatingLetter;
import org.weberlayout.exchange.sheet.RuleWords;

/** Tells what a table lists from the roles of its columns. */
final class HeaderShape {
  private static final Set<ColumnRole> NAMING =
      EnumSet.of(
          ColumnRole.OBJECT, ColumnRole.NAME, ColumnRole.FROM, ColumnRole.TO, ColumnRole.OTHER);

  private static final Set<ColumnRole> SECOND = EnumSet.of(ColumnRole.TO, ColumnRole.OTHER);

  private final TableColumns columns;
  private final Sample body;
  private final ColumnRole subject;

  /** The subject is what the table's title says that it lists; null if it does not say. */
  HeaderShape(TableColumns columns, ColumnRole subject) {
    this.columns = columns;
    this.subject = subject;
    body = columns.body();
  }

  Optional<FoundTable> recognise() throws ImportException {
    if (columns.has(ColumnRole.RESULT, ColumnRole.VALUE)
        || columns.has(ColumnRole.BLOCK, ColumnRole.LINE, ColumnRole.FROM, ColumnRole.TO)) {
      return columns.as(TableKind.DERIVED);
    }
    if (columns.has(ColumnRole.SETTING, ColumnRole.VALUE)) {
      return columns.as(TableKind.SETTINGS);
    }
    if (columns.has(ColumnRole.RULE)
        && body.holds(
            columns.of(ColumnRole.RULE).get(0), cell -> RuleWords.kindOf(cell).isPresent())) {
      return rules();
    }
    if (columns.has(ColumnRole.X1, ColumnRole.Y1, ColumnRole.X2, ColumnRole.Y2)) {
      return isAbout(ColumnRole.REGION)
          ? named(TableKind.REGIONS, ColumnRole.REGION)
          : named(TableKind.PLANE_ZONES, ColumnRole.ZONE);
    }
    if (columns.has(ColumnRole.X, ColumnRole.Y)
        && !isAbout(ColumnRole.ZONE)
        && !holdsNames(ColumnRole.FROM)) {
      return things();
    }
    if (listsZones()) {
      return named(TableKind.ZONES, ColumnRole.ZONE);
    }
    if (columns.has(ColumnRole.FROM, ColumnRole.TO) && !listsPlacedObjects()) {
      return columns.has(ColumnRole.CLEARANCE) && !columns.hasAmount() ? rules() : links();
    }
    return withoutEnds();
  }

  /** For a table that has no columns from and to. */
  private Optional<FoundTable> withoutEnds() throws ImportException {
    List<Integer> pair = columns.of(ColumnRole.OBJECT).stream().sorted().toList();
    if (pair.isEmpty() && columns.of(ColumnRole.RATING).stream().anyMatch(body::holdsRatings)) {
      pair =
          columns.where(
              column -> column < columns.of(ColumnRole.RATING).get(0) && body.holdsText(column));
    }
    if (pair.size() == 2 && columns.has(ColumnRole.RATING) && !columns.has(ColumnRole.LENGTH)) {
      columns.assign(pair.get(0), ColumnRole.FROM);
      columns.assign(pair.get(1), ColumnRole.TO);
      return links();
    }
    boolean measured = columns.has(ColumnRole.LENGTH) || columns.has(ColumnRole.X, ColumnRole.Y);
    Optional<FoundTable> routes = measured ? Optional.empty() : new RouteShape(columns).recognise();
    return routes.isPresent() ? routes : things();
  }

  private boolean isAbout(ColumnRole role) {
    return columns.has(role) || subject == role;
  }

  private boolean holdsNames(ColumnRole role) {
    return columns.of(role).stream().anyMatch(body::holdsText);
  }

  private boolean listsPlacedObjects() {
    return columns.has(ColumnRole.OBJECT, ColumnRole.LENGTH)
        && body.holdsNumbers(columns.of(ColumnRole.FROM).get(0));
  }

  private boolean listsZones() {
    if (!columns.has(ColumnRole.FROM) || body.holdsText(columns.of(ColumnRole.FROM).get(0))) {
      return false;
    }
    return isAbout(ColumnRole.ZONE)
            && (columns.has(ColumnRole.TO) || columns.has(ColumnRole.LENGTH))
        || columns.has(ColumnRole.TO)
            && !columns.hasAmount()
            && !columns.has(ColumnRole.OBJECT)
            && (columns.has(ColumnRole.NAME) || columns.has(ColumnRole.LINE));
  }

  /**
   * The two things of a rule are in the columns that can name things, in the order of their
   * headings.
   */
  private Optional<FoundTable> rules() throws ImportException {
    List<Integer> ends = columns.where(column -> NAMING.contains(columns.role(column)));
    if (ends.size() < 2) {
      ends =
          columns.where(
              column ->
                  NAMING.contains(columns.role(column))
                      || columns.role(column) == null && body.holdsKnownNames(column));
    }
    ends =
        ends.stream()
            .sorted(
                Comparator.comparing((Integer column) -> SECOND.contains(columns.role(column)))
                    .thenComparing(column -> columns.heading(column).number()))
            .toList();
    for (int end = 0;
        end < Math.min(2, ends.size()) && !columns.has(ColumnRole.FROM, ColumnRole.TO);
        end++) {
      columns.assign(ends.get(end), end == 0 ? ColumnRole.FROM : ColumnRole.TO);
    }
    columns.choose(
        ColumnRole.DISTANCE, ColumnRole.DISTANCE, ColumnRole.CLEARANCE, ColumnRole.VALUE);
    columns.inferAmount(ColumnRole.DISTANCE);
    return columns.as(TableKind.RULES);
  }

  private Optional<FoundTable> things() throws ImportException {
    if (columns.has(ColumnRole.LENGTH) && listsLines()) {
      return named(TableKind.LINES, ColumnRole.LINE);
    }
    if (columns.has(ColumnRole.X, ColumnRole.Y)) {
      Optional<FoundTable> points = located();
      if (points.isPresent()) {
        return points;
      }
    } else if (columns.has(ColumnRole.LATITUDE)
        && columns.of(ColumnRole.LENGTH).stream()
            .allMatch(column -> columns.heading(column).cell().text().matches("(?i)longitud.*"))) {
      throw columns
          .heading(ColumnRole.LATITUDE)
          .cell()
          .refusal(
              "latitude and longitude are degrees, and a degree east is shorter than a degree north, so distances would be wrong;"
                  + " convert them to x and y in a map projection, such as UTM");
    }
    if (columns.hasName()
        && (columns.has(ColumnRole.LENGTH)
            || columns.has(ColumnRole.X, ColumnRole.Y)
            || columns.has(ColumnRole.WIDTH, ColumnRole.HEIGHT))) {
      return named(TableKind.OBJECTS, ColumnRole.OBJECT);
    }
    if (columns.has(ColumnRole.HALL, ColumnRole.LENGTH, ColumnRole.WIDTH)) {
      return named(TableKind.OBJECTS, ColumnRole.HALL);
    }
    boolean items =
        columns.of(ColumnRole.NAME).stream()
            .anyMatch(column -> columns.heading(column).cell().text().matches("(?i)item.*"));
    if (columns.has(ColumnRole.QUANTITY)
        && !columns.has(ColumnRole.OBJECT)
        && (columns.has(ColumnRole.PRODUCT) || items)
        && body.holdsNumbers(columns.of(ColumnRole.QUANTITY).get(0))) {
      columns.choose(ColumnRole.NAME, ColumnRole.PRODUCT, ColumnRole.NAME);
      return columns.as(TableKind.DEMANDS);
    }
    return Optional.empty();
  }

  /** Things with an x and a y are points, unless they have sizes or can move. */
  private Optional<FoundTable> located() throws ImportException {
    if (columns.has(ColumnRole.LENGTH) || columns.has(ColumnRole.WIDTH)) {
      if (subject == ColumnRole.ZONE || columns.has(ColumnRole.ZONE) && !columns.hasName()) {
        throw columns
            .heading(ColumnRole.X)
            .cell()
            .refusal(
                "x and y may be a zone's corner or its centre; give two corners as x1, y1, x2 and y2");
      }
      return Optional.empty();
    }
    if (!columns.hasName() && !columns.has(ColumnRole.POINT)) {
      columns.where(body::holdsText).stream()
          .filter(column -> columns.role(column) == null)
          .findFirst()
          .ifPresent(column -> columns.assign(column, ColumnRole.NAME));
      if (columns.unexplainedNumbers().size() == 1 && !columns.hasAmount()) {
        columns.inferAmount(ColumnRole.QUANTITY);
      }
    }
    boolean customers = columns.hasAmount() && !columns.has(ColumnRole.PINNED);
    boolean movable = columns.has(ColumnRole.OBJECT) || columns.has(ColumnRole.PINNED);
    if (!customers
        && !columns.has(ColumnRole.POINT)
        && !(columns.hasName() && (!movable || subject == ColumnRole.POINT))) {
      return Optional.empty();
    }
    columns.reassign(ColumnRole.WEIGHT, ColumnRole.QUANTITY);
    return named(
        TableKind.POINTS, columns.has(ColumnRole.POINT) ? ColumnRole.POINT : ColumnRole.OBJECT);
  }

  private boolean listsLines() {
    if (columns.has(ColumnRole.OBJECT) || columns.has(ColumnRole.X)) {
      return false;
    }
    return columns.has(ColumnRole.LINE)
        ? !columns.hasName() || subject == ColumnRole.LINE
        : columns.hasName() && (subject == ColumnRole.LINE || columns.has(ColumnRole.Y));
  }

  Optional<FoundTable> named(TableKind kind, ColumnRole thing) throws ImportException {
    // A column such as "machine type" names the things only where no other does.
    boolean plain = columns.has(thing) && columns.heading(thing).rank() < Heading.LOOSE;
    List<Integer> names = columns.of(ColumnRole.NAME);
    boolean group =
        plain
            && !names.isEmpty()
            && body.repeats(columns.of(thing).get(0))
            && !body.repeats(names.get(0));
    if (plain && !group && !columns.isStated(ColumnRole.NAME)) {
      columns.choose(ColumnRole.NAME, thing);
      // Flows may go by either column.
      names.stream()
          .limit(1)
          .filter(column -> !columns.has(ColumnRole.ID) && !body.repeats(column))
          .forEach(column -> columns.assign(column, ColumnRole.ID));
    } else {
      columns.choose(ColumnRole.NAME, ColumnRole.NAME, thing, ColumnRole.ID);
    }
    return columns.as(kind);
  }

  Optional<FoundTable> links() throws ImportException {
    columns.reassign(ColumnRole.QUANTITY, ColumnRole.WEIGHT);
    for (int column : columns.where(column -> true)) {
      ColumnRole role = columns.role(column);
      boolean open =
          role == ColumnRole.WEIGHT
              || !columns.has(ColumnRole.WEIGHT)
                  && !columns.has(ColumnRole.RATING)
                  && (role == null || role == ColumnRole.VALUE || role == ColumnRole.ID);
      if (open && body.holdsRatings(column)) {
        columns.assign(column, ColumnRole.RATING);
      } else if (role == ColumnRole.RATING
          && !body.holdsNumbers(column)
          && !body.holds(column, cell -> RatingLetter.of(cell).isPresent())) {
        columns.assign(column, null);
      }
    }
    if (columns.has(ColumnRole.WEIGHT, ColumnRole.RATING)) {
      if (columns.isStated(ColumnRole.WEIGHT) == columns.isStated(ColumnRole.RATING)) {
        throw TableColumns.rivalry(
            columns.heading(ColumnRole.WEIGHT),
            columns.heading(ColumnRole.RATING),
            ColumnRole.WEIGHT);
      }
      columns
          .of(columns.isStated(ColumnRole.WEIGHT) ? ColumnRole.RATING : ColumnRole.WEIGHT)
          .forEach(column -> columns.assign(column, ColumnRole.IGNORED));
    }
    if (!columns.has(ColumnRole.RATING)) {
      columns.inferAmount(ColumnRole.WEIGHT);
    }
    return columns.as(TableKind.LINKS);
  }
}
