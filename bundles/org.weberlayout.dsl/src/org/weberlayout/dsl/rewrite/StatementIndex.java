package org.weberlayout.dsl.rewrite;

import static org.weberlayout.dsl.layout.LayoutPackage.Literals.AT_ANNOTATION__ANGLE;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.AT_ANNOTATION__LINE;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.AT_ANNOTATION__X;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.AT_ANNOTATION__Y;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.LINE_STATEMENT__Y;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.NAMED_STATEMENT__NAME;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.ZONE_STATEMENT__LINE;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.ZONE_STATEMENT__START;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.SiteKind;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.edit.EditRefusedException;
import org.weberlayout.dsl.edit.Edits;
import org.weberlayout.dsl.syntax.Phrases;
import org.weberlayout.dsl.syntax.RulePhrase;
import org.weberlayout.dsl.syntax.SiteKinds;
import org.weberlayout.dsl.text.Diagnostic;

/**
 * The statements of a text. Unlike a {@code Problem} it exists for a file with errors of meaning
 * too, so that such a file can be drawn and mended.
 */
public final class StatementIndex {
  private final LayoutDocument document;
  private final List<ParsedStatement> all = new ArrayList<>();
  private final Map<String, ParsedStatement> named = new LinkedHashMap<>();
  private final List<ParsedStatement> lines;
  private final Optional<ParsedStatement> plane;
  private final SiteKind kind;

  /** A text with syntax errors has no statements. */
  public StatementIndex(LayoutDocument document) {
    this.document = document;
    if (!document.hasSyntaxErrors()) {
      Phrases.of(document.text()).forEach(phrase -> all.add(new ParsedStatement(phrase)));
    }
    for (ParsedStatement statement : all) {
      statement.word(NAMED_STATEMENT__NAME).ifPresent(name -> named.putIfAbsent(name, statement));
    }
    lines = declared().stream().filter(statement -> statement.is("line")).toList();
    plane = first("plane");
    kind = SiteKinds.of(all.stream().map(ParsedStatement::phrase).toList());
  }

  public LayoutDocument document() {
    return document;
  }

  public List<ParsedStatement> all(String keyword) {
    return all.stream().filter(statement -> statement.is(keyword)).toList();
  }

  public Optional<ParsedStatement> first(String keyword) {
    return all(keyword).stream().findFirst();
  }

  /** The statements that declare a name; of two with one name, the first. */
  public Collection<ParsedStatement> declared() {
    return named.values();
  }

  public Optional<ParsedStatement> named(String name) {
    return Optional.ofNullable(named.get(name));
  }

  public List<ParsedStatement> lines() {
    return lines;
  }

  public Optional<ParsedStatement> plane() {
    return plane;
  }

  public SiteKind kind() {
    return kind;
  }

  /** One for each pair of each rule statement, but for those that no rule could be made of. */
  public List<StatedRule> rules() {
    List<StatedRule> rules = new ArrayList<>();
    for (RulePhrase statement : rulePhrases()) {
      for (RulePhrase.NamePair pair : statement.pairs()) {
        try {
          rules.add(new StatedRule(statement.rule(pair), new ParsedStatement(statement.phrase())));
        } catch (IllegalArgumentException expected) {
          // A bad distance, or a thing paired with itself: the validator has reported it.
        }
      }
    }
    return rules;
  }

  List<RulePhrase> rulePhrases() {
    return all.stream().flatMap(statement -> RulePhrase.of(statement.phrase()).stream()).toList();
  }

  /** The objects, zones and points. */
  public List<ParsedStatement> ends() {
    return declared().stream()
        .filter(each -> each.is("object") || each.is("zone") || each.is("point"))
        .toList();
  }

  /** The line that a zone or a placed object is on; where none is named, the only one. */
  public Optional<ParsedStatement> lineOf(ParsedStatement statement) {
    boolean isZone = statement.number(ZONE_STATEMENT__START).isPresent();
    if (!isZone && statement.number(AT_ANNOTATION__X).isEmpty()) {
      return Optional.empty();
    }
    Optional<String> name = statement.word(isZone ? ZONE_STATEMENT__LINE : AT_ANNOTATION__LINE);
    if (name.isPresent()) {
      return named(name.get()).filter(line -> line.is("line"));
    }
    return lines.size() == 1 ? Optional.of(lines.get(0)) : Optional.empty();
  }

  /** Where the object's {@code @at} puts it, if that names a place. */
  public Optional<Location> locationOf(ParsedStatement object) {
    Optional<BigDecimal> x = object.number(AT_ANNOTATION__X);
    if (plane.isPresent()) {
      boolean isTurned =
          object
              .number(AT_ANNOTATION__ANGLE)
              .filter(angle -> angle.compareTo(BigDecimal.valueOf(Location.TURNED)) == 0)
              .isPresent();
      return x.flatMap(at -> object.number(AT_ANNOTATION__Y).map(y -> Location.at(at, y)))
          .map(at -> isTurned ? at.withAngle(Location.TURNED) : at);
    }
    return lineOf(object).map(line -> on(line, x.orElseThrow()));
  }

  public static Location on(ParsedStatement line, BigDecimal x) {
    return new Location(Optional.of(line.name()), x, heightOf(line));
  }

  public static BigDecimal heightOf(ParsedStatement line) {
    return line.number(LINE_STATEMENT__Y).orElse(BigDecimal.ZERO);
  }

  /** The errors, other than proofs that the problem has no solution. */
  public List<Diagnostic> errors() {
    return document.errors();
  }

  /** Refuses while the text has syntax errors. */
  public void requireReadable() throws EditRefusedException {
    Edits.verified(document, List.of());
  }

  List<ParsedStatement> all() {
    return all;
  }
}
