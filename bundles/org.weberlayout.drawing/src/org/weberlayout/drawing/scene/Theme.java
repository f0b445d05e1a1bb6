package org.weberlayout.drawing.scene;

/** The colours of each role. Files are always light. */
public enum Theme {
  LIGHT,
  DARK;

  /**
   * Colours as 0xRRGGBB.
   *
   * @param ink for outlines, paths and text
   * @param opacity of fills and paths
   */
  public record Paint(int fill, int ink, double opacity) {}

  public Paint paint(Role role) {
    return switch (role) {
      case PAPER -> ink(0xffffff, 0x1f2226, 1);
      case BACKING -> ink(0xffffff, 0x1f2226, 0.85);
      case BANNER -> ink(0xfff3c9, 0x54451a, 1);
      case GRID -> ink(0xeceff3, 0x2c3036, 1);
      case RULER, NOTE -> ink(0x57616e, 0xa3adba, 1);
      case LINE -> ink(0x8792a0, 0x76808d, 1);
      case NAME -> ink(0x1c2733, 0xe8ecf1, 1);
      case POINT, WALL -> ink(0x364350, 0xb4bdc9, 1);
      case REGION -> body(0xe6f5e6, 0x6aa56e, 0x263528, 0x5f9463, 0.7);
      case ZONE -> body(0xeceef1, 0x808a97, 0x30353c, 0x7d8794, 0.65);
      case OBJECT -> body(0xd6e7fa, 0x2b6cb0, 0x27476b, 0x74aeea, 1);
      case PINNED -> body(0xfdedc4, 0xa8740a, 0x57461c, 0xdcb04a, 1);
      case PIN -> ink(0x8a5a00, 0xf0c662, 1);
      case BROKEN -> body(0xfcc5c0, 0xcf222e, 0x7d2b2b, 0xff7b72, 0.8);
      case UNPLACED -> body(0xf4f8fd, 0x86a7cc, 0x262f3a, 0x5b7da3, 1);
      case LINK -> ink(0x178a86, 0x45c4bc, 0.5);
      case FAINT_LINK -> ink(0x178a86, 0x45c4bc, 0.2);
      case WEIGHT -> ink(0x0d625f, 0x86ded8, 1);
      case CRITICAL_LINK -> ink(0xe07000, 0xffa23e, 0.9);
      case SELECTED_LINK -> ink(0x7a3fd1, 0xbf9bff, 0.65);
      case SELECTION -> ink(0x7a3fd1, 0xbf9bff, 1);
      case HANDLE -> body(0xffffff, 0x7a3fd1, 0x1f2226, 0xbf9bff, 1);
      case RULE -> ink(0x2f3590, 0xc3c8ff, 1);
      case MOVE -> ink(0xb5179e, 0xf78ae0, 1);
      case UNPROVEN -> body(0xffffff, 0xb5179e, 0x1f2226, 0xf78ae0, 1);
      case SUCCESS -> ink(0x1a7f37, 0x62d07f, 1);
      case ERROR, BROKEN_RULE -> ink(0xcf222e, 0xff8a80, 1);
    };
  }

  private Paint ink(int light, int dark, double opacity) {
    return body(light, light, dark, dark, opacity);
  }

  private Paint body(int lightFill, int lightInk, int darkFill, int darkInk, double opacity) {
    return this == LIGHT
        ? new Paint(lightFill, lightInk, opacity)
        : new Paint(darkFill, darkInk, opacity);
  }
}
