package org.weberlayout.dsl.validation;

import static org.weberlayout.dsl.layout.LayoutPackage.Literals.NAMED_STATEMENT__NAME;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.weberlayout.core.text.Names;
import org.weberlayout.dsl.layout.LineStatement;
import org.weberlayout.dsl.layout.NamedStatement;
import org.weberlayout.dsl.layout.ObjectStatement;
import org.weberlayout.dsl.layout.PointStatement;
import org.weberlayout.dsl.layout.RegionStatement;
import org.weberlayout.dsl.layout.ZoneStatement;
import org.weberlayout.dsl.syntax.Nodes;
import org.weberlayout.dsl.text.Code;
import org.weberlayout.dsl.text.Severity;
import org.weberlayout.dsl.text.Span;

/** The file's one namespace: finds duplicate and unknown names. */
final class NameValidator {
  /** Each suggestion compares the name with all others, so their work is rationed. */
  private static final int SUGGESTED_CHARACTERS = 1_000;

  private final Findings findings;
  private final Map<String, NamedStatement> things = new LinkedHashMap<>();
  private final Map<String, Span> routes = new HashMap<>();
  private int suggestedCharacters;

  NameValidator(Findings findings) {
    this.findings = findings;
  }

  void declare(NamedStatement statement) {
    NamedStatement first = things.putIfAbsent(statement.getName(), statement);
    if (first != null) {
      duplicate(statement.getName(), place(first), place(statement));
    } else if (statement.getName().isEmpty()) {
      findings.error(Code.EMPTY_NAME, () -> place(statement), "a name cannot be empty");
    }
  }

  /** Routes are many and nothing refers to them, so only their places are kept. */
  void declareRoute(String name, Span place) {
    NamedStatement thing = things.get(name);
    Span other = thing == null ? routes.putIfAbsent(name, place) : place(thing);
    if (other != null) {
      boolean earlier = other.offset() < place.offset();
      duplicate(name, earlier ? other : place, earlier ? place : other);
    }
  }

  static Span place(NamedStatement statement) {
    return Nodes.span(statement, NAMED_STATEMENT__NAME);
  }

  NamedStatement named(String name) {
    return things.get(name);
  }

  boolean isObject(String name) {
    return things.get(name) instanceof ObjectStatement;
  }

  boolean checkLine(String name, Severity severity, Supplier<Span> place) {
    return check(name, LineStatement.class::isInstance, "line", severity, place);
  }

  boolean checkRegion(String name, Supplier<Span> place) {
    return check(name, RegionStatement.class::isInstance, "region", Severity.ERROR, place);
  }

  boolean checkObject(String name, Supplier<Span> place) {
    return check(name, ObjectStatement.class::isInstance, "object", Severity.ERROR, place);
  }

  boolean checkLinkEnd(String name, Supplier<Span> place) {
    return check(name, NameValidator::isLinkEnd, "object, zone or point", Severity.ERROR, place);
  }

  private boolean check(
      String name,
      Predicate<NamedStatement> fits,
      String wanted,
      Severity severity,
      Supplier<Span> place) {
    NamedStatement thing = things.get(name);
    if (thing != null && fits.test(thing)) {
      return true;
    }
    if (thing != null || routes.containsKey(name)) {
      String article = wanted.startsWith("o") ? "an " : "a ";
      String message = Names.spell(name) + " is " + kind(thing) + ", not " + article + wanted;
      findings.report(severity, Code.WRONG_KIND, place, message);
    } else {
      String message = "no " + wanted + " is named " + Names.spell(name) + suggestion(name, fits);
      findings.report(severity, Code.UNKNOWN_NAME, place, message);
    }
    return false;
  }

  private String suggestion(String name, Predicate<NamedStatement> fits) {
    if (suggestedCharacters > SUGGESTED_CHARACTERS) {
      return "";
    }
    suggestedCharacters += name.length();
    List<String> known =
        things.values().stream().filter(fits).map(NamedStatement::getName).toList();
    return Names.nearest(name, known)
        .map(nearest -> "; did you mean " + Names.spell(nearest) + "?")
        .orElse("");
  }

  private void duplicate(String name, Span first, Span second) {
    String message =
        "the name " + Names.spell(name) + " is already used on line " + findings.line(first);
    findings.error(Code.DUPLICATE_NAME, () -> second, message);
  }

  private static boolean isLinkEnd(NamedStatement thing) {
    return thing instanceof ObjectStatement
        || thing instanceof ZoneStatement
        || thing instanceof PointStatement;
  }

  private static String kind(NamedStatement thing) {
    if (thing instanceof ObjectStatement) {
      return "an object";
    } else if (thing instanceof LineStatement) {
      return "a line";
    } else if (thing instanceof ZoneStatement) {
      return "a zone";
    } else if (thing instanceof PointStatement) {
      return "a point";
    }
    return thing instanceof RegionStatement ? "a region" : "a route";
  }
}
