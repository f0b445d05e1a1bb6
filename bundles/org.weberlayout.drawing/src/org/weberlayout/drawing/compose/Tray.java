package org.weberlayout.drawing.compose;

import java.util.ArrayList;
import java.util.List;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.drawing.plan.Plan;
import org.weberlayout.drawing.scene.Bounds;
import org.weberlayout.drawing.scene.Point;
import org.weberlayout.drawing.scene.Role;
import org.weberlayout.drawing.scene.Shape.Flow;
import org.weberlayout.drawing.scene.TextStyle;

/** The objects that have no place yet, as rows of chips. */
final class Tray {
  private static final String HEADING = "Not placed";
  private static final double ROW = 26;
  private static final double CHIP = 21;
  private static final double GAP = 6;
  private static final double LONGEST_NAME = 170;

  private final SceneBuilder scene;
  private final Plan plan;
  private final double left;
  private final double right;
  private final List<Chip> chips = new ArrayList<>();

  private record Chip(LayoutObject object, String text, int row, double left, double right) {}

  /** The selected object always gets a chip, so that any object can be dragged into the plan. */
  Tray(SceneBuilder scene, Plan plan, Focus focus, double left, double right, int mostRows) {
    this.scene = scene;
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
    scene.write(Role.NOTE, HEADING, TextStyle.SMALL, new Point(left, first), right);
    for (Chip chip : chips) {
      double y = first + chip.row() * ROW;
      String name = chip.object().name();
      Bounds bounds = new Bounds(chip.left(), y - CHIP / 2, chip.right(), y + CHIP / 2);
      scene.box(Role.UNPLACED, bounds);
      scene.text(Role.NAME, chip.text(), bounds.grown(-GAP, -4), TextStyle.SMALL, Flow.CENTRED);
      scene.target(name, bounds, name + ": not placed" + length(chip.object(), ", "));
      if (focus.isOn(name)) {
        scene.outline(Role.SELECTION, 2, bounds);
      }
    }
    Chip last = chips.get(chips.size() - 1);
    int more = plan.evaluation().unplaced().size() - chips.size();
    if (more > 0) {
      Point after = new Point(last.right() + GAP, first + last.row() * ROW);
      scene.write(Role.NOTE, "and " + more + " more", TextStyle.SMALL, after, right);
    }
  }

  private void arrange(List<String> names, int mostRows) {
    chips.clear();
    double start = left + scene.width(HEADING, TextStyle.SMALL) + 2 * GAP;
    double lastRowEnd = right - scene.width("and 0000 more", TextStyle.SMALL) - GAP;
    double x = start;
    int row = 0;
    for (String name : names) {
      LayoutObject object = plan.problem().object(name).orElseThrow();
      String text = scene.shortened(name, TextStyle.SMALL, LONGEST_NAME) + length(object, " · ");
      double width = scene.width(text, TextStyle.SMALL) + 2 * GAP;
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
    String unit = scene.shortened(plan.problem().unit(), TextStyle.SMALL, LONGEST_NAME);
    return plan.geometry().size(object, unit).map(size -> separator + size).orElse("");
  }
}
