package org.weberlayout.cli.solving;

import java.nio.file.Path;
import org.weberlayout.cli.support.Console;
import org.weberlayout.cli.support.LayoutInput;
import org.weberlayout.cli.support.OutputFiles;
import org.weberlayout.cli.support.Refusal;
import org.weberlayout.core.replanning.Alternative;
import org.weberlayout.dsl.edit.EditRefusedException;
import org.weberlayout.dsl.edit.Edits;

/** Saves each alternative as a file of its own, and never over another. */
public final class AlternativeFiles {
  private AlternativeFiles() {}

  public static void write(LayoutInput input, Answer answer, Path beside, Console console)
      throws Refusal {
    int number = 0;
    for (Alternative each : answer.alternatives()) {
      Path file = OutputFiles.freeNameBeside(beside, "alternative");
      try {
        OutputFiles.write(
            file,
            input.encode(
                Edits.restoreResult(input.document(), each.asResult(answer.result())).text()));
      } catch (EditRefusedException refused) {
        throw Refusal.invalid("cannot write " + file + ": " + refused.getMessage());
      }
      console.err().println("Alternative " + ++number + " is in " + file + ".");
    }
  }
}
