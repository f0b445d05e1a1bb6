package org.weberlayout.cli.commands;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.Optional;
import org.weberlayout.cli.support.Console;
import org.weberlayout.cli.support.OutputFiles;
import org.weberlayout.cli.support.Refusal;
import org.weberlayout.core.model.Problem;
import org.weberlayout.exchange.text.LayoutText;
import picocli.CommandLine.Option;

/** Where a command puts the {@code .layout} file that it makes. */
final class NewLayoutOptions {
  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "The .layout file to write. Without it, the text goes to standard output.")
  private Path file;

  @Option(names = "--force", description = "Replace the file if it exists.")
  private boolean force;

  Optional<Path> file() {
    return Optional.ofNullable(file);
  }

  /** For what is said beside the text. */
  PrintWriter remarks(Console console) {
    return file == null ? console.err() : console.out();
  }

  void requireFree() throws Refusal {
    if (file != null) {
      OutputFiles.requireNew(file, force);
    }
  }

  void write(Console console, Problem problem, String text) throws Refusal {
    if (file == null) {
      console.out().print(text);
      return;
    }
    requireFree();
    OutputFiles.write(file, text.getBytes(StandardCharsets.UTF_8));
    console.out().println("Wrote " + file + ": " + LayoutText.summary(problem) + ".");
  }
}
