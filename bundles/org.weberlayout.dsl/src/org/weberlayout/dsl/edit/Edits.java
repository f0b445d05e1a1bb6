package org.weberlayout.dsl.edit;

import static org.weberlayout.dsl.layout.LayoutPackage.Literals.SOLUTION_ENTRY__WORD;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.weberlayout.core.evaluation.Evaluation;
import org.weberlayout.core.evaluation.Evaluator;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Result;
import org.weberlayout.core.model.Status;
import org.weberlayout.core.text.Names;
import org.weberlayout.dsl.document.Declaration;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.document.Solution;
import org.weberlayout.dsl.formatting.LayoutFormatter;
import org.weberlayout.dsl.syntax.Phrase;
import org.weberlayout.dsl.syntax.Phrases;
import org.weberlayout.dsl.syntax.Term;
import org.weberlayout.dsl.syntax.TokenEraser;
import org.weberlayout.dsl.text.Diagnostic;
import org.weberlayout.dsl.text.Span;
import org.weberlayout.dsl.text.TextEdit;

/**
 * Changes to a file as small text edits that leave every other character alone. Each is refused
 * while the text has syntax errors, and is verified by parsing the new text.
 */
public final class Edits {
  private Edits() {}

  /**
   * Writes the result, unless the file holds an up-to-date solution that is as good: one that costs
   * less, or costs the same and gains no proof. Another method or a tighter bound alone changes
   * nothing, since those vary from run to run.
   */
  public static Change writeResult(LayoutDocument document, Result result)
      throws EditRefusedException {
    boolean asGood =
        result.cost().isPresent()
            && currentSolution(document).filter(old -> !improves(result, old)).isPresent();
    return asGood ? new Change(List.of(), document) : replaceResult(document, result);
  }

  /**
   * Brings back an earlier result, even over a better one. Where the problem has changed so that
   * the result no longer holds, it places the free objects that still exist and removes {@code
   * @solution}.
   */
  public static Change restoreResult(LayoutDocument document, Result result)
      throws EditRefusedException {
    Problem problem = problem(document);
    Evaluation evaluation = Evaluator.evaluate(problem, result.placement());
    boolean holds =
        evaluation.isValid()
            && evaluation.cost().equals(result.cost())
            && result.placement().locations().size() == problem.objects().size();
    if (holds) {
      return replaceResult(document, result);
    }
    Map<String, Location> free = new LinkedHashMap<>(result.placement().locations());
    free.keySet()
        .removeIf(name -> problem.object(name).filter(each -> each.pin().isEmpty()).isEmpty());
    List<TextEdit> edits = placementEdits(document, new Placement(free));
    edits.addAll(solutionRemoval(document));
    return verified(document, edits);
  }

  private static Problem problem(LayoutDocument document) throws EditRefusedException {
    return document.problem().orElseThrow(() -> refusal("the file has errors", document));
  }

  private static Change replaceResult(LayoutDocument document, Result result)
      throws EditRefusedException {
    if (result.cost().isEmpty()) {
      return new Change(List.of(), document);
    }
    Problem problem = problem(document);
    List<TextEdit> edits = placementEdits(document, result.placement());
    String annotation = Annotations.solution(result, problem.fingerprint());
    edits.add(new Annotations(document).put(Phrases.header(document.text()), annotation));
    Change change = verified(document, edits);
    if (currentSolution(change.after()).isEmpty()) {
      throw new EditRefusedException(
          "the result does not fit the problem as the file now states it");
    }
    return change;
  }

  /** Removes {@code @solution} and the {@code @at} of every object that is not pinned. */
  public static Change clearSolution(LayoutDocument document) throws EditRefusedException {
    requireReadable(document);
    TokenEraser eraser = new TokenEraser(document.text());
    for (Phrase phrase : Phrases.of(document.text())) {
      if (!phrase.isFlow() && phrase.findKeyword("pinned").isEmpty()) {
        eraser.addAnnotation(phrase);
      }
    }
    return verified(document, eraser.edits());
  }

  /** Removes {@code @solution} and leaves the objects where they are. */
  public static Change removeSolution(LayoutDocument document) throws EditRefusedException {
    return verified(document, solutionRemoval(document));
  }

  /** Sets the object's {@code @at}, whether or not the place keeps the rules. */
  public static Change move(LayoutDocument document, String object, Location location)
      throws EditRefusedException {
    Placement placement = Placement.EMPTY.with(object, location);
    return withoutNewErrors(document, placementEdits(document, placement));
  }

  /** Removes the object's {@code @at}, and its pin with it. */
  public static Change unplace(LayoutDocument document, String object) throws EditRefusedException {
    Phrase statement = objectStatement(document, object);
    TokenEraser eraser = new TokenEraser(document.text());
    eraser.addAnnotation(statement);
    eraser.addKeyword(statement, "pinned");
    return verified(document, eraser.edits());
  }

  public static Change setPinned(LayoutDocument document, String object, boolean pinned)
      throws EditRefusedException {
    Phrase statement = objectStatement(document, object);
    if (!pinned || statement.findKeyword("pinned").isPresent()) {
      TokenEraser eraser = new TokenEraser(document.text());
      eraser.addKeyword(statement, "pinned");
      return verified(document, pinned ? List.of() : eraser.edits());
    }
    if (statement.annotation().isEmpty()) {
      throw new EditRefusedException(Names.spell(object) + " has no position to be pinned at");
    }
    return withoutNewErrors(document, List.of(TextEdit.insert(statement.span().end(), " pinned")));
  }

  /**
   * Renames a thing everywhere. A solution that was up to date stays so.
   *
   * @param newName without quotes; they are added where it needs them
   */
  public static Change rename(LayoutDocument document, String oldName, String newName)
      throws EditRefusedException {
    requireReadable(document);
    if (document.declaration(oldName).isEmpty()) {
      throw new EditRefusedException("nothing is named " + Names.spell(oldName));
    }
    if (newName.isBlank()) {
      throw new EditRefusedException("a name cannot be empty");
    }
    if (!newName.equals(oldName) && document.declaration(newName).isPresent()) {
      throw new EditRefusedException("the name " + Names.spell(newName) + " is already used");
    }
    List<TextEdit> edits = new ArrayList<>();
    for (Span span : document.occurrences(oldName)) {
      edits.add(TokenEraser.replacement(document.text(), span, Names.spell(newName)));
    }
    Change renamed = withoutNewErrors(document, edits);
    if (currentSolution(document).isEmpty()) {
      return renamed;
    }
    String before = document.problem().orElseThrow().fingerprint();
    String after = '"' + renamed.after().problem().orElseThrow().fingerprint() + '"';
    for (Term term : Phrases.header(document.text()).terms()) {
      if (term.feature() == SOLUTION_ENTRY__WORD && term.name().equals(before)) {
        edits.add(TextEdit.replace(term.span(), after));
      }
    }
    return verified(document, edits);
  }

  /** Changes only the space between tokens. */
  public static Change format(LayoutDocument document) throws EditRefusedException {
    requireReadable(document);
    LayoutFormatter formatter = new LayoutFormatter(document.text(), document.lines().lineEnd());
    return withoutNewErrors(document, formatter.edits());
  }

  /** Applies any edits, unless they leave syntax errors. Those that change nothing are dropped. */
  public static Change verified(LayoutDocument document, List<TextEdit> edits)
      throws EditRefusedException {
    requireReadable(document);
    String text = document.text();
    List<TextEdit> effective =
        TextEdit.ascending(edits).stream()
            .filter(edit -> !new Span(edit.offset(), edit.length()).in(text).equals(edit.text()))
            .toList();
    if (effective.isEmpty()) {
      return new Change(effective, document);
    }
    LayoutDocument after = LayoutDocument.parse(TextEdit.apply(text, effective));
    if (after.hasSyntaxErrors()) {
      throw refusal("the change would leave the file unreadable", after);
    }
    return new Change(effective, after);
  }

  private static Change withoutNewErrors(LayoutDocument document, List<TextEdit> edits)
      throws EditRefusedException {
    Change change = verified(document, edits);
    if (change.after().hasErrors() && !document.hasErrors()) {
      throw refusal("the change would put an error in the file", change.after());
    }
    return change;
  }

  private static Optional<Solution> currentSolution(LayoutDocument document) {
    return document.solution().filter(solution -> !solution.outOfDate());
  }

  private static boolean improves(Result result, Solution old) {
    BigDecimal cost = result.cost().orElseThrow();
    int order = cost.compareTo(old.cost().orElseThrow());
    boolean gainsProof =
        result.status() == Status.OPTIMAL && !old.status().equals(Optional.of(Status.OPTIMAL));
    return order < 0 || order == 0 && gainsProof;
  }

  /** An annotation that already names the place stays as its author spelled it. */
  private static List<TextEdit> placementEdits(LayoutDocument document, Placement placement)
      throws EditRefusedException {
    Annotations annotations = new Annotations(document);
    List<TextEdit> edits = new ArrayList<>();
    for (String object : placement.locations().keySet()) {
      Phrase statement = objectStatement(document, object);
      Optional<Location> location = placement.of(object);
      if (!location.equals(document.placement().of(object))) {
        edits.add(annotations.put(statement, Annotations.at(location.orElseThrow())));
      }
    }
    return edits;
  }

  private static List<TextEdit> solutionRemoval(LayoutDocument document) {
    TokenEraser eraser = new TokenEraser(document.text());
    eraser.addAnnotation(Phrases.header(document.text()));
    return eraser.edits();
  }

  private static Phrase objectStatement(LayoutDocument document, String object)
      throws EditRefusedException {
    requireReadable(document);
    return document
        .declaration(object)
        .filter(declaration -> declaration.kind() == Declaration.Kind.OBJECT)
        .map(declaration -> Phrases.at(document.text(), declaration.span().offset()))
        .orElseThrow(() -> new EditRefusedException("no object is named " + Names.spell(object)));
  }

  private static void requireReadable(LayoutDocument document) throws EditRefusedException {
    if (document.hasSyntaxErrors()) {
      throw refusal("the text has syntax errors", document);
    }
  }

  private static EditRefusedException refusal(String cause, LayoutDocument faulty) {
    Diagnostic first = faulty.errors().get(0);
    return new EditRefusedException(
        cause + " (line " + first.line() + ": " + first.message() + ")");
  }
}
