package org.weberlayout.dsl.rewrite;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.weberlayout.core.model.Rule;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.core.text.Names;
import org.weberlayout.dsl.edit.Change;
import org.weberlayout.dsl.edit.EditRefusedException;
import org.weberlayout.dsl.syntax.RulePhrase;
import org.weberlayout.dsl.syntax.RulePhrase.NamePair;
import org.weberlayout.dsl.syntax.Term;

/**
 * Adds, changes and removes the rule for one pair. Where a list or a chain states it, the statement
 * is split, so that every other pair keeps its rule.
 */
public final class RuleEdits {
  private RuleEdits() {}

  /** Where the order does not matter and only the second thing is an object, that comes first. */
  public static Change add(StatementIndex statements, Rule rule) throws EditRefusedException {
    EditBuilder edits = new EditBuilder(statements);
    for (StatedRule stated : statements.rules()) {
      if (stated.rule().kind() == rule.kind()
          && joins(rule, stated.rule().first(), stated.rule().second())) {
        int line = statements.document().lines().line(stated.statement().span().offset());
        throw new EditRefusedException(
            "line " + line + " has such a rule already: " + stated.rule().statement());
      }
    }
    boolean isReversed = rule.kind() != Rule.Kind.BEFORE && !isObject(statements, rule.first());
    edits.appendRule(
        (isReversed ? new Rule(rule.kind(), rule.second(), rule.first(), rule.distance()) : rule)
            .statement());
    return edits.finish();
  }

  public static Change delete(StatementIndex statements, Rule rule) throws EditRefusedException {
    EditBuilder edits = new EditBuilder(statements);
    for (RulePhrase statement : stating(statements, rule)) {
      remove(statement, rule, edits);
    }
    return edits.finish();
  }

  public static Change setDistance(StatementIndex statements, Rule rule, BigDecimal distance)
      throws EditRefusedException {
    EditBuilder edits = new EditBuilder(statements);
    for (RulePhrase statement : stating(statements, rule)) {
      Term number =
          statement
              .number()
              .orElseThrow(() -> new EditRefusedException("this rule has no distance"));
      List<NamePair> own = statement.pairs().stream().filter(pair -> joins(rule, pair)).toList();
      if (own.size() == statement.pairCount() || distance.compareTo(rule.distance()) == 0) {
        edits.set(number.span(), distance);
      } else {
        remove(statement, rule, edits);
        edits.insertLine(
            statement.phrase().span().end(),
            spell(statement, own.get(0).first(), List.of(own.get(0).second()), distance));
      }
    }
    return edits.finish();
  }

  /** Takes things out of a rule statement. A chain closes the gap, since its order still holds. */
  static void dropNames(
      StatementIndex statements, RulePhrase statement, Set<String> names, EditBuilder edits) {
    Predicate<Term> goes = term -> names.contains(term.name());
    List<Term> all =
        Stream.concat(statement.subjects().stream(), statement.targets().stream()).toList();
    if (all.stream().noneMatch(goes)) {
      return;
    }
    if (statement.kind() == Rule.Kind.BEFORE) {
      splitChain(
          statement,
          goes,
          (first, second) ->
              first.equals(second) || !isObject(statements, first) && !isObject(statements, second),
          edits);
    } else if (statement.pairs().stream()
        .allMatch(pair -> goes.test(pair.first()) || goes.test(pair.second()))) {
      edits.cut(statement.phrase().terms());
    } else {
      edits.cutItems(statement.phrase(), statement.subjects(), goes);
      edits.cutItems(statement.phrase(), statement.targets(), goes);
    }
  }

  private static void remove(RulePhrase statement, Rule rule, EditBuilder edits) {
    List<NamePair> pairs = statement.pairs();
    if (pairs.stream().allMatch(pair -> joins(rule, pair))) {
      edits.cut(statement.phrase().terms());
    } else if (rule.kind() == Rule.Kind.BEFORE) {
      splitChain(statement, term -> false, (first, second) -> joins(rule, first, second), edits);
    } else {
      Set<Term> affected =
          pairs.stream()
              .filter(pair -> joins(rule, pair))
              .map(NamePair::first)
              .collect(Collectors.toSet());
      boolean othersRemain = pairs.stream().anyMatch(pair -> !affected.contains(pair.first()));
      if (statement.subjects().size() == 1) {
        Term subject = statement.subjects().get(0);
        edits.cutItems(
            statement.phrase(),
            statement.targets(),
            target -> joins(rule, subject.name(), target.name()));
        return;
      }
      if (othersRemain) {
        edits.cutItems(statement.phrase(), statement.subjects(), affected::contains);
      } else {
        edits.cut(statement.phrase().terms());
      }
      for (Term subject : statement.subjects()) {
        List<Term> rest =
            pairs.stream()
                .filter(
                    pair ->
                        affected.contains(subject) && pair.first() == subject && !joins(rule, pair))
                .map(NamePair::second)
                .toList();
        if (!rest.isEmpty()) {
          edits.insertLine(
              statement.phrase().span().end(),
              spell(statement, subject, rest, statement.distance()));
        }
      }
    }
  }

  /** Drops names, and then steps, from a chain. Each piece that is left becomes a statement. */
  private static void splitChain(
      RulePhrase chain,
      Predicate<Term> goes,
      BiPredicate<String, String> breaks,
      EditBuilder edits) {
    List<Term> all = Stream.concat(chain.subjects().stream(), chain.targets().stream()).toList();
    List<List<Term>> pieces = new ArrayList<>();
    Term previous = null;
    for (Term term : all.stream().filter(goes.negate()).toList()) {
      if (previous == null || breaks.test(previous.name(), term.name())) {
        pieces.add(new ArrayList<>());
      }
      pieces.get(pieces.size() - 1).add(term);
      previous = term;
    }
    pieces.removeIf(piece -> piece.size() < 2);
    if (pieces.isEmpty()) {
      edits.cut(chain.phrase().terms());
      return;
    }
    Set<Term> staying = Set.copyOf(pieces.get(0));
    edits.cutItems(chain.phrase(), all, term -> !staying.contains(term));
    for (List<Term> piece : pieces.subList(1, pieces.size())) {
      edits.insertLine(chain.phrase().span().end(), "keep " + spell(piece, " before "));
    }
  }

  /** A statement with lists, for one subject. */
  private static String spell(
      RulePhrase statement, Term subject, List<Term> targets, BigDecimal distance) {
    String name = Names.spell(subject.name());
    String number = Decimals.plain(distance);
    return switch (statement.kind()) {
      case AT_LEAST -> "keep " + name + " at least " + number + " from " + spell(targets, ", ");
      case WITHIN -> "keep " + name + " within " + number + " of " + spell(targets, ", ");
      case CLEARANCE_AROUND -> "clearance " + number + " around " + name;
      case BEFORE, BESIDE, CLEARANCE_BETWEEN ->
          throw new IllegalArgumentException("it has no lists");
    };
  }

  private static String spell(List<Term> names, String separator) {
    return names.stream().map(Term::name).map(Names::spell).collect(Collectors.joining(separator));
  }

  private static List<RulePhrase> stating(StatementIndex statements, Rule rule)
      throws EditRefusedException {
    List<RulePhrase> found =
        statements.rulePhrases().stream()
            .filter(
                each ->
                    each.kind() == rule.kind() && each.distance().compareTo(rule.distance()) == 0)
            .filter(each -> each.pairs().stream().anyMatch(pair -> joins(rule, pair)))
            .toList();
    if (found.isEmpty()) {
      throw new EditRefusedException("the file has no rule '" + rule.statement() + "'");
    }
    return found;
  }

  private static boolean joins(Rule rule, NamePair pair) {
    return joins(rule, pair.first().name(), pair.second().name());
  }

  /** Only {@code before} has a direction. */
  private static boolean joins(Rule rule, String first, String second) {
    return rule.first().equals(first) && rule.second().equals(second)
        || rule.kind() != Rule.Kind.BEFORE
            && rule.first().equals(second)
            && rule.second().equals(first);
  }

  private static boolean isObject(StatementIndex statements, String name) {
    return statements.named(name).filter(statement -> statement.is("object")).isPresent();
  }
}
