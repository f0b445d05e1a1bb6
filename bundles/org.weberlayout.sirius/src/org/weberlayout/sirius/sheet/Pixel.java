package org.weberlayout.sirius.sheet;

/** A point of the diagram, where y grows downward. */
public record Pixel(int x, int y) {}
