package org.weberlayout.drawing.format;

import java.util.Optional;
import org.weberlayout.drawing.scene.Role;

/** The layers of a DXF file. */
enum Layer {
  LINES(8),
  ZONES(8),
  REGIONS(3),
  POINTS(7),
  OBJECTS(150),
  PINNED(40),
  BROKEN(1),
  UNPLACED(151),
  LINKS(132),
  CRITICAL_LINKS(30),
  WEIGHTS(7),
  RULES(201),
  BROKEN_RULES(1),
  NAMES(7),
  NOTES(7),
  RULER(8);

  private final int colour;

  Layer(int colour) {
    this.colour = colour;
  }

  /** In AutoCAD's colour index, where 7 is black on paper and white on a dark screen. */
  int colour() {
    return colour;
  }

  /** Empty for what only paper and screens need. */
  static Optional<Layer> of(Role role) {
    return Optional.ofNullable(
        switch (role) {
          case LINE -> LINES;
          case ZONE, WALL -> ZONES;
          case REGION -> REGIONS;
          case POINT -> POINTS;
          case OBJECT -> OBJECTS;
          case PINNED, PIN -> PINNED;
          case BROKEN, ERROR -> BROKEN;
          case UNPLACED -> UNPLACED;
          case LINK -> LINKS;
          case CRITICAL_LINK -> CRITICAL_LINKS;
          case WEIGHT -> WEIGHTS;
          case RULE -> RULES;
          case BROKEN_RULE -> BROKEN_RULES;
          case NAME -> NAMES;
          case NOTE, SUCCESS -> NOTES;
          case RULER -> RULER;
          case PAPER,
              GRID,
              BACKING,
              BANNER,
              FAINT_LINK,
              SELECTED_LINK,
              SELECTION,
              HANDLE,
              MOVE,
              UNPROVEN ->
              null;
        });
  }
}
