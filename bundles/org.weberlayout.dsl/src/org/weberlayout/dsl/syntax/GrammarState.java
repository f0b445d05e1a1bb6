package org.weberlayout.dsl.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.xtext.AbstractElement;
import org.eclipse.xtext.Alternatives;
import org.eclipse.xtext.Assignment;
import org.eclipse.xtext.GrammarUtil;
import org.eclipse.xtext.Group;
import org.eclipse.xtext.Keyword;
import org.eclipse.xtext.ParserRule;
import org.eclipse.xtext.RuleCall;

/**
 * A place within a statement, and what may come next.
 *
 * <p>No rule of the grammar is recursive, so each unfolds into a finite automaton. It finds the
 * ends of statements without building a model, and knows exactly what was expected at an error or
 * at the caret, which the generated parser does not tell.
 */
public final class GrammarState {
  private static final String NAME = "<Name>";
  private static final String NUMBER = "<NUMBER>";
  private static final String NUMBERS = "<NUMBERS>";

  private final Map<String, GrammarState> successors = new LinkedHashMap<>();
  private EStructuralFeature feature;
  private boolean complete;

  /** A step of the unfolded rule. Without a symbol it reads nothing and only leads on. */
  private static final class Step {
    private final String symbol;
    private final EStructuralFeature feature;
    private final List<Step> next = new ArrayList<>();

    Step(String symbol, EStructuralFeature feature, List<Step> next) {
      this.symbol = symbol;
      this.feature = feature;
      this.next.addAll(next);
    }
  }

  private GrammarState() {}

  static GrammarState start(ParserRule rule) {
    Step first = unfold(rule.getAlternatives(), null, fork());
    return after(List.of(fork(first)), new HashMap<>());
  }

  /** The state after the token; empty if it may not stand here. */
  public Optional<GrammarState> after(Token token) {
    return Optional.ofNullable(
        switch (token.kind()) {
          case WORD -> afterWord(token.text());
          case SIGN -> successors.get(token.text());
          case STRING -> successors.get(NAME);
          case NUMBER -> successors.get(NUMBER);
          case NUMBERS -> successors.get(NUMBERS);
          default -> null;
        });
  }

  /** The statement may end here. */
  public boolean isComplete() {
    return complete;
  }

  /** The keywords and signs that may come next, in the grammar's order. */
  public List<String> keywords() {
    return successors.keySet().stream().filter(symbol -> !symbol.startsWith("<")).toList();
  }

  /** The feature that a name would give its value to; empty if no name may come next. */
  public Optional<EStructuralFeature> nameFeature() {
    return Optional.ofNullable(successors.get(NAME)).map(next -> next.feature);
  }

  public boolean takesNumber() {
    return successors.containsKey(NUMBER);
  }

  boolean takesCells() {
    return successors.containsKey(NUMBERS);
  }

  /** The feature of the name or number that led here; null after a keyword. */
  EStructuralFeature feature() {
    return feature;
  }

  private GrammarState afterWord(String word) {
    GrammarState keyword = successors.get(word);
    return keyword != null || LayoutGrammar.RESERVED.contains(word)
        ? keyword
        : successors.get(NAME);
  }

  /** The subset construction: the state in which any of these steps has just been taken. */
  private static GrammarState after(List<Step> taken, Map<List<Step>, GrammarState> known) {
    GrammarState state = known.get(taken);
    if (state != null) {
      return state;
    }
    state = new GrammarState();
    known.put(taken, state);
    state.feature = taken.get(0).feature;
    Set<Step> reachable = new LinkedHashSet<>();
    for (Step step : taken) {
      reach(step.next, reachable);
    }
    Map<String, List<Step>> bySymbol = new LinkedHashMap<>();
    for (Step step : reachable) {
      state.complete |= step.next.isEmpty();
      if (step.symbol != null) {
        bySymbol.computeIfAbsent(step.symbol, symbol -> new ArrayList<>()).add(step);
      }
    }
    for (Map.Entry<String, List<Step>> entry : bySymbol.entrySet()) {
      state.successors.put(entry.getKey(), after(entry.getValue(), known));
    }
    return state;
  }

  private static void reach(List<Step> steps, Set<Step> reachable) {
    for (Step step : steps) {
      if (reachable.add(step) && step.symbol == null) {
        reach(step.next, reachable);
      }
    }
  }

  /** The first step of the element, whose last steps lead to {@code rest}. */
  private static Step unfold(AbstractElement element, EStructuralFeature feature, Step rest) {
    Step behind = fork(rest);
    Step first = unfoldOnce(element, feature, behind);
    if (GrammarUtil.isMultipleCardinality(element)) {
      behind.next.add(0, first);
    }
    return GrammarUtil.isOptionalCardinality(element) ? fork(first, rest) : first;
  }

  private static Step unfoldOnce(AbstractElement element, EStructuralFeature feature, Step rest) {
    if (element instanceof Keyword keyword) {
      return new Step(keyword.getValue(), null, List.of(rest));
    }
    if (element instanceof Assignment assignment) {
      EClass type = (EClass) GrammarUtil.containingRule(element).getType().getClassifier();
      EStructuralFeature assigned = type.getEStructuralFeature(assignment.getFeature());
      return unfold(assignment.getTerminal(), assigned, rest);
    }
    if (element instanceof RuleCall call) {
      String symbol = "<" + call.getRule().getName() + ">";
      return call.getRule() instanceof ParserRule && !NAME.equals(symbol)
          ? unfold(call.getRule().getAlternatives(), feature, rest)
          : new Step(symbol, feature, List.of(rest));
    }
    if (element instanceof Alternatives alternatives) {
      Step choice = fork();
      for (AbstractElement alternative : alternatives.getElements()) {
        choice.next.add(unfold(alternative, feature, rest));
      }
      return choice;
    }
    Step first = rest;
    if (element instanceof Group group) {
      for (int i = group.getElements().size() - 1; i >= 0; i--) {
        first = unfold(group.getElements().get(i), feature, first);
      }
    }
    return first;
  }

  private static Step fork(Step... next) {
    return new Step(null, null, List.of(next));
  }
}
