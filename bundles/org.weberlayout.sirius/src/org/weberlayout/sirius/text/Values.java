package org.weberlayout.sirius.text;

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
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.edit.EditRefusedException;
import org.weberlayout.dsl.syntax.Literals;
import org.weberlayout.dsl.syntax.Term;
import org.weberlayout.dsl.syntax.Token;
import org.weberlayout.dsl.syntax.Tokenizer;

/** Changes the numbers and clauses of one statement. */
public final class Values {
  private Values() {}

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

  public static LayoutDocument line(
      Outline outline, Statement line, BigDecimal length, BigDecimal y)
      throws EditRefusedException {
    Draft draft = new Draft(outline);
    draft.set(line.term(LINE_STATEMENT__LENGTH).span(), length);
    if (line.number(LINE_STATEMENT__Y).isPresent()) {
      draft.set(line.term(LINE_STATEMENT__Y).span(), y);
    } else if (y.signum() != 0) {
      draft.insert(line.span().end(), " at y " + Decimals.plain(y));
    }
    return draft.finish();
  }

  public static LayoutDocument zone(
      Outline outline, Statement zone, String line, BigDecimal from, BigDecimal to)
      throws EditRefusedException {
    Draft draft = new Draft(outline);
    if (outline.lineOf(zone).filter(old -> old.name().equals(line)).isEmpty()) {
      if (zone.word(ZONE_STATEMENT__LINE).isPresent()) {
        draft.replace(zone.term(ZONE_STATEMENT__LINE).span(), Names.spell(line));
      } else {
        draft.insert(zone.term(NAMED_STATEMENT__NAME).span().end(), " on " + Names.spell(line));
      }
    }
    draft.set(zone.term(ZONE_STATEMENT__START).span(), from);
    draft.set(zone.term(ZONE_STATEMENT__END).span(), to);
    return draft.finish();
  }

  /** For a point, or a rectangle of the plane; see {@link Statement#coordinates}. */
  public static LayoutDocument coordinates(
      Outline outline, Statement statement, List<BigDecimal> values) throws EditRefusedException {
    Draft draft = new Draft(outline);
    List<Term> terms = statement.coordinateTerms();
    for (int index = 0; index < terms.size(); index++) {
      draft.set(terms.get(index).span(), values.get(index));
    }
    return draft.finish();
  }

  public static LayoutDocument size(
      Outline outline, Statement object, BigDecimal length, Optional<BigDecimal> width)
      throws EditRefusedException {
    Draft draft = new Draft(outline);
    Optional<Term> oldLength = object.phrase().find(OBJECT_STATEMENT__LENGTH);
    int behind = oldLength.orElse(object.term(NAMED_STATEMENT__NAME)).span().end();
    oldLength.ifPresentOrElse(
        old -> draft.set(old.span(), length),
        () -> draft.insert(behind, " length " + Decimals.plain(length)));
    Optional<Term> oldWidth = object.phrase().find(OBJECT_STATEMENT__WIDTH);
    if (oldWidth.isEmpty()) {
      width.ifPresent(value -> draft.insert(behind, " width " + Decimals.plain(value)));
    } else if (width.isPresent()) {
      draft.set(oldWidth.get().span(), width.get());
    } else {
      draft.cut(object.clause(1, oldWidth.get(), oldWidth.get()));
    }
    return draft.finish();
  }

  /** Takes names with commas between them, spelled as in a file; none allows every line. */
  public static LayoutDocument allowedLines(Outline outline, Statement object, String typed)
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
            "write the names of lines with commas between them, as in North, \"Bay 2\"");
      }
    }
    Draft draft = new Draft(outline);
    List<Term> old = object.terms(OBJECT_STATEMENT__LINES);
    if (!old.isEmpty()) {
      draft.cut(object.clause(1, old.get(0), old.get(old.size() - 1)));
    }
    Outline freed = new Outline(draft.finish());
    if (names.isEmpty()) {
      return freed.document();
    }
    List<Term> terms = freed.named(object.name()).orElseThrow().phrase().terms();
    Term last = terms.get(terms.size() - (object.has("pinned") ? 2 : 1));
    Draft limited = new Draft(freed);
    limited.insert(last.span().end(), " on " + String.join(", ", names));
    return limited.finish();
  }

  /** Sets {@code unit} or {@code clearance} to a value as a file spells it, or removes it. */
  public static LayoutDocument setting(Outline outline, String keyword, Optional<String> value)
      throws EditRefusedException {
    Draft draft = new Draft(outline);
    Optional<List<Term>> old = outline.first(keyword).map(each -> each.phrase().terms());
    if (old.isEmpty()) {
      value.ifPresent(spelled -> draft.append(keyword, spelled));
    } else if (value.isPresent()) {
      draft.replace(old.get().get(1).span(), value.get());
    } else {
      draft.cut(old.get());
    }
    return draft.finish();
  }
}
