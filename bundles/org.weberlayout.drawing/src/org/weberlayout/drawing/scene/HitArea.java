package org.weberlayout.drawing.scene;

/**
 * A named thing that can be pointed at.
 *
 * @param hint what to tell whoever rests the pointer on it
 */
public record HitArea(String name, Bounds bounds, String hint) {}
