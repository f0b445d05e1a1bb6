package org.weberlayout.dsl.ide.assist;

import static org.weberlayout.dsl.layout.LayoutPackage.Literals.CHART_ROW__CELLS;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.CHART_ROW__NAME;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.CHART_STATEMENT__COLUMNS;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.weberlayout.core.text.Names;
import org.weberlayout.dsl.document.Declaration;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.syntax.Cells;
import org.weberlayout.dsl.syntax.Phrase;
import org.weberlayout.dsl.syntax.Phrases;
import org.weberlayout.dsl.syntax.RulePhrase;
import org.weberlayout.dsl.syntax.Term;
import org.weberlayout.dsl.text.Span;

/** What to show over a name, a rule or a chart's cell. All of it is plain text. */
public record Hover(Span span, String title, List<String> lines) {

  public static Optional<Hover> at(LayoutDocument document, int offset) {
    return document
        .nameAt(offset)
        .flatMap(
            name ->
                document.declaration(name.name()).map(thing -> of(document, thing, name.span())))
        .or(
            () ->
                Statements.at(document, offset)
                    .flatMap(
                        phrase ->
                            RulePhrase.of(phrase)
                                .map(rule -> ofRule(document, rule))
                                .or(() -> ofCell(document, phrase, offset))));
  }

  public String plainText() {
    return lines.isEmpty() ? title : title + "\n" + String.join("\n", lines);
  }

  private static Hover of(LayoutDocument document, Declaration thing, Span span) {
    Phrase statement = Phrases.at(document.text(), thing.span().offset());
    String rest = Statements.excerptAfter(statement, thing.nameSpan());
    String title = (thing.kind().label() + " " + Names.spell(thing.name()) + " " + rest).strip();
    List<String> lines =
        document
            .problem()
            .map(problem -> new Facts(problem, document.placement()).about(thing))
            .orElse(List.of());
    return new Hover(span, title, lines);
  }

  private static Hover ofRule(LayoutDocument document, RulePhrase rule) {
    Span span = rule.phrase().span();
    List<String> lines =
        document
            .problem()
            .map(problem -> new RuleFacts(problem, document.placement()))
            .map(facts -> facts.about(index -> document.ruleStatements().get(index).equals(span)))
            .orElse(List.of());
    return new Hover(span, RuleFacts.meaning(rule.kind()), lines);
  }

  /** In a wide chart, the column's heading is far out of sight. */
  private static Optional<Hover> ofCell(LayoutDocument document, Phrase chart, int offset) {
    List<Term> columns = new ArrayList<>();
    Term row = null;
    int column = 0;
    for (Term term : chart.terms()) {
      if (term.feature() == CHART_STATEMENT__COLUMNS) {
        columns.add(term);
      } else if (term.feature() == CHART_ROW__NAME) {
        row = term;
        column = 0;
      } else if (term.feature() == CHART_ROW__CELLS && term.span().offset() <= offset) {
        for (Span cell : Cells.spans(document.text(), term.span())) {
          if (cell.touches(offset) && column < columns.size()) {
            String flow = row.token().text() + " to " + columns.get(column).token().text();
            return Optional.of(new Hover(cell, flow + ": " + cell.in(document.text()), List.of()));
          }
          column++;
        }
      }
    }
    return Optional.empty();
  }
}
