package org.weberlayout.cli.solving;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.weberlayout.cli.support.EncodingOption;
import org.weberlayout.cli.support.Finding;
import org.weberlayout.cli.support.LayoutInput;
import org.weberlayout.cli.support.OutputFiles;
import org.weberlayout.cli.support.Refusal;
import org.weberlayout.core.model.Result;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.edit.Change;
import org.weberlayout.dsl.edit.EditRefusedException;
import org.weberlayout.dsl.edit.Edits;
import org.weberlayout.dsl.merge.EditConflict;
import org.weberlayout.dsl.merge.NewWarnings;
import org.weberlayout.dsl.text.Diagnostic;

/** Saves a result as annotations, and never over an edit made during the solve. */
public final class WriteBack {
  /**
   * What became of the result: a sentence where all went as usual, findings where it did not or
   * where a check would warn of the result.
   *
   * @param text what the findings point into
   */
  public record Outcome(String sentence, List<Finding> findings, LayoutDocument text) {}

  private static final int ATTEMPTS = 3;
  private static final String CHANGED = "changed-on-disk";

  private final LayoutInput solved;
  private final Result result;
  private Change ofSolved;

  public WriteBack(LayoutInput solved, Result result) {
    this.solved = solved;
    this.result = result;
  }

  public Outcome nowhere() {
    return unchanged("", Optional.empty());
  }

  public Outcome toCopy(Path copy) {
    try {
      writeCopy(copy);
      return unchanged("The coordinates are in " + copy + ".", Optional.empty());
    } catch (Refusal refusal) {
      return failed(refusal);
    }
  }

  public Outcome inPlace(EncodingOption encoding) {
    try {
      LayoutInput current = solved;
      for (int attempt = 0; attempt < ATTEMPTS && stillSuits(current); attempt++) {
        Change change = annotate(current);
        if (change.isEmpty()) {
          return outcome(
              solved.file() + " holds a solution as good, and is unchanged.",
              NewWarnings.after(solved.document(), change),
              Optional.empty(),
              change.after());
        }
        if (current.replaceText(change.text())) {
          return written(current, change);
        }
        current = LayoutInput.read(solved.file(), encoding);
      }
      return keptAside();
    } catch (Refusal refusal) {
      return failed(refusal);
    }
  }

  private boolean stillSuits(LayoutInput current) {
    return current.isReadable()
        && EditConflict.between(solved.document(), current.document()).isEmpty();
  }

  private Outcome written(LayoutInput current, Change change) {
    String merged =
        "the file changed during the solve, but the problem did not: the edit is kept, and the result was added to it";
    return outcome(
        "The coordinates are in " + solved.file() + ".",
        NewWarnings.after(solved.document(), change),
        Optional.of(Finding.warning(CHANGED, merged)).filter(unused -> current != solved),
        change.after());
  }

  private Outcome keptAside() throws Refusal {
    Path copy = OutputFiles.freeNameBeside(solved.file(), "solved");
    writeCopy(copy);
    String message =
        "the file changed during the solve and was left alone; the earlier text with its result is in "
            + copy;
    return unchanged("", Optional.of(Finding.warning(CHANGED, message)));
  }

  private void writeCopy(Path copy) throws Refusal {
    OutputFiles.write(copy, solved.encode(annotate(solved).text()));
  }

  private Change annotate(LayoutInput input) throws Refusal {
    try {
      if (input != solved) {
        return Edits.writeResult(input.document(), result);
      }
      if (ofSolved == null) {
        ofSolved = Edits.writeResult(solved.document(), result);
      }
      return ofSolved;
    } catch (EditRefusedException refused) {
      throw Refusal.invalid(refused.getMessage());
    }
  }

  private Outcome failed(Refusal refusal) {
    String message = "the result was not saved: " + refusal.getMessage();
    return unchanged("", Optional.of(Finding.error("not-written", message)));
  }

  /** The file has not got the result, so warnings about the result point into its old text. */
  private Outcome unchanged(String sentence, Optional<Finding> trouble) {
    List<Diagnostic> warnings;
    try {
      warnings = NewWarnings.before(solved.document(), annotate(solved));
    } catch (Refusal noTextToCheck) {
      warnings = List.of();
    }
    return outcome(sentence, warnings, trouble, solved.document());
  }

  private static Outcome outcome(
      String sentence, List<Diagnostic> warnings, Optional<Finding> trouble, LayoutDocument text) {
    List<Finding> findings = new ArrayList<>(warnings.stream().map(Finding::of).toList());
    trouble.ifPresent(findings::add);
    return new Outcome(sentence, findings, text);
  }
}
