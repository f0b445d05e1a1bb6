package org.weberlayout.dsl.syntax;

import org.weberlayout.core.model.SiteKind;

/** Tells the kind of site from the statements alone, so that it is known in a text with errors. */
public final class SiteKinds {
  private SiteKinds() {}

  /**
   * A plane is a floor once an object has a length and a width, or while it has a clearance and no
   * object yet. A file with no site counts as lines.
   */
  public static SiteKind of(Iterable<Phrase> phrases) {
    boolean plane = false;
    boolean objects = false;
    boolean rectangles = false;
    boolean clearance = false;
    for (Phrase phrase : phrases) {
      if (!plane && "line".equals(phrase.keyword())) {
        return SiteKind.LINES;
      }
      plane |= "plane".equals(phrase.keyword());
      clearance |= "clearance".equals(phrase.keyword());
      if ("object".equals(phrase.keyword())) {
        objects = true;
        rectangles |=
            phrase.findKeyword("length").isPresent() && phrase.findKeyword("width").isPresent();
      }
    }
    if (!plane) {
      return SiteKind.LINES;
    }
    return rectangles || clearance && !objects ? SiteKind.FLOOR : SiteKind.PLANE;
  }
}
