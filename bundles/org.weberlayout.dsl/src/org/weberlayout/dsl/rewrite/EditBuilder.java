package org.weberlayout.dsl.rewrite;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.dsl.edit.Change;
import org.weberlayout.dsl.edit.EditRefusedException;
import org.weberlayout.dsl.edit.Edits;
import org.weberlayout.dsl.syntax.Comments;
import org.weberlayout.dsl.syntax.Literals;
import org.weberlayout.dsl.syntax.Phrase;
import org.weberlayout.dsl.syntax.RulePhrase;
import org.weberlayout.dsl.syntax.Term;
import org.weberlayout.dsl.syntax.TokenEraser;
import org.weberlayout.dsl.text.Diagnostic;
import org.weberlayout.dsl.text.Span;
import org.weberlayout.dsl.text.TextEdit;

/** Collects the small edits of one gesture, and checks the text that they give. */
final class EditBuilder {
  /** Where a statement goes when the file has none of its kind yet. */
  private static final List<String> ORDER =
      List.of(
          "layout unit minimize clearance plane line region zone point object link route weights"
              .split(" "));

  private final StatementIndex statements;
  private final String text;
  private final TokenEraser eraser;
  private final List<TextEdit> edits = new ArrayList<>();

  EditBuilder(StatementIndex statements) throws EditRefusedException {
    statements.requireReadable();
    this.statements = statements;
    text = statements.document().text();
    eraser = new TokenEraser(text);
  }

  TokenEraser eraser() {
    return eraser;
  }

  String lineEnd() {
    return statements.document().lines().lineEnd();
  }

  /** A number that already has the value stays as its author spelled it. */
  void set(Span number, BigDecimal value) {
    if (Literals.number(number.in(text)).compareTo(value) != 0) {
      replace(number, Decimals.plain(value));
    }
  }

  void replace(Span span, String replacement) {
    edits.add(TokenEraser.replacement(text, span, replacement));
  }

  void insert(int offset, String insertion) {
    edits.add(TextEdit.insert(offset, insertion));
  }

  /** Adds a change to the same text, at other places. */
  void include(Change change) {
    edits.addAll(change.edits());
  }

  void cut(Span span) {
    eraser.add(span);
  }

  void cut(List<Term> terms) {
    terms.forEach(term -> cut(term.span()));
  }

  /** Takes the named items out of a list, with the separators that are then too many. */
  void cutItems(ParsedStatement statement, EStructuralFeature list, Set<String> names) {
    cutItems(statement.phrase(), statement.phrase().all(list), item -> names.contains(item.name()));
  }

  void cutItems(Phrase phrase, List<Term> items, Predicate<Term> goes) {
    int first = items.isEmpty() ? 0 : phrase.terms().indexOf(items.get(0));
    boolean anyKept = false;
    for (int index = 0; index < items.size(); index++) {
      boolean isCut = goes.test(items.get(index));
      if (index > 0 && (isCut || !anyKept)) {
        cut(phrase.terms().get(first + 2 * index - 1).span());
      }
      if (isCut) {
        cut(items.get(index).span());
      }
      anyKept |= !isCut;
    }
  }

  /** Adds a rule behind the last one, or else as a new paragraph at the end. */
  void appendRule(String statement) {
    List<RulePhrase> rules = statements.rulePhrases();
    if (rules.isEmpty()) {
      insertLine(
          statements.all().get(statements.all().size() - 1).span().end(), lineEnd() + statement);
    } else {
      insertLine(rules.get(rules.size() - 1).phrase().span().end(), statement);
    }
  }

  /** Adds a statement behind the last of its kind, or else as a new paragraph. */
  void append(String keyword, String rest) {
    int rank = ORDER.indexOf(keyword);
    while (statements.all(ORDER.get(rank)).isEmpty()) {
      rank--;
    }
    List<ParsedStatement> earlier = statements.all(ORDER.get(rank));
    boolean joins =
        ORDER.get(rank).equals(keyword) || ORDER.indexOf(keyword) < ORDER.indexOf("plane");
    insertLine(
        earlier.get(earlier.size() - 1).span().end(),
        (joins ? "" : lineEnd()) + (keyword + " " + rest).strip());
  }

  /** Adds a line behind the offset, and behind any comment that trails it. */
  void insertLine(int offset, String line) {
    edits.add(Comments.lineBehind(text, offset, line, lineEnd()));
  }

  /** The change, unless it leaves more errors than before. */
  Change finish() throws EditRefusedException {
    Change change = finishDespiteErrors();
    List<Diagnostic> errors = change.after().errors();
    List<Diagnostic> earlier = statements.errors();
    if (errors.size() > earlier.size()) {
      List<String> known = earlier.stream().map(Diagnostic::message).toList();
      Stream<String> fresh =
          errors.stream().map(Diagnostic::message).filter(each -> !known.contains(each));
      throw new EditRefusedException(fresh.findFirst().orElse(errors.get(0).message()));
    }
    return change;
  }

  Change finishDespiteErrors() throws EditRefusedException {
    return Edits.verified(statements.document(), eraser.editsWith(edits));
  }
}
