package org.weberlayout.dsl.persistence;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Action;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.RuleCall;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.core.text.Names;
import org.weberlayout.dsl.formatting.LayoutFormatter;
import org.weberlayout.dsl.layout.Header;
import org.weberlayout.dsl.layout.NamedStatement;
import org.weberlayout.dsl.syntax.LayoutGrammar;
import org.weberlayout.dsl.syntax.Phrase;
import org.weberlayout.dsl.syntax.Phrases;
import org.weberlayout.dsl.syntax.SyntaxError;
import org.weberlayout.dsl.syntax.Token;
import org.weberlayout.dsl.syntax.Tokenizer;
import org.weberlayout.dsl.text.TextEdit;

/**
 * Prints one element by walking its grammar rule. Of several alternatives it takes the one that
 * uses most of the element's values; a value that is left over is an error, never dropped.
 */
final class StatementPrinter {
  /** Beyond it a number keeps its exponent, which could stand for a billion digits. */
  private static final int LARGEST_PLAIN_SCALE = 1_000;

  private final EObject statement;
  private final EObject element;
  private final List<String> tokens = new ArrayList<>();

  /** The feature of each value printed so far. */
  private final List<EStructuralFeature> printed = new ArrayList<>();

  private final int[] printedCounts;
  private String lack = "has no form in the language";

  private StatementPrinter(EObject statement, EObject element) {
    this.statement = statement;
    this.element = element;
    printedCounts = new int[element.eClass().getFeatureCount()];
  }

  /** A header or a statement, formatted. */
  static String print(EObject statement, String lineEnd) throws UnsavableModelException {
    boolean isHeader = statement instanceof Header;
    AbstractElement rule =
        (isHeader ? LayoutGrammar.ACCESS.getHeaderRule() : LayoutGrammar.ACCESS.getStatementRule())
            .getAlternatives();
    StatementPrinter printer = new StatementPrinter(statement, statement);
    String plain = printer.printWhole(rule);
    Phrase phrase = isHeader ? Phrases.header(plain) : Phrases.at(plain, 0);
    if (phrase.obstacle().isPresent()) {
      throw printer.failure("cannot be written: " + SyntaxError.of(phrase).orElseThrow().message());
    }
    return TextEdit.apply(plain, new LayoutFormatter(plain, lineEnd).edits()).strip();
  }

  private String printWhole(AbstractElement rule) throws UnsavableModelException {
    if (!walk(rule)) {
      throw failure(lack);
    }
    for (EStructuralFeature feature : element.eClass().getEAllStructuralFeatures()) {
      if (!feature.isDerived() && nextValue(feature).isPresent()) {
        throw failure(
            "has no form in which '" + feature.getName() + "' stands with its other values");
      }
    }
    return String.join(" ", tokens);
  }

  /** False, with nothing printed, if the element lacks a value that this part of a rule needs. */
  private boolean walk(AbstractElement part) throws UnsavableModelException {
    boolean required = !GrammarUtil.isOptionalCardinality(part);
    do {
      int tokenCount = tokens.size();
      int valueCount = printed.size();
      String earlierLack = lack;
      if (!walkOnce(part) || !required && printed.size() == valueCount) {
        backtrack(tokenCount, valueCount);
        lack = required ? lack : earlierLack;
        return !required;
      }
      required = false;
    } while (GrammarUtil.isMultipleCardinality(part));
    return true;
  }

  private boolean walkOnce(AbstractElement part) throws UnsavableModelException {
    if (part instanceof Keyword keyword) {
      return tokens.add(keyword.getValue());
    }
    if (part instanceof Assignment assignment) {
      return assign(assignment);
    }
    if (part instanceof RuleCall call) {
      return call.getRule().getType().getClassifier().isInstance(element)
          && walk(call.getRule().getAlternatives());
    }
    if (part instanceof Action action) {
      return action.getType().getClassifier() == element.eClass();
    }
    if (part instanceof Alternatives alternatives) {
      return choose(alternatives.getElements());
    }
    for (AbstractElement member : ((Group) part).getElements()) {
      if (!walk(member)) {
        return false;
      }
    }
    return true;
  }

  private boolean choose(List<AbstractElement> alternatives) throws UnsavableModelException {
    int tokenCount = tokens.size();
    int valueCount = printed.size();
    Optional<AbstractElement> best = Optional.empty();
    int most = -1;
    for (AbstractElement alternative : alternatives) {
      if (walk(alternative) && printed.size() > most) {
        best = Optional.of(alternative);
        most = printed.size();
      }
      backtrack(tokenCount, valueCount);
    }
    return best.isPresent() && walk(best.get());
  }

  private boolean assign(Assignment assignment) throws UnsavableModelException {
    EStructuralFeature feature = element.eClass().getEStructuralFeature(assignment.getFeature());
    Optional<Object> value = nextValue(feature);
    Optional<String> spelled =
        value.isPresent() ? spell(value.get(), assignment.getTerminal()) : Optional.empty();
    if (spelled.isEmpty()) {
      lack =
          value.map(bad -> "cannot have \"" + bad + "\" as its '").orElse("lacks its '")
              + feature.getName()
              + "'";
      return false;
    }
    tokens.add(spelled.get());
    printed.add(feature);
    printedCounts[element.eClass().getFeatureID(feature)]++;
    return true;
  }

  private Optional<String> spell(Object value, AbstractElement terminal)
      throws UnsavableModelException {
    if (!(terminal instanceof RuleCall call)) {
      List<Keyword> keywords =
          terminal instanceof Keyword only
              ? List.of(only)
              : GrammarUtil.containedKeywords(terminal);
      return keywords.stream()
          .map(Keyword::getValue)
          .filter(keyword -> value instanceof Boolean || keyword.equals(value))
          .findFirst();
    }
    if (call.getRule().getType().getClassifier() instanceof EClass) {
      return Optional.of(
          new StatementPrinter(statement, (EObject) value)
              .printWhole(call.getRule().getAlternatives()));
    }
    if (value instanceof BigDecimal number) {
      return Optional.of(
          Math.abs((long) number.scale()) > LARGEST_PLAIN_SCALE
              ? number.toString()
              : Decimals.plain(number));
    }
    if ("Cells".equals(call.getRule().getName())) {
      String run = value.toString().strip();
      Token first = new Tokenizer(run, 0).next();
      boolean isNumeric = first.kind() == Token.Kind.NUMBER || first.kind() == Token.Kind.NUMBERS;
      return Optional.of(run).filter(cells -> isNumeric && first.end() == cells.length());
    }
    return Optional.of(Names.spell(value.toString()));
  }

  private Optional<Object> nextValue(EStructuralFeature feature) {
    int index = printedCounts[element.eClass().getFeatureID(feature)];
    if (!feature.isMany()) {
      return Optional.ofNullable(
          index == 0 && element.eIsSet(feature) ? element.eGet(feature) : null);
    }
    List<?> values = (List<?>) element.eGet(feature);
    return index < values.size() ? Optional.of(values.get(index)) : Optional.empty();
  }

  private void backtrack(int tokenCount, int valueCount) {
    tokens.subList(tokenCount, tokens.size()).clear();
    while (printed.size() > valueCount) {
      printedCounts[element.eClass().getFeatureID(printed.remove(printed.size() - 1))]--;
    }
  }

  private UnsavableModelException failure(String cause) {
    String place = statement.eClass().getName();
    if (statement instanceof NamedStatement named && named.getName() != null) {
      place += " " + Names.spell(named.getName());
    } else if (statement.eContainingFeature().isMany()) {
      place +=
          " at index "
              + ((List<?>) statement.eContainer().eGet(statement.eContainingFeature()))
                  .indexOf(statement);
    }
    String part = element == statement ? "" : "the " + element.eClass().getName() + " of ";
    return new UnsavableModelException(statement, part + "the " + place + " " + cause);
  }
}
