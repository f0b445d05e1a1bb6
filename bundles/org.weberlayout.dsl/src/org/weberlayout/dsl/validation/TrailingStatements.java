package org.weberlayout.dsl.validation;

import static org.weberlayout.dsl.layout.LayoutPackage.Literals.NAMED_STATEMENT__NAME;

import java.util.Optional;
import java.util.Set;
import org.weberlayout.core.text.Names;
import org.weberlayout.dsl.syntax.Phrase;
import org.weberlayout.dsl.syntax.Phrases;
import org.weberlayout.dsl.syntax.Term;
import org.weberlayout.dsl.text.Code;
import org.weberlayout.dsl.text.Span;

/**
 * Line breaks mean nothing, so a statement can look like a part of the one before it on its line.
 */
final class TrailingStatements {
  private static final Set<String> SETTINGS = Set.of("clearance", "unit", "minimize");
  private static final Set<String> ABOUT_THE_FILE =
      Set.of("layout", "plane", "clearance", "unit", "minimize");

  private final String text;
  private final Findings findings;
  private Phrase previous;
  private int lines;

  TrailingStatements(String text, Findings findings) {
    this.text = text;
    this.findings = findings;
  }

  /** Takes the well-formed statements in their order. */
  void check(Phrase phrase) {
    if (previous != null && !breaks(previous.span().end(), phrase.span().offset())) {
      checkTrailing(phrase);
    }
    lines += "line".equals(phrase.keyword()) ? 1 : 0;
    previous = phrase;
  }

  private void checkTrailing(Phrase phrase) {
    String before = previous.keyword();
    boolean onlyLine = "line".equals(before) && lines == 1 && !hasLineAfter(phrase);
    if (SETTINGS.contains(phrase.keyword()) && !ABOUT_THE_FILE.contains(before) && !onlyLine) {
      String message =
          "'"
              + phrase.keyword()
              + "' is a statement of its own: it holds for the whole layout, not only for the "
              + (previous.isRule() ? "rule" : before)
              + " before it on this line";
      findings.warning(Code.TRAILING_STATEMENT, phrase::span, message);
    }
    Optional<Span> annotation = phrase.annotation();
    Optional<Term> name = phrase.find(NAMED_STATEMENT__NAME);
    if ("object".equals(before)
        && annotation.isPresent()
        && breaks(annotation.get().end(), name.orElseThrow().span().offset())) {
      String message =
          "this position is that of "
              + Names.spell(name.get().name())
              + " below, not of the object before it on this line";
      findings.warning(Code.TRAILING_STATEMENT, annotation::get, message);
    }
  }

  private boolean hasLineAfter(Phrase setting) {
    if (!SETTINGS.contains(setting.keyword())) {
      return false;
    }
    for (Phrase phrase : Phrases.from(text, setting.span().end())) {
      if ("line".equals(phrase.keyword())) {
        return true;
      }
    }
    return false;
  }

  private boolean breaks(int offset, int end) {
    return Phrases.breaksBetween(text, offset, end);
  }
}
