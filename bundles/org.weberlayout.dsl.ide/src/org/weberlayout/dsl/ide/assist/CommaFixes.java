package org.weberlayout.dsl.ide.assist;

import java.util.ArrayList;
import java.util.List;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.syntax.DecimalCommas;
import org.weberlayout.dsl.syntax.Phrase;
import org.weberlayout.dsl.syntax.Token;
import org.weberlayout.dsl.syntax.Tokenizer;
import org.weberlayout.dsl.text.Code;
import org.weberlayout.dsl.text.Diagnostic;
import org.weberlayout.dsl.text.Span;
import org.weberlayout.dsl.text.TextEdit;

/** Mends a decimal comma, or all of them, since whoever types one types many. */
final class CommaFixes {
  private CommaFixes() {}

  static List<QuickFix> of(LayoutDocument document, Diagnostic diagnostic) {
    Span span = diagnostic.span();
    String number = span.in(document.text());
    List<QuickFix> fixes = new ArrayList<>();
    fixes.add(new QuickFix("Write " + number.replace(',', '.'), withPoint(document, span)));
    if (DecimalCommas.mayGroupThousands(number)) {
      String whole = number.replace(",", "");
      fixes.add(new QuickFix("Write " + whole, TextEdit.replace(span, whole)));
    }
    List<TextEdit> all = new ArrayList<>();
    for (Diagnostic each : document.diagnostics()) {
      if (each.code() == Code.DECIMAL_COMMA) {
        commasFrom(document, each.span()).forEach(comma -> all.add(withPoint(document, comma)));
      }
    }
    if (all.size() > 1) {
      fixes.add(new QuickFix("Write all " + all.size() + " numbers with a decimal point", all));
    }
    return fixes;
  }

  /** A statement reports only its first. In the rest, a comma in brackets may be a separator. */
  private static List<Span> commasFrom(LayoutDocument document, Span first) {
    List<Span> numbers = new ArrayList<>(List.of(first));
    Phrase statement = Statements.at(document, first.offset()).orElseThrow();
    boolean hasCoordinates =
        !statement.isFlow() && statement.span().in(document.text()).contains("(");
    Tokenizer tokenizer = new Tokenizer(document.text(), first.end());
    for (Token token = tokenizer.nextVisible();
        !hasCoordinates && token.offset() < statement.span().end();
        token = tokenizer.nextVisible()) {
      DecimalCommas.numberAround(token).ifPresent(numbers::add);
    }
    return numbers;
  }

  private static TextEdit withPoint(LayoutDocument document, Span number) {
    return TextEdit.replace(number, number.in(document.text()).replace(',', '.'));
  }
}
