package org.weberlayout.sirius.sheet;

/** A box before and after the user moved or resized it. */
record BoxChange(PixelBox before, PixelBox after) {
  /** Less than this across a drag is an unsteady hand, or the editor's own grid. */
  private static final int SLIP = 3;

  boolean isMove() {
    return before.width() == after.width() && before.height() == after.height();
  }

  int left() {
    return steady(after.x() - before.x(), after.y() - before.y());
  }

  /** Upward, as the file counts. */
  int top() {
    return -steady(after.y() - before.y(), after.x() - before.x());
  }

  int right() {
    return isMove() ? left() : after.right() - before.right();
  }

  int bottom() {
    return isMove() ? top() : before.bottom() - after.bottom();
  }

  private int steady(int along, int across) {
    return isMove() && Math.abs(along) < SLIP && Math.abs(across) >= SLIP ? 0 : along;
  }
}
