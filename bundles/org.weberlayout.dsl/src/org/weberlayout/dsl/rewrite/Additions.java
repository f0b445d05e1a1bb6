package org.weberlayout.dsl.rewrite;

import static org.weberlayout.dsl.layout.LayoutPackage.Literals.AT_ANNOTATION__LINE;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.NAMED_STATEMENT__NAME;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.ZONE_STATEMENT__LINE;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.core.text.Names;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.edit.Change;
import org.weberlayout.dsl.edit.EditRefusedException;
import org.weberlayout.dsl.edit.Edits;
import org.weberlayout.dsl.text.TextEdit;

/** Declares new things, each under the first free name of its kind, such as {@code Zone2}. */
public final class Additions {
  private Additions() {}

  public static Change line(StatementIndex statements, BigDecimal length, BigDecimal y)
      throws EditRefusedException {
    EditBuilder edits = new EditBuilder(statements);
    if (statements.plane().isPresent()) {
      throw new EditRefusedException("a file has lines or a plane, and this one has a plane");
    }
    if (statements.lines().size() == 1) {
      nameTheOnlyLine(statements, edits);
    }
    String height = y.signum() == 0 ? "" : " at y " + Decimals.plain(y);
    edits.append(
        "line", freeName(statements, "Line") + " length " + Decimals.plain(length) + height);
    return edits.finish();
  }

  public static Change zone(
      StatementIndex statements, ParsedStatement line, BigDecimal from, BigDecimal to)
      throws EditRefusedException {
    String range = " from " + Decimals.plain(from) + " to " + Decimals.plain(to);
    return add(
        statements,
        "zone",
        freeName(statements, "Zone") + " on " + Names.spell(line.name()) + range);
  }

  public static Change zone(StatementIndex statements, List<BigDecimal> corners)
      throws EditRefusedException {
    return add(statements, "zone", freeName(statements, "Zone") + spell(corners));
  }

  /** In a file that has neither lines nor a plane, this adds the plane too. */
  public static Change region(StatementIndex statements, List<BigDecimal> corners)
      throws EditRefusedException {
    if (!statements.lines().isEmpty()) {
      throw new EditRefusedException(
          "a region is for the plane; with lines, set an object's allowed lines");
    }
    EditBuilder edits = new EditBuilder(statements);
    if (statements.plane().isEmpty()) {
      edits.append("plane", "");
    }
    edits.append("region", freeName(statements, "Region") + spell(corners));
    return edits.finish();
  }

  public static Change point(StatementIndex statements, BigDecimal x, BigDecimal y)
      throws EditRefusedException {
    return add(statements, "point", freeName(statements, "Point") + " at " + spell(x, y));
  }

  /** The length is not used on the plane. */
  public static Change object(StatementIndex statements, String name, BigDecimal length)
      throws EditRefusedException {
    String size = statements.plane().isPresent() ? "" : " length " + Decimals.plain(length);
    return add(statements, "object", Names.spell(name) + size);
  }

  /** An object of a floor, placed if a centre is given. */
  public static Change rectangle(
      StatementIndex statements,
      String name,
      BigDecimal length,
      BigDecimal width,
      Optional<Location> centre)
      throws EditRefusedException {
    String size = " length " + Decimals.plain(length) + " width " + Decimals.plain(width);
    Change added = add(statements, "object", Names.spell(name) + size);
    if (centre.isEmpty()) {
      return added;
    }
    // The annotation lands within the new line, so the two edits are one insertion.
    LayoutDocument placed = Edits.move(added.after(), name, centre.get()).after();
    int offset = added.edits().get(0).offset();
    int growth = placed.text().length() - statements.document().text().length();
    return new Change(
        List.of(TextEdit.insert(offset, placed.text().substring(offset, offset + growth))), placed);
  }

  /** Adds a plane with these bounds, or gives them to the plane that is there. */
  public static Change plane(StatementIndex statements, List<BigDecimal> corners)
      throws EditRefusedException {
    if (!statements.lines().isEmpty()) {
      throw new EditRefusedException("a file has lines or a plane, and this one has lines");
    }
    if (statements.plane().isEmpty()) {
      return add(statements, "plane", spell(corners).strip());
    }
    ParsedStatement plane = statements.plane().get();
    if (!plane.coordinates().isEmpty()) {
      return PropertyEdits.coordinates(statements, plane, corners);
    }
    EditBuilder edits = new EditBuilder(statements);
    edits.insert(plane.span().end(), spell(corners));
    return edits.finish();
  }

  private static Change add(StatementIndex statements, String keyword, String rest)
      throws EditRefusedException {
    EditBuilder edits = new EditBuilder(statements);
    edits.append(keyword, rest);
    return edits.finish();
  }

  /** Zones and annotations may leave the line out only while there is just one. */
  private static void nameTheOnlyLine(StatementIndex statements, EditBuilder edits) {
    String line = Names.spell(statements.lines().get(0).name());
    for (ParsedStatement each : statements.declared()) {
      if (each.is("zone") && each.word(ZONE_STATEMENT__LINE).isEmpty()) {
        edits.insert(each.term(NAMED_STATEMENT__NAME).span().end(), " on " + line);
      } else if (statements.lineOf(each).isPresent()
          && each.is("object")
          && each.word(AT_ANNOTATION__LINE).isEmpty()) {
        edits.insert(
            each.phrase().findKeyword("(").orElseThrow().span().end(), "line = " + line + ", ");
      }
    }
  }

  public static String freeName(StatementIndex statements, String stem) {
    int number = 1;
    while (statements.named(stem + number).isPresent()) {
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
