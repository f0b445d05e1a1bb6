package org.weberlayout.drawing.projection;

import org.weberlayout.core.model.Line;

/**
 * A line of a shop in the picture. All heights are in pixels.
 *
 * @param centre the height of its objects' centres
 * @param band the depth of the widest object, which zones take too
 * @param labelRoom the height free for labels on each side
 * @param arcRoom the height free for the links within the row
 * @param arcsAbove the side on which those links run; labels prefer the other
 */
public record Row(
    Line line, double centre, double band, double labelRoom, double arcRoom, boolean arcsAbove) {
  double y() {
    return line.y().doubleValue();
  }
}
