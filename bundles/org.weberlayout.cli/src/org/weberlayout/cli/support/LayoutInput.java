package org.weberlayout.cli.support;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.weberlayout.core.evaluation.Evaluation;
import org.weberlayout.core.io.SafeFiles;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.report.Saving;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.text.Code;
import org.weberlayout.dsl.text.SourceText;
import org.weberlayout.dsl.text.UnreadableTextException;

/** A {@code .layout} file that was named on the command line, as far as it could be read. */
public final class LayoutInput {
  private final Path file;
  private final Optional<SourceText> source;
  private final Optional<LayoutDocument> document;
  private final List<Finding> findings;

  private LayoutInput(Path file, SourceText source) {
    LayoutDocument parsed = LayoutDocument.parse(source.text());
    this.file = file;
    this.source = Optional.of(source);
    document = Optional.of(parsed);
    findings = parsed.diagnostics().stream().map(Finding::of).toList();
  }

  private LayoutInput(Path file, Finding unreadable) {
    this.file = file;
    source = Optional.empty();
    document = Optional.empty();
    findings = List.of(unreadable);
  }

  public static LayoutInput read(Path file, EncodingOption encoding) {
    try {
      return new LayoutInput(file, SourceText.read(file, encoding.charset()));
    } catch (IOException failure) {
      return new LayoutInput(
          file, Finding.error("unreadable", "cannot read it: " + SafeFiles.describe(failure)));
    } catch (UnreadableTextException failure) {
      return new LayoutInput(file, Finding.of(failure.diagnostic()));
    }
  }

  /** Prints the errors and refuses, unless the file states a problem. It may be infeasible. */
  public static LayoutInput readValid(Path file, EncodingOption encoding, Console console)
      throws Refusal {
    LayoutInput input = read(file, encoding);
    if (!input.isValid()) {
      input.print(console, input.errors());
      throw Refusal.invalid("cannot use " + file + "; nothing was written");
    }
    return input;
  }

  public Path file() {
    return file;
  }

  public boolean isReadable() {
    return document.isPresent();
  }

  public boolean isValid() {
    return document.flatMap(LayoutDocument::problem).isPresent();
  }

  /** Only for a file that is readable. */
  public SourceText source() {
    return source.orElseThrow();
  }

  /** Only for a file that is readable. */
  public LayoutDocument document() {
    return document.orElseThrow();
  }

  /** Only for a file that is valid. */
  public Problem problem() {
    return document().problem().orElseThrow();
  }

  /** Against the file's own full placement, which may break the rules. */
  public Optional<Saving> saving(Optional<BigDecimal> cost) {
    return Saving.of(document().evaluation().flatMap(Evaluation::cost), cost);
  }

  public List<Finding> findings() {
    return findings;
  }

  /** For a search, to which an outdated solution is only the start. */
  public List<Finding> findingsButStaleness() {
    return findings.stream()
        .filter(each -> !each.code().equals(Code.STALE_SOLUTION.label()))
        .toList();
  }

  public List<Finding> errors() {
    return findings.stream().filter(Finding::isError).toList();
  }

  /** Prints findings about this file on standard error. */
  public void print(Console console, List<Finding> some) {
    FindingPrinter.print(console.err(), file, document.map(LayoutDocument::lines), some);
  }

  /** The same for findings that point into a later text of the file. */
  public void print(Console console, List<Finding> some, LayoutDocument text) {
    FindingPrinter.print(console.err(), file, Optional.of(text.lines()), some);
  }

  /**
   * Saves new text in the file's own encoding.
   *
   * @return false if the file has changed since it was read, and so was left alone
   */
  public boolean replaceText(String text) throws Refusal {
    try {
      return SafeFiles.replace(file, source().bytes(), encode(text));
    } catch (IOException failure) {
      throw Refusal.invalid("cannot write " + file + ": " + SafeFiles.describe(failure));
    }
  }

  /** The text in the file's own encoding. */
  public byte[] encode(String text) throws Refusal {
    try {
      return source().encode(text);
    } catch (UnreadableTextException failure) {
      throw Refusal.invalid("cannot write " + file + ": " + failure.diagnostic().message());
    }
  }
}
