package org.weberlayout.dsl.ide.assist;

import static org.weberlayout.dsl.layout.LayoutPackage.Literals.LINE_STATEMENT__LENGTH;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import org.weberlayout.core.feasibility.Feasibility;
import org.weberlayout.core.feasibility.Infeasibility;
import org.weberlayout.core.geometry.Footprint;
import org.weberlayout.core.model.Line;
import org.weberlayout.core.model.LineSite;
import org.weberlayout.core.model.LineZone;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.core.text.Limits;
import org.weberlayout.core.text.Names;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.syntax.Phrases;
import org.weberlayout.dsl.text.Diagnostic;
import org.weberlayout.dsl.text.Span;
import org.weberlayout.dsl.text.TextEdit;

/** Lengthens a line by what is missing. */
final class LengthFixes {
  private static final int MOST_LINES = 5;

  private LengthFixes() {}

  static List<QuickFix> of(LayoutDocument document, Diagnostic diagnostic) {
    Problem problem = document.problem().orElseThrow();
    LineSite site = (LineSite) problem.site();
    List<QuickFix> fixes = new ArrayList<>();
    for (Infeasibility proof : Feasibility.check(problem)) {
      if (proof.message().equals(diagnostic.message())) {
        for (String name : proof.lines().stream().limit(MOST_LINES).toList()) {
          Line line = site.line(name).orElseThrow();
          BigDecimal length = enough(line, proof, document);
          if (!Limits.isTooLarge(length)) {
            fixes.add(lengthen(document, line, length, problem.unit()));
          }
        }
      }
    }
    return fixes;
  }

  /** Only the last block grows, so an object that fits no block must fit there. */
  private static BigDecimal enough(Line line, Infeasibility proof, LayoutDocument document) {
    Problem problem = document.problem().orElseThrow();
    LineSite site = (LineSite) problem.site();
    BigDecimal lastBlock = BigDecimal.ZERO;
    for (LineZone zone : site.zones()) {
      lastBlock = zone.line().equals(line.name()) ? lastBlock.max(zone.to()) : lastBlock;
    }
    for (Footprint pin : Footprint.along(line, problem, document.placement())) {
      if (pin.object().pin().isPresent() && pin.right().compareTo(lastBlock) > 0) {
        lastBlock = pin.right().add(site.clearance());
      }
    }
    BigDecimal length =
        proof.object().isPresent()
            ? lastBlock.add(problem.object(proof.object().get()).orElseThrow().length())
            : lastBlock.max(line.length()).add(proof.shortfall().orElseThrow());
    return length.setScale(Limits.GEOMETRY_DECIMALS, RoundingMode.CEILING);
  }

  private static QuickFix lengthen(
      LayoutDocument document, Line line, BigDecimal length, String unit) {
    int statement = document.declaration(line.name()).orElseThrow().span().offset();
    Span number =
        Phrases.at(document.text(), statement).find(LINE_STATEMENT__LENGTH).orElseThrow().span();
    String title =
        "Lengthen "
            + Names.spell(line.name())
            + " by "
            + Decimals.withUnit(length.subtract(line.length()), unit)
            + ", to "
            + Decimals.withUnit(length, unit);
    return new QuickFix(title, TextEdit.replace(number, Decimals.plain(length)));
  }
}
