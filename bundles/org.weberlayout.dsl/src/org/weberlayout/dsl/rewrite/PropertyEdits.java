package org.weberlayout.dsl.rewrite;

import static org.weberlayout.dsl.layout.LayoutPackage.Literals.LINE_STATEMENT__LENGTH;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.LINE_STATEMENT__Y;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.NAMED_STATEMENT__NAME;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.OBJECT_STATEMENT__LENGTH;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.OBJECT_STATEMENT__LINES;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.OBJECT_STATEMENT__WIDTH;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.ZONE_STATEMENT__END;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.ZONE_STATEMENT__LINE;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.ZONE_STATEMENT__START;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.core.text.Names;
import org.weberlayout.dsl.edit.Change;
import org.weberlayout.dsl.edit.EditRefusedException;
import org.weberlayout.dsl.syntax.Literals;
import org.weberlayout.dsl.syntax.Term;
import org.weberlayout.dsl.syntax.Token;
import org.weberlayout.dsl.syntax.Tokenizer;

/** Changes the numbers and clauses of one statement. */
public final class PropertyEdits {
  private PropertyEdits() {}

  /** A number as a person typed it into a label, a cell or a property. */
  public static BigDecimal parse(String typed) throws EditRefusedException {
    String text = typed.strip();
    Token token = new Tokenizer(text, 0).next();
    if (token.kind() == Token.Kind.NUMBER && token.end() == text.length()) {
      return Literals.number(text);
    }
    String advice = text.contains(",") ? "; decimals take a point, as in 2.5" : "";
    throw new EditRefusedException(
        text.isEmpty() ? "a number is needed" : "'" + text + "' is not a number" + advice);
  }

  public static Change line(
      StatementIndex statements, ParsedStatement line, BigDecimal length, BigDecimal y)
      throws EditRefusedException {
    EditBuilder edits = new EditBuilder(statements);
    edits.set(line.term(LINE_STATEMENT__LENGTH).span(), length);
    if (line.number(LINE_STATEMENT__Y).isPresent()) {
      edits.set(line.term(LINE_STATEMENT__Y).span(), y);
    } else if (y.signum() != 0) {
      edits.insert(line.span().end(), " at y " + Decimals.plain(y));
    }
    return edits.finish();
  }

  public static Change zone(
      StatementIndex statements, ParsedStatement zone, String line, BigDecimal from, BigDecimal to)
      throws EditRefusedException {
    EditBuilder edits = new EditBuilder(statements);
    if (statements.lineOf(zone).filter(old -> old.name().equals(line)).isEmpty()) {
      if (zone.word(ZONE_STATEMENT__LINE).isPresent()) {
        edits.replace(zone.term(ZONE_STATEMENT__LINE).span(), Names.spell(line));
      } else {
        edits.insert(zone.term(NAMED_STATEMENT__NAME).span().end(), " on " + Names.spell(line));
      }
    }
    edits.set(zone.term(ZONE_STATEMENT__START).span(), from);
    edits.set(zone.term(ZONE_STATEMENT__END).span(), to);
    return edits.finish();
  }

  /** For a point, or a rectangle of the plane; see {@link ParsedStatement#coordinates}. */
  public static Change coordinates(
      StatementIndex statements, ParsedStatement statement, List<BigDecimal> values)
      throws EditRefusedException {
    EditBuilder edits = new EditBuilder(statements);
    List<Term> terms = statement.coordinateTerms();
    for (int index = 0; index < terms.size(); index++) {
      edits.set(terms.get(index).span(), values.get(index));
    }
    return edits.finish();
  }

  public static Change size(
      StatementIndex statements,
      ParsedStatement object,
      BigDecimal length,
      Optional<BigDecimal> width)
      throws EditRefusedException {
    EditBuilder edits = new EditBuilder(statements);
    size(edits, object, length, width);
    return edits.finish();
  }

  static void size(
      EditBuilder edits, ParsedStatement object, BigDecimal length, Optional<BigDecimal> width) {
    Optional<Term> oldLength = object.phrase().find(OBJECT_STATEMENT__LENGTH);
    int behind = oldLength.orElse(object.term(NAMED_STATEMENT__NAME)).span().end();
    oldLength.ifPresentOrElse(
        old -> edits.set(old.span(), length),
        () -> edits.insert(behind, " length " + Decimals.plain(length)));
    Optional<Term> oldWidth = object.phrase().find(OBJECT_STATEMENT__WIDTH);
    if (oldWidth.isEmpty()) {
      width.ifPresent(value -> edits.insert(behind, " width " + Decimals.plain(value)));
    } else if (width.isPresent()) {
      edits.set(oldWidth.get().span(), width.get());
    } else {
      edits.cut(object.clause(1, oldWidth.get(), oldWidth.get()));
    }
  }

  /** Takes the names of lines, or on a floor of regions, spelled as in a file; none allows all. */
  public static Change allowedLines(StatementIndex statements, ParsedStatement object, String typed)
      throws EditRefusedException {
    List<String> names = new ArrayList<>();
    Tokenizer tokenizer = new Tokenizer(typed, 0);
    for (Token token = tokenizer.nextVisible();
        token.kind() != Token.Kind.END;
        token = tokenizer.nextVisible()) {
      if (token.kind() == Token.Kind.WORD || token.kind() == Token.Kind.STRING) {
        names.add(Names.spell(Literals.name(token.text())));
      } else if (!token.is(",")) {
        throw new EditRefusedException(
            "write the names with commas between them, as in North, \"Bay 2\"");
      }
    }
    EditBuilder edits = new EditBuilder(statements);
    List<Term> old = object.phrase().all(OBJECT_STATEMENT__LINES);
    if (!old.isEmpty()) {
      edits.cut(object.clause(1, old.get(0), old.get(old.size() - 1)));
    }
    if (!names.isEmpty()) {
      List<Term> terms = object.phrase().terms();
      Term last = terms.get(terms.size() - 1 - 2 * old.size() - (object.has("pinned") ? 1 : 0));
      edits.insert(last.span().end(), " on " + String.join(", ", names));
    }
    return edits.finish();
  }

  /** Sets {@code unit} or {@code clearance} to a value as a file spells it, or removes it. */
  public static Change setting(StatementIndex statements, String keyword, Optional<String> value)
      throws EditRefusedException {
    EditBuilder edits = new EditBuilder(statements);
    Optional<List<Term>> old = statements.first(keyword).map(each -> each.phrase().terms());
    if (old.isEmpty()) {
      value.ifPresent(spelled -> edits.append(keyword, spelled));
    } else if (value.isPresent()) {
      edits.replace(old.get().get(1).span(), value.get());
    } else {
      edits.cut(old.get());
    }
    return edits.finish();
  }
}
