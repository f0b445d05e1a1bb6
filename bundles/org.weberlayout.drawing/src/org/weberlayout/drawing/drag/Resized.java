package org.weberlayout.drawing.drag;

import java.math.BigDecimal;
import java.util.Optional;
import org.weberlayout.core.geometry.Box;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.drawing.site.Axis;
import org.weberlayout.dsl.edit.Change;
import org.weberlayout.dsl.edit.EditRefusedException;
import org.weberlayout.dsl.rewrite.ObjectEdits;
import org.weberlayout.dsl.rewrite.StatementIndex;

/** An object with a new size, and where its centre then is. */
public record Resized(LayoutObject object, Location at) {
  /**
   * With another size along an axis of the plan.
   *
   * @param side the one that moves, −1 or 1, while the other stays exactly; 0 keeps the centre
   */
  public Resized along(Axis axis, int side, BigDecimal size) {
    BigDecimal growth = Decimals.half(size.subtract(axis.size(Box.of(object, at))));
    boolean isLength = (axis == Axis.X) != at.isTurned();
    LayoutObject sized =
        new LayoutObject(
            object.name(),
            isLength ? size : object.length(),
            isLength ? object.width() : Optional.of(size),
            object.lines(),
            object.pin(),
            object.rotatable());
    return new Resized(
        sized, side == 0 ? at : axis.moved(at, axis.of(at).add(Axis.towards(side, growth))));
  }

  /** The edit that writes the size, and the centre unless the object has no place. */
  public Change edit(StatementIndex statements) throws EditRefusedException {
    Optional<Location> old = statements.named(object.name()).flatMap(statements::locationOf);
    Optional<Location> centre = old.filter(before -> !before.equals(at)).map(before -> at);
    return ObjectEdits.resize(statements, object.name(), object.length(), object.width(), centre);
  }
}
