package org.weberlayout.drawing.scene;

/** What a shape stands for. A theme gives each role its colours, and DXF its layer. */
public enum Role {
  PAPER,
  GRID,
  RULER,
  LINE,
  REGION,
  ZONE,
  /** A zone with no area. */
  WALL,
  POINT,
  OBJECT,
  PINNED,
  PIN,
  BROKEN,
  UNPLACED,
  LINK,
  /** A link that steps back behind those of the selection. */
  FAINT_LINK,
  /** A link that sets the cost, where the largest is minimised. */
  CRITICAL_LINK,
  SELECTED_LINK,
  RULE,
  BROKEN_RULE,
  /** The way of an object from an earlier place, and the saving that moves bring. */
  MOVE,
  /** A point of a chart that is not proven best. */
  UNPROVEN,
  SELECTION,
  HANDLE,
  /** Paper behind a label, so that no line runs through it. */
  BACKING,
  BANNER,
  NAME,
  WEIGHT,
  NOTE,
  SUCCESS,
  ERROR
}
