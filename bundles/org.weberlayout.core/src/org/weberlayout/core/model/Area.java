package org.weberlayout.core.model;

/** A zone or a region of the plane. */
public record Area(String name, Rectangle shape) {}
