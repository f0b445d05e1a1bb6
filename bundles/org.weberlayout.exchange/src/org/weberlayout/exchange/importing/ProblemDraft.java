package org.weberlayout.exchange.importing;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.weberlayout.core.model.Anchor;
import org.weberlayout.core.model.Area;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Line;
import org.weberlayout.core.model.LineZone;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Objective;
import org.weberlayout.core.model.Rectangle;
import org.weberlayout.core.model.Rule;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.core.text.Limits;
import org.weberlayout.exchange.sheet.Cell;
import org.weberlayout.exchange.sheet.CellBudget;
import org.weberlayout.exchange.sheet.CellText;
import org.weberlayout.exchange.sheet.ImportException;
import org.weberlayout.exchange.sheet.ImportSetting;
import org.weberlayout.exchange.sheet.Marks;
import org.weberlayout.exchange.sheet.Numeral;
import org.weberlayout.exchange.sheet.RatingLetter;
import org.weberlayout.exchange.sheet.Sheet;
import org.weberlayout.exchange.site.SiteFormat;
import org.weberlayout.exchange.text.Flow;

/** The problem as far as it has been read, and the tools that all readers of tables share. */
final class ProblemDraft {
  final ImportOptions options;
  final Account account;
  final Catalog catalog = new Catalog();
  final CellValues values;
  final Lengths measures;

  String name;
  SiteFormat format = SiteFormat.LINES;

  /** Whether a table of settings names the kind of site, as that of an export does. */
  boolean siteStated;

  /** The names that the flows and rules use. */
  Mentions mentions = new Mentions(List.of());

  Optional<Hall> hall = Optional.empty();

  /** By folded name, the quantity of each product that a table of demands lists. */
  final Map<String, BigDecimal> demands = new HashMap<>();

  /** The demand of each point that has one. */
  final Map<String, BigDecimal> customers = new LinkedHashMap<>();

  private final Set<Set<String>> keptApart = new HashSet<>();

  Objective objective = Objective.TOTAL;
  BigDecimal clearance = BigDecimal.ZERO;
  Optional<Rectangle> bounds = Optional.empty();

  /** Where no table gives lines, the name of the one to be made; null until one is needed. */
  String madeLine;

  final List<Line> lines = new ArrayList<>();
  final List<LineZone> zones = new ArrayList<>();
  final List<Area> planeZones = new ArrayList<>();
  final List<Area> regions = new ArrayList<>();
  final List<Anchor> points = new ArrayList<>();
  final List<LayoutObject> objects = new ArrayList<>();
  final Map<String, Location> locations = new LinkedHashMap<>();
  final List<Flow> flows = new ArrayList<>();
  final List<Rule> rules = new ArrayList<>();
  private final Set<String> objectNames = new HashSet<>();

  ProblemDraft(ImportOptions options, List<Sheet> sheets, Account account) {
    this.options = options;
    this.account = account;
    name = options.name();
    values = new CellValues(new DecimalMarks(sheets, options.decimalMark(), account));
    measures = new Lengths(values, account);
  }

  /** Refuses the cell that would add one more to a full count. */
  static void requireRoom(Cell cell, int count, int most, String what) throws ImportException {
    if (count >= most) {
      throw cell.refusal("this is " + CellBudget.over(most, what));
    }
  }

  void add(LayoutObject object) {
    objects.add(object);
    objectNames.add(object.name());
  }

  boolean isObject(String thing) {
    return objectNames.contains(thing);
  }

  /** The cell is where the rule is stated. A zone or a point may come first in any rule. */
  void add(Cell cell, Rule rule) throws ImportException {
    requireRoom(cell, rules.size(), Limits.RULES, "rules");
    boolean first = isObject(rule.first());
    boolean second = isObject(rule.second());
    if (rule.kind().needsSizedObjects() && !(first && second && format.hasSizes())) {
      throw cell.refusal("this rule is for objects with a size, not for zones or points");
    }
    if (!first && !second) {
      throw cell.refusal("a rule needs an object, but these are both fixed");
    }
    boolean inOrder = first || rule.kind() == Rule.Kind.BEFORE;
    rules.add(inOrder ? rule : new Rule(rule.kind(), rule.second(), rule.first(), rule.distance()));
  }

  /** The worth of a letter, or else the cell's number. */
  BigDecimal rating(Cell cell) throws ImportException {
    Optional<RatingLetter> letter = RatingLetter.of(cell);
    if (letter.isEmpty()
        && !Marks.isBlank(cell)
        && cell.kind() == Cell.Kind.TEXT
        && Numeral.of(cell) == null) {
      throw cell.refusal(cell.quoted() + " is not a rating; these are A, E, I, O, U and X");
    }
    return letter.isPresent()
        ? options.ratings().weights().get(letter.get())
        : values.signed(cell, "a rating");
  }

  /** A number, or a capital X, which keeps a pair apart even among numbers. */
  BigDecimal weight(Cell cell) throws ImportException {
    return cell.text().equals(RatingLetter.X.name())
        ? rating(cell)
        : values.signed(cell, "a weight");
  }

  /** For a pair whose rating in the cell is negative. */
  void keepApart(Cell cell, String one, String other) throws ImportException {
    String pair = CellText.quote(one) + " and " + CellText.quote(other);
    BigDecimal gap =
        options
            .ratings()
            .keepApart()
            .orElseThrow(
                () ->
                    new ImportException(
                        cell.place(),
                        cell.quoted()
                            + " is a negative rating, so "
                            + pair
                            + " are to be kept apart, but nothing says how far",
                        ImportSetting.KEEP_APART));
    if ((isObject(one) || isObject(other)) && keptApart.add(Set.of(one, other))) {
      add(cell, Rule.atLeast(one, other, gap));
      account.note(
          cell.sheet(), "pairs with a negative rating are kept " + Decimals.plain(gap) + " apart");
    }
  }

  /** Whether the row gives the hall's size, and so nothing else. */
  boolean isHall(Sheet sheet, int row) {
    return hall.filter(found -> found.isIn(sheet, row)).isPresent();
  }

  /** The size that the person gave for all that are missing; without it, this is refused. */
  BigDecimal stated(Cell cell, String refusal, ImportSetting remedy) throws ImportException {
    BigDecimal size =
        options.length().orElseThrow(() -> new ImportException(cell.place(), refusal, remedy));
    account.note(cell.sheet(), "missing sizes are " + size.toPlainString());
    return size;
  }

  /** The line that the text names. Without a table of lines, the first name is the made line's. */
  String line(Cell cell, String text) throws ImportException {
    if (lines.isEmpty() && madeLine == null) {
      madeLine = catalog.declareLike(text, Catalog.Sort.LINE);
    }
    if (lines.isEmpty() && !catalog.knows(text, Catalog.Sort.LINE)) {
      throw cell.refusal(
          "several lines are named, so add a table of them with the columns line and length");
    }
    return catalog.find(cell, text, Catalog.Sort.LINE);
  }

  /** The line that the cell names for the thing, or else the only one. */
  String lineOf(Cell thing, Cell line) throws ImportException {
    if (!Marks.isBlank(line)) {
      return line(line, line.text());
    }
    if (lines.size() > 1) {
      throw thing.refusal(
          "there are several lines, so a column \"line\" must say where " + thing.quoted() + " is");
    }
    return lines.isEmpty() ? madeLine() : lines.get(0).name();
  }

  String madeLine() {
    if (madeLine == null) {
      madeLine = catalog.declareLike("Line", Catalog.Sort.LINE);
    }
    return madeLine;
  }

  Optional<Line> givenLine(String lineName) {
    return lines.stream().filter(line -> line.name().equals(lineName)).findFirst();
  }
}
