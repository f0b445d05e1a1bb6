package org.weberlayout.sirius.text;

import static org.weberlayout.dsl.layout.LayoutPackage.Literals.AT_ANNOTATION__LINE;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.NAMED_STATEMENT__NAME;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.ZONE_STATEMENT__LINE;

import java.math.BigDecimal;
import java.util.List;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.core.text.Names;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.edit.EditRefusedException;

/** Declares new things, each under the first free name of its kind, such as {@code Zone2}. */
public final class Additions {
  private Additions() {}

  public static LayoutDocument line(Outline outline, BigDecimal length, BigDecimal y)
      throws EditRefusedException {
    Draft draft = new Draft(outline);
    if (outline.plane().isPresent()) {
      throw new EditRefusedException("a file has lines or a plane, and this one has a plane");
    }
    if (outline.lines().size() == 1) {
      nameTheOnlyLine(outline, draft);
    }
    String height = y.signum() == 0 ? "" : " at y " + Decimals.plain(y);
    draft.append("line", freeName(outline, "Line") + " length " + Decimals.plain(length) + height);
    return draft.finish();
  }

  public static LayoutDocument zone(Outline outline, Statement line, BigDecimal from, BigDecimal to)
      throws EditRefusedException {
    String range = " from " + Decimals.plain(from) + " to " + Decimals.plain(to);
    return add(
        outline, "zone", freeName(outline, "Zone") + " on " + Names.spell(line.name()) + range);
  }

  public static LayoutDocument zone(Outline outline, List<BigDecimal> corners)
      throws EditRefusedException {
    return add(outline, "zone", freeName(outline, "Zone") + spell(corners));
  }

  /** In a file that has neither lines nor a plane, this adds the plane too. */
  public static LayoutDocument region(Outline outline, List<BigDecimal> corners)
      throws EditRefusedException {
    if (!outline.lines().isEmpty()) {
      throw new EditRefusedException(
          "a region is for the plane; with lines, set an object's allowed lines");
    }
    Outline withPlane =
        outline.plane().isPresent() ? outline : new Outline(add(outline, "plane", ""));
    return add(withPlane, "region", freeName(outline, "Region") + spell(corners));
  }

  public static LayoutDocument point(Outline outline, BigDecimal x, BigDecimal y)
      throws EditRefusedException {
    return add(outline, "point", freeName(outline, "Point") + " at " + spell(x, y));
  }

  /** The length is not used on the plane. */
  public static LayoutDocument object(Outline outline, String name, BigDecimal length)
      throws EditRefusedException {
    String size = outline.plane().isPresent() ? "" : " length " + Decimals.plain(length);
    return add(outline, "object", Names.spell(name) + size);
  }

  private static LayoutDocument add(Outline outline, String keyword, String rest)
      throws EditRefusedException {
    Draft draft = new Draft(outline);
    draft.append(keyword, rest);
    return draft.finish();
  }

  /** Zones and annotations may leave the line out only while there is just one. */
  private static void nameTheOnlyLine(Outline outline, Draft draft) {
    String line = Names.spell(outline.lines().get(0).name());
    for (Statement each : outline.declared()) {
      if (each.is("zone") && each.word(ZONE_STATEMENT__LINE).isEmpty()) {
        draft.insert(each.term(NAMED_STATEMENT__NAME).span().end(), " on " + line);
      } else if (outline.lineOf(each).isPresent()
          && each.is("object")
          && each.word(AT_ANNOTATION__LINE).isEmpty()) {
        draft.insert(
            each.phrase().findKeyword("(").orElseThrow().span().end(), "line = " + line + ", ");
      }
    }
  }

  public static String freeName(Outline outline, String stem) {
    int number = 1;
    while (outline.named(stem + number).isPresent()) {
      number++;
    }
    return stem + number;
  }

  private static String spell(List<BigDecimal> corners) {
    return " from "
        + spell(corners.get(0), corners.get(1))
        + " to "
        + spell(corners.get(2), corners.get(3));
  }

  private static String spell(BigDecimal x, BigDecimal y) {
    return "(" + Decimals.plain(x) + ", " + Decimals.plain(y) + ")";
  }
}
