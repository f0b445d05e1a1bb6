package org.weberlayout.dsl.ide.assist;

import java.util.ArrayList;
import java.util.EnumMap;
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
      new EnumMap<>(
          Map.of(
              Code.TOO_LONG_IN_ALL, LengthFixes::of,
              Code.FITS_NO_BLOCK, LengthFixes::of,
              Code.UNKNOWN_NAME, NameFixes::of,
              Code.DECIMAL_COMMA, CommaFixes::of,
              Code.STALE_SOLUTION, (document, diagnostic) -> removals(document),
              Code.MIRRORED_CHART, (document, diagnostic) -> symmetric(diagnostic)));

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
