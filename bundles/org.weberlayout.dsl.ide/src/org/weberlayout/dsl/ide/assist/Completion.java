package org.weberlayout.dsl.ide.assist;

import static org.weberlayout.dsl.layout.LayoutPackage.Literals.ROUTE_STATEMENT__STOPS;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.RULE_STATEMENT__SUBJECTS;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.UNIT_STATEMENT__LABEL;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.weberlayout.core.model.Rule;
import org.weberlayout.core.text.Names;
import org.weberlayout.dsl.document.Declaration;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.syntax.GrammarState;
import org.weberlayout.dsl.syntax.LayoutGrammar;
import org.weberlayout.dsl.syntax.NameRole;
import org.weberlayout.dsl.syntax.Phrase;
import org.weberlayout.dsl.syntax.Phrases;
import org.weberlayout.dsl.syntax.RulePhrase;
import org.weberlayout.dsl.syntax.Term;
import org.weberlayout.dsl.syntax.Token;
import org.weberlayout.dsl.syntax.Tokenizer;
import org.weberlayout.dsl.text.Span;

/** Proposes what the grammar allows at the caret: keywords, names that fit, whole statements. */
public final class Completion {
  private static final List<String> UNITS = List.of("m", "cm", "mm", "km", "ft", "in");

  private final LayoutDocument document;
  private final Span replaced;
  private final String prefix;
  private final List<Proposal> proposals = new ArrayList<>();

  private Completion(LayoutDocument document, Span replaced, int caret) {
    this.document = document;
    this.replaced = replaced;
    String typed = Span.between(replaced.offset(), caret).in(document.text());
    prefix = typed.replace("\"", "").toLowerCase(Locale.ROOT);
  }

  /** Those that begin with what was typed, whatever its case; the likeliest first. */
  public static List<Proposal> at(LayoutDocument document, int offset) {
    Tokenizer tokenizer = new Tokenizer(document.text(), 0);
    Token token = tokenizer.next();
    while (token.end() < offset) {
      token = tokenizer.next();
    }
    Span replaced =
        offset == 0
            ? new Span(0, 0)
            : switch (token.kind()) {
              case WORD, UNCLOSED_STRING -> Span.between(token.offset(), offset);
              case STRING -> token.span();
              case SIGN ->
                  isBegun(token) ? Span.between(token.offset(), offset) : new Span(offset, 0);
              case SPACE -> new Span(offset, 0);
              default -> null;
            };
    return replaced == null ? List.of() : new Completion(document, replaced, offset).propose();
  }

  private static boolean isBegun(Token sign) {
    return sign.is("-") || sign.text().startsWith("@");
  }

  private List<Proposal> propose() {
    String before = document.text().substring(0, replaced.offset());
    Phrase last = null;
    for (Phrase phrase : Phrases.of(before)) {
      last = phrase;
    }
    boolean broken = last.obstacle().filter(token -> token.kind() != Token.Kind.END).isPresent();
    boolean onNewLine = Phrases.breaksBetween(before, last.span().end(), before.length());
    if (last.state() == LayoutGrammar.HEADER && !broken) {
      addTemplates(List.of(Template.HEADER));
      addKeywords(List.of("layout"));
    } else if (onNewLine && (broken || last.state().isComplete())) {
      addTemplates(Template.statements(document));
      addKeywords(LayoutGrammar.STATEMENT.keywords());
    } else if (!broken) {
      continueStatement(last);
    }
    return proposals;
  }

  private void continueStatement(Phrase phrase) {
    GrammarState state = phrase.state();
    state.nameFeature().ifPresent(feature -> addNames(feature, phrase));
    Set<String> unsuitable = SiteVocabulary.of(document).unsuitable();
    addKeywords(state.keywords().stream().filter(word -> !unsuitable.contains(word)).toList());
  }

  private void addNames(EStructuralFeature feature, Phrase phrase) {
    if (feature == UNIT_STATEMENT__LABEL) {
      UNITS.forEach(unit -> add(Proposal.Kind.NAME, unit, unit, "unit"));
    }
    Optional<Rule.Kind> rule = RulePhrase.kindOf(phrase);
    boolean objectsOnly = rule.filter(Rule.Kind::needsSizedObjects).isPresent();
    boolean isAboutOnePair =
        "link".equals(phrase.keyword())
            || rule.isPresent() && phrase.all(RULE_STATEMENT__SUBJECTS).size() == 1;
    Set<String> taken = new HashSet<>();
    for (Term term : phrase.terms()) {
      boolean excludes = isAboutOnePair || term.feature() == feature;
      if (term.isName() && excludes && feature != ROUTE_STATEMENT__STOPS) {
        taken.add(term.name());
      }
    }
    for (Declaration target : Statements.targets(document, NameRole.of(feature))) {
      if (!taken.contains(target.name())
          && (!objectsOnly || target.kind() == Declaration.Kind.OBJECT)) {
        add(Proposal.Kind.NAME, target.name(), Names.spell(target.name()), target.kind().label());
      }
    }
  }

  private void addKeywords(List<String> keywords) {
    keywords.forEach(keyword -> add(Proposal.Kind.KEYWORD, keyword, keyword, ""));
  }

  private void addTemplates(List<Template> templates) {
    templates.stream()
        .filter(template -> template.label().startsWith(prefix))
        .forEach(template -> proposals.add(template.propose(replaced)));
  }

  private void add(Proposal.Kind kind, String word, String spelled, String detail) {
    if (word.toLowerCase(Locale.ROOT).startsWith(prefix)) {
      proposals.add(new Proposal(kind, spelled, detail, replaced, spelled, List.of()));
    }
  }
}
