package org.weberlayout.dsl.ide.assist;

import static org.weberlayout.dsl.layout.LayoutPackage.Literals.CLEARANCE_STATEMENT__GAP;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.weberlayout.core.geometry.Collision;
import org.weberlayout.core.model.Rule;
import org.weberlayout.core.text.Names;
import org.weberlayout.dsl.document.Declaration;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.syntax.NameRole;
import org.weberlayout.dsl.syntax.Phrase;
import org.weberlayout.dsl.syntax.Phrases;
import org.weberlayout.dsl.syntax.Term;
import org.weberlayout.dsl.syntax.Tokenizer;
import org.weberlayout.dsl.text.Diagnostic;
import org.weberlayout.dsl.text.LineIndex;
import org.weberlayout.dsl.text.Span;
import org.weberlayout.dsl.text.TextEdit;

/** Writes the rule that the user is likely to have meant. */
final class RuleFixes {
  private RuleFixes() {}

  static List<QuickFix> keepApart(LayoutDocument document, Diagnostic diagnostic) {
    return Collision.find(document.problem().orElseThrow(), document.placement()).stream()
        .filter(collision -> collision.message().equals(diagnostic.message()))
        .map(collision -> Rule.atLeast(collision.object(), collision.other(), BigDecimal.ZERO))
        .map(rule -> new QuickFix("Add: " + rule.statement(), atEnd(document, rule.statement())))
        .toList();
  }

  /** For a statement that trails another on its line. */
  static List<QuickFix> trailing(LayoutDocument document, Diagnostic diagnostic) {
    Phrase previous = null;
    for (Phrase phrase : Phrases.of(document.text())) {
      if (phrase.span().offset() >= diagnostic.offset()) {
        break;
      }
      previous = phrase;
    }
    int start = diagnostic.offset();
    while (Tokenizer.isSpace(document.text().charAt(start - 1))) {
      start--;
    }
    String lineEnd = document.lines().lineEnd();
    List<QuickFix> fixes = new ArrayList<>();
    Optional<Term> gap =
        Phrases.at(document.text(), diagnostic.offset()).find(CLEARANCE_STATEMENT__GAP);
    if (gap.isPresent()) {
      Span whole = Span.between(start, diagnostic.span().end());
      meant(document, previous, gap.get().token().text())
          .map(
              rule ->
                  new QuickFix(rule.title(), TextEdit.replace(whole, lineEnd + rule.statement())))
          .ifPresent(fixes::add);
    }
    TextEdit lineBreak = TextEdit.replace(Span.between(start, diagnostic.offset()), lineEnd);
    fixes.add(new QuickFix("Keep its meaning, on a line of its own", lineBreak));
    return fixes;
  }

  private record Meaning(String title, String statement) {}

  private static Optional<Meaning> meant(LayoutDocument document, Phrase previous, String gap) {
    List<String> names =
        previous.terms().stream()
            .filter(term -> term.isName() && NameRole.of(term.feature()) != NameRole.LINE)
            .map(term -> Names.spell(term.name()))
            .toList();
    List<String> objects =
        Statements.names(document, Declaration.Kind.OBJECT).stream().map(Names::spell).toList();
    String clearance = "clearance " + gap;
    return Optional.ofNullable(
        switch (objects.isEmpty() ? "" : previous.keyword()) {
          case "object" -> change(clearance + " around " + names.get(0));
          case "link" ->
              objects.containsAll(names)
                  ? change(clearance + " between " + String.join(" and ", names))
                  : null;
          case "zone", "point" -> {
            String rest = " at least " + gap + " from " + names.get(0);
            yield new Meaning(
                "Keep every object" + rest, "keep " + String.join(", ", objects) + rest);
          }
          default -> null;
        });
  }

  private static Meaning change(String statement) {
    return new Meaning("Change to: " + statement, statement);
  }

  private static TextEdit atEnd(LayoutDocument document, String statement) {
    String text = document.text();
    String lineEnd = document.lines().lineEnd();
    boolean endsLine = LineIndex.isBreak(text.charAt(text.length() - 1));
    return TextEdit.insert(text.length(), (endsLine ? "" : lineEnd) + statement + lineEnd);
  }
}
