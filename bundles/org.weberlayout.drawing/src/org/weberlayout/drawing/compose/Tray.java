package org.weberlayout.drawing.compose;

import java.util.ArrayList;
import java.util.List;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.drawing.plan.Plan;
import org.weberlayout.drawing.scene.Bounds;
import org.weberlayout.drawing.scene.Point;
import org.weberlayout.drawing.scene.Role;
import org.weberlayout.drawing.scene.Shape.Flow;
import org.weberlayout.drawing.scene.Type;

/** The objects that have no place yet, as rows of chips. */
final class Tray {
  private static final String HEADING = "Not placed";
  private static final double ROW = 26;
  private static final double CHIP = 21;
  private static final double GAP = 6;
  private static final double LONGEST_NAME = 170;

  private final Sketch sketch;
  private final Plan plan;
  private final double left;
  private final double right;
  private final List<Chip> chips = new ArrayList<>();

  private record Chip(LayoutObject object, String text, int row, double left, double right) {}

  /** The selected object always gets a chip, so that any object can be dragged into the plan. */
  Tray(Sketch sketch, Plan plan, Focus focus, double left, double right, int mostRows) {
    this.sketch = sketch;
    this.plan = plan;
    this.left = left;
    this.right = right;
    List<String> names = new ArrayList<>(plan.evaluation().unplaced());
    arrange(names, mostRows);
    int selected = focus.selected().map(names::indexOf).orElse(-1);
    if (selected >= chips.size()) {
      names.add(0, names.remove(selected));
      arrange(names, mostRows);
    }
  }

  double height() {
    return chips.isEmpty() ? 0 : (chips.get(chips.size() - 1).row() + 1) * ROW + GAP;
  }

  void draw(double top, Focus focus) {
    if (chips.isEmpty()) {
      return;
    }
    double first = top + GAP + CHIP / 2;
    sketch.write(Role.NOTE, HEADING, Type.SMALL, new Point(left, first), right);
    for (Chip chip : chips) {
      double y = first + chip.row() * ROW;
      String name = chip.object().name();
      Bounds bounds = new Bounds(chip.left(), y - CHIP / 2, chip.right(), y + CHIP / 2);
      sketch.box(Role.UNPLACED, bounds);
      sketch.text(Role.NAME, chip.text(), bounds.grown(-GAP, -4), Type.SMALL, Flow.CENTRED);
      sketch.target(name, bounds, name + ": not placed" + length(chip.object(), ", "));
      if (focus.isOn(name)) {
        sketch.outline(Role.SELECTION, 2, bounds);
      }
    }
    Chip last = chips.get(chips.size() - 1);
    int more = plan.evaluation().unplaced().size() - chips.size();
    if (more > 0) {
      Point after = new Point(last.right() + GAP, first + last.row() * ROW);
      sketch.write(Role.NOTE, "and " + more + " more", Type.SMALL, after, right);
    }
  }

  private void arrange(List<String> names, int mostRows) {
    chips.clear();
    double start = left + sketch.width(HEADING, Type.SMALL) + 2 * GAP;
    double lastRowEnd = right - sketch.width("and 0000 more", Type.SMALL) - GAP;
    double x = start;
    int row = 0;
    for (String name : names) {
      LayoutObject object = plan.problem().object(name).orElseThrow();
      String text = sketch.shortened(name, Type.SMALL, LONGEST_NAME) + length(object, " · ");
      double width = sketch.width(text, Type.SMALL) + 2 * GAP;
      if (x > start && x + width > (row == mostRows - 1 ? lastRowEnd : right)) {
        x = start;
        row++;
      }
      if (row == mostRows) {
        return;
      }
      chips.add(new Chip(object, text, row, x, x + width));
      x += width + GAP;
    }
  }

  private String length(LayoutObject object, String separator) {
    String unit = sketch.shortened(plan.problem().unit(), Type.SMALL, LONGEST_NAME);
    return object.length().signum() == 0
        ? ""
        : separator + Decimals.withUnit(object.length(), unit);
  }
}
