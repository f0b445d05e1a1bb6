package org.weberlayout.sirius.model;

import static org.weberlayout.dsl.layout.LayoutPackage.Literals.AT_ANNOTATION__X;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.AT_ANNOTATION__Y;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.CLEARANCE_STATEMENT__GAP;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.LINE_STATEMENT__LENGTH;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.OBJECT_STATEMENT__LENGTH;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.OBJECT_STATEMENT__LINES;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.OBJECT_STATEMENT__WIDTH;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.UNIT_STATEMENT__LABEL;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.ZONE_STATEMENT__END;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.ZONE_STATEMENT__START;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Rule;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.core.text.Names;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.edit.EditRefusedException;
import org.weberlayout.dsl.edit.Edits;
import org.weberlayout.dsl.rewrite.ObjectEdits;
import org.weberlayout.dsl.rewrite.ParsedStatement;
import org.weberlayout.dsl.rewrite.PropertyEdits;
import org.weberlayout.dsl.rewrite.RuleEdits;
import org.weberlayout.dsl.rewrite.StatementIndex;
import org.weberlayout.dsl.rewrite.WeightEdits;

/** The properties of each kind of element: what they show, and the edit that setting one means. */
public final class ElementProperties {
  private static final List<String> CORNERS = List.of("left", "bottom", "right", "top");
  private static final List<String> CENTRE = List.of("x", "y");

  private final Snapshot snapshot;
  private final StatementIndex statements;
  private final EObject element;

  public ElementProperties(Snapshot snapshot, EObject element) {
    this.snapshot = snapshot;
    this.element = element;
    statements = snapshot.statements();
  }

  /** The values that the text gives, by feature, other than the name. */
  Map<String, Object> read() {
    Map<String, Object> values = new HashMap<>();
    if (ElementKind.of(element) == ElementKind.PLAN) {
      values.put(
          "unit",
          statements.first("unit").flatMap(unit -> unit.word(UNIT_STATEMENT__LABEL)).orElse(""));
      values.put(
          "clearance",
          spell(
              statements.first("clearance").flatMap(gap -> gap.number(CLEARANCE_STATEMENT__GAP))));
    }
    snapshot.statementOf(element).ifPresent(statement -> read(statement, values));
    return values;
  }

  private void read(ParsedStatement statement, Map<String, Object> values) {
    List<BigDecimal> coordinates = statement.coordinates();
    for (int index = 0; index < coordinates.size(); index++) {
      values.put(coordinateNames().get(index), Decimals.plain(coordinates.get(index)));
    }
    if (statement.is("line")) {
      values.put("length", spell(statement.number(LINE_STATEMENT__LENGTH)));
      values.put("y", Decimals.plain(StatementIndex.heightOf(statement)));
    } else if (statement.is("object")) {
      values.put("length", spell(statement.number(OBJECT_STATEMENT__LENGTH)));
      values.put("width", spell(statement.number(OBJECT_STATEMENT__WIDTH)));
      values.put(
          "allowedLines",
          statement.words(OBJECT_STATEMENT__LINES).stream()
              .map(Names::spell)
              .collect(Collectors.joining(", ")));
      values.put("allowedRegions", values.get("allowedLines"));
      values.put("rotatable", statement.has("rotatable"));
      values.put("turned", statements.locationOf(statement).filter(Location::isTurned).isPresent());
      values.put("x", spell(statement.number(AT_ANNOTATION__X)));
      values.put("y", spell(statement.number(AT_ANNOTATION__Y)));
      values.put("pinned", statement.has("pinned"));
    }
    values.put("from", spell(statement.number(ZONE_STATEMENT__START)));
    values.put("to", spell(statement.number(ZONE_STATEMENT__END)));
    values.put("line", statements.lineOf(statement).map(ParsedStatement::name).orElse(""));
    values.keySet().removeIf(feature -> !Elements.has(element, feature));
  }

  /** The text in which the feature, other than the name, has the element's present value. */
  public LayoutDocument write(String feature) throws EditRefusedException {
    ElementKind kind = ElementKind.of(element);
    if (kind == ElementKind.PLAN) {
      Optional<String> value =
          "unit".equals(feature)
              ? word(feature).map(Names::spell)
              : optionalNumber(feature).map(Decimals::plain);
      return PropertyEdits.setting(statements, feature, value).after();
    }
    if (kind == ElementKind.LINK) {
      List<String> ends = Elements.names(element);
      return new WeightEdits(snapshot.flows(), ends.get(0), ends.get(1))
          .setWeight(number("weight"))
          .after();
    }
    if (kind.isRule()) {
      Rule rule = snapshot.rules().of(element).orElseThrow();
      return RuleEdits.setDistance(statements, rule, number("distance")).after();
    }
    ParsedStatement statement = snapshot.statementOf(element).orElseThrow();
    return switch (kind) {
      case LINE ->
          PropertyEdits.line(
                  statements,
                  statement,
                  number("length"),
                  optionalNumber("y").orElse(BigDecimal.ZERO))
              .after();
      case LINE_ZONE ->
          PropertyEdits.zone(statements, statement, line().name(), number("from"), number("to"))
              .after();
      case LINE_OBJECT, PLANE_OBJECT, FLOOR_OBJECT -> writeObject(statement, feature);
      default -> {
        List<BigDecimal> coordinates = new ArrayList<>();
        for (String name : coordinateNames()) {
          coordinates.add(number(name));
        }
        yield PropertyEdits.coordinates(statements, statement, coordinates).after();
      }
    };
  }

  private LayoutDocument writeObject(ParsedStatement object, String feature)
      throws EditRefusedException {
    LayoutDocument document = statements.document();
    return switch (feature) {
      case "pinned" ->
          Edits.setPinned(document, object.name(), (Boolean) Elements.get(element, feature))
              .after();
      case "length", "width" ->
          PropertyEdits.size(statements, object, number("length"), optionalNumber("width")).after();
      case "turned" -> ObjectEdits.turn(statements, object.name()).after();
      case "rotatable" ->
          ObjectEdits.setRotatable(
                  statements, object.name(), (Boolean) Elements.get(element, feature))
              .after();
      case "allowedLines", "allowedRegions" ->
          PropertyEdits.allowedLines(statements, object, word(feature).orElse("")).after();
      default ->
          (word(feature).isEmpty()
                  ? Edits.unplace(document, object.name())
                  : Edits.move(document, object.name(), location()))
              .after();
    };
  }

  /** One property places an object that was in the tray; the others start at the origin. */
  private Location location() throws EditRefusedException {
    Optional<BigDecimal> x = optionalNumber("x");
    if (!Elements.has(element, "line")) {
      boolean turned = Elements.has(element, "turned") && (Boolean) Elements.get(element, "turned");
      return Location.at(x.orElse(BigDecimal.ZERO), optionalNumber("y").orElse(BigDecimal.ZERO))
          .withAngle(turned ? Location.TURNED : 0);
    }
    return StatementIndex.on(line(), x.isPresent() ? x.get() : Decimals.half(number("length")));
  }

  private ParsedStatement line() throws EditRefusedException {
    Optional<String> name = word("line");
    return statements.lines().stream()
        .filter(line -> name.isEmpty() || line.name().equals(name.get()))
        .findFirst()
        .orElseThrow(
            () ->
                new EditRefusedException(
                    "there is no line " + name.map(Names::spell).orElse("yet")));
  }

  private List<String> coordinateNames() {
    return ElementKind.of(element) == ElementKind.POINT ? CENTRE : CORNERS;
  }

  private Optional<String> word(String feature) {
    return Optional.ofNullable((String) Elements.get(element, feature))
        .map(String::strip)
        .filter(text -> !text.isEmpty());
  }

  private BigDecimal number(String feature) throws EditRefusedException {
    return PropertyEdits.parse(word(feature).orElse(""));
  }

  private Optional<BigDecimal> optionalNumber(String feature) throws EditRefusedException {
    return word(feature).isEmpty() ? Optional.empty() : Optional.of(number(feature));
  }

  private static String spell(Optional<BigDecimal> number) {
    return number.map(Decimals::plain).orElse("");
  }
}
