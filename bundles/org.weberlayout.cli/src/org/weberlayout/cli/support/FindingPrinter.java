package org.weberlayout.cli.support;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.weberlayout.dsl.text.LineIndex;

/** Prints findings as compilers do: the place, the message, the source line and a caret. */
final class FindingPrinter {
  private static final int MOST_SHOWN = 30;
  private static final int WIDTH = 110;

  private FindingPrinter() {}

  static void print(
      PrintWriter err, Path file, Optional<LineIndex> source, List<Finding> findings) {
    List<Finding> shown =
        findings.stream()
            .sorted(Comparator.comparing(Finding::severity))
            .limit(MOST_SHOWN)
            .sorted(Comparator.comparingInt(Finding::line).thenComparingInt(Finding::column))
            .toList();
    for (Finding finding : shown) {
      String place = finding.line() == 0 ? "" : ":" + finding.line() + ":" + finding.column();
      err.println(
          file + place + ": " + finding.severity().label() + ": " + printable(finding.message()));
      if (finding.line() > 0 && source.isPresent()) {
        printExcerpt(err, source.get().lineText(finding.line()), finding);
      }
    }
    if (findings.size() > shown.size()) {
      err.println(
          file + ": and " + (findings.size() - shown.size()) + " more; check --json lists all");
    }
  }

  /** A row of a chart can be thousands of characters long, so only a window of it is shown. */
  private static void printExcerpt(PrintWriter err, String line, Finding finding) {
    int caret = Math.min(finding.column() - 1, line.length());
    int from = line.length() <= WIDTH ? 0 : Math.max(0, caret - WIDTH / 2);
    int to = Math.min(line.length(), from + WIDTH);
    String before = printable((from > 0 ? "..." : "") + line.substring(from, caret));
    String token = line.substring(caret, Math.min(to, caret + finding.length()));
    err.println(
        "  " + before + printable(line.substring(caret, to)) + (to < line.length() ? "..." : ""));
    err.println(
        "  "
            + " ".repeat(TextTable.width(before))
            + "^".repeat(Math.max(1, TextTable.width(token))));
  }

  /** Control characters would move the cursor, or worse. */
  private static String printable(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }
}
