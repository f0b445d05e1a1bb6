package org.weberlayout.dsl.rewrite;

import static org.weberlayout.dsl.layout.LayoutPackage.Literals.AT_ANNOTATION__ANGLE;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.OBJECT_STATEMENT__WIDTH;

import java.math.BigDecimal;
import java.util.Optional;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.text.Names;
import org.weberlayout.dsl.edit.Change;
import org.weberlayout.dsl.edit.EditRefusedException;
import org.weberlayout.dsl.edit.Edits;
import org.weberlayout.dsl.syntax.Term;

/** Turns and resizes an object. {@link Edits} moves and pins it. */
public final class ObjectEdits {
  private ObjectEdits() {}

  /** A quarter turn about its centre, or back. */
  public static Change turn(StatementIndex statements, String name) throws EditRefusedException {
    ParsedStatement object = object(statements, name);
    Location location =
        statements
            .locationOf(object)
            .orElseThrow(
                () ->
                    new EditRefusedException(
                        Names.spell(name) + " must be placed before it can turn"));
    if (!location.isTurned() && !object.has("rotatable")) {
      throw new EditRefusedException(Names.spell(name) + " is not rotatable");
    }
    return Edits.move(
        statements.document(), name, location.withAngle(Location.TURNED - location.angle()));
  }

  /**
   * Sets the size as it is written, which is at the angle 0.
   *
   * @param width empty for an object on a line that has none
   * @param centre where it then stands; empty leaves its {@code @at} alone
   */
  public static Change resize(
      StatementIndex statements,
      String name,
      BigDecimal length,
      Optional<BigDecimal> width,
      Optional<Location> centre)
      throws EditRefusedException {
    EditBuilder edits = new EditBuilder(statements);
    PropertyEdits.size(edits, object(statements, name), length, width);
    if (centre.isPresent()) {
      edits.include(Edits.move(statements.document(), name, centre.get()));
    }
    return edits.finish();
  }

  /** An object that may no longer turn is turned back. */
  public static Change setRotatable(StatementIndex statements, String name, boolean rotatable)
      throws EditRefusedException {
    ParsedStatement object = object(statements, name);
    EditBuilder edits = new EditBuilder(statements);
    if (!rotatable) {
      edits.eraser().addKeyword(object.phrase(), "rotatable");
      // The comma, the word and the equals sign go with the number.
      object
          .phrase()
          .find(AT_ANNOTATION__ANGLE)
          .ifPresent(angle -> edits.cut(object.clause(3, angle, angle)));
    } else if (!object.has("rotatable")) {
      Term width =
          object
              .phrase()
              .find(OBJECT_STATEMENT__WIDTH)
              .orElseThrow(() -> new EditRefusedException("only a rectangle on a plane can turn"));
      edits.insert(width.span().end(), " rotatable");
    }
    return edits.finish();
  }

  private static ParsedStatement object(StatementIndex statements, String name)
      throws EditRefusedException {
    statements.requireReadable();
    return statements
        .named(name)
        .filter(statement -> statement.is("object"))
        .orElseThrow(() -> new EditRefusedException("no object is named " + Names.spell(name)));
  }
}
