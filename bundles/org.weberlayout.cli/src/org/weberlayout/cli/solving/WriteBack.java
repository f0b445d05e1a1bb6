package org.weberlayout.cli.solving;

import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import org.weberlayout.cli.support.EncodingOption;
import org.weberlayout.cli.support.Finding;
import org.weberlayout.cli.support.LayoutInput;
import org.weberlayout.cli.support.OutputFiles;
import org.weberlayout.cli.support.Refusal;
import org.weberlayout.core.model.Result;
import org.weberlayout.dsl.edit.Change;
import org.weberlayout.dsl.edit.EditRefusedException;
import org.weberlayout.dsl.edit.Edits;
import org.weberlayout.dsl.merge.EditConflict;

/** Saves a result as annotations, and never over an edit made during the solve. */
public final class WriteBack {
  /** What became of the result: a sentence where all went as usual, findings where it did not. */
  public record Outcome(String sentence, List<Finding> findings) {}

  private static final int ATTEMPTS = 3;
  private static final String CHANGED = "changed-on-disk";

  private final LayoutInput solved;
  private final Result result;

  public WriteBack(LayoutInput solved, Result result) {
    this.solved = solved;
    this.result = result;
  }

  public Outcome toCopy(Path copy) {
    try {
      writeCopy(copy);
      return new Outcome("The coordinates are in " + copy + ".", List.of());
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
          return new Outcome(
              solved.file() + " holds a solution as good, and is unchanged.", List.of());
        }
        if (current.replaceText(change.text())) {
          return written(current);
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

  private Outcome written(LayoutInput current) {
    String merged =
        "the file changed during the solve, but the problem did not: the edit is kept, and the result was added to it";
    List<Finding> findings =
        current == solved ? List.of() : List.of(Finding.warning(CHANGED, merged));
    return new Outcome("The coordinates are in " + solved.file() + ".", findings);
  }

  private Outcome keptAside() throws Refusal {
    String stem = solved.file().getFileName().toString().replaceFirst("\\.layout$", "");
    Path copy = solved.file().resolveSibling(stem + ".solved.layout");
    for (int number = 2; Files.exists(copy, LinkOption.NOFOLLOW_LINKS); number++) {
      copy = solved.file().resolveSibling(stem + ".solved-" + number + ".layout");
    }
    writeCopy(copy);
    String message =
        "the file changed during the solve and was left alone; the earlier text with its result is in "
            + copy;
    return new Outcome("", List.of(Finding.warning(CHANGED, message)));
  }

  private void writeCopy(Path copy) throws Refusal {
    OutputFiles.write(copy, solved.encode(annotate(solved).text()));
  }

  private Change annotate(LayoutInput input) throws Refusal {
    try {
      return Edits.writeResult(input.document(), result);
    } catch (EditRefusedException refused) {
      throw Refusal.invalid(refused.getMessage());
    }
  }

  private static Outcome failed(Refusal refusal) {
    return new Outcome(
        "",
        List.of(Finding.error("not-written", "the result was not saved: " + refusal.getMessage())));
  }
}
