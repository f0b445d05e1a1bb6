package org.weberlayout.dsl.ide.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.edit.EditRefusedException;
import org.weberlayout.dsl.edit.Edits;
import org.weberlayout.dsl.text.Code;
import org.weberlayout.dsl.text.Diagnostic;
import org.weberlayout.dsl.text.TextEdit;

/** One way to mend what a diagnostic reports. The edits are ascending and apart. */
public record QuickFix(String title, List<TextEdit> edits) {
  private static final Map<Code, BiFunction<LayoutDocument, Diagnostic, List<QuickFix>>> FIXES =
      Map.ofEntries(
          Map.entry(Code.TOO_LONG_IN_ALL, LengthFixes::of),
          Map.entry(Code.FITS_NO_BLOCK, LengthFixes::of),
          Map.entry(Code.MISSING_LENGTH, ObjectFixes::size),
          Map.entry(Code.FITS_NOWHERE, ObjectFixes::rotatable),
          Map.entry(Code.NOT_ROTATABLE, ObjectFixes::rotatable),
          Map.entry(Code.COLLISION, RuleFixes::keepApart),
          Map.entry(Code.TRAILING_STATEMENT, RuleFixes::trailing),
          Map.entry(Code.UNKNOWN_NAME, NameFixes::of),
          Map.entry(Code.DECIMAL_COMMA, CommaFixes::of),
          Map.entry(Code.STALE_SOLUTION, (document, diagnostic) -> removals(document)),
          Map.entry(Code.MIRRORED_CHART, (document, diagnostic) -> symmetric(diagnostic)));

  QuickFix(String title, TextEdit edit) {
    this(title, List.of(edit));
  }

  /** Whether diagnostics of this kind may have a fix. */
  public static boolean exists(Code code) {
    return FIXES.containsKey(code);
  }

  /** For a diagnostic of this very document; the likeliest first. */
  public static List<QuickFix> of(LayoutDocument document, Diagnostic diagnostic) {
    return exists(diagnostic.code())
        ? FIXES.get(diagnostic.code()).apply(document, diagnostic)
        : List.of();
  }

  /** Whether the diagnostic is gone after this fix, and no error takes its place. */
  boolean mends(LayoutDocument document, Diagnostic diagnostic) {
    LayoutDocument after = LayoutDocument.parse(TextEdit.apply(document.text(), edits));
    return !after.hasErrors()
        && after.diagnostics().stream()
            .noneMatch(
                each -> each.code() == diagnostic.code() && each.offset() == diagnostic.offset());
  }

  private static List<QuickFix> removals(LayoutDocument document) {
    try {
      List<TextEdit> alone = Edits.removeSolution(document).edits();
      List<TextEdit> withPositions = Edits.clearSolution(document).edits();
      List<QuickFix> fixes = new ArrayList<>();
      fixes.add(new QuickFix("Remove the stale solution, keep the positions", alone));
      if (withPositions.size() > alone.size()) {
        fixes.add(new QuickFix("Remove the stale solution and its positions", withPositions));
      }
      return fixes;
    } catch (EditRefusedException unreadable) {
      return List.of();
    }
  }

  private static List<QuickFix> symmetric(Diagnostic diagnostic) {
    TextEdit edit = TextEdit.insert(diagnostic.offset(), "symmetric ");
    return List.of(new QuickFix("Count each pair once: symmetric weights", edit));
  }
}
