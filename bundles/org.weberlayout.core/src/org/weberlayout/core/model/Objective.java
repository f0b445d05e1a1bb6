package org.weberlayout.core.model;

/** What is minimised over weight × distance of all linked pairs. */
public enum Objective {
  /** Their sum. */
  TOTAL,
  /** The largest of them. */
  MAX
}
