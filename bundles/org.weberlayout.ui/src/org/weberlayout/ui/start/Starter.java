package org.weberlayout.ui.start;

import org.weberlayout.core.text.Names;

/** What a new file holds at first. */
public enum Starter {
  ONE_LINE(
      "Machines along one line",
      """
      // Where objects may stand, and where they may not.
      line Aisle length 20
      zone Door from 8 to 10

      // What is to be placed.
      object Saw length 3
      object Lathe length 4
      object Packing length 2.5

      // What travels between them.
      route Shaft quantity 40: Door -> Saw -> Lathe -> Packing -> Door
      link Saw -- Packing weight 5
      """),
  SEVERAL_LINES(
      "Machines along several lines",
      """
      clearance 0.5

      // Where objects may stand, and where they may not.
      line North length 12 at y 4
      line South length 12 at y 0
      zone Door on South from 0 to 2

      // What is to be placed.
      object Saw length 3
      object Lathe length 4
      object Mill length 3.5 on North
      object Packing length 2.5

      // What travels between them.
      route Shaft quantity 40: Door -> Saw -> Lathe -> Mill -> Packing -> Door
      link Saw -- Mill weight 15
      """),
  FLOOR(
      "Machines anywhere on a floor",
      """
      clearance 0.8

      // Where objects may stand, and where they may not.
      plane from (0, 0) to (20, 12)
      zone Office from (0, 8) to (5, 12)
      point Gate at (20, 3)

      // What is to be placed.
      object Saw length 5 width 2 rotatable
      object Lathe length 4 width 2 rotatable
      object Welding length 3 width 3
      object Paint length 5 width 4 rotatable

      // What travels between them.
      route Frame quantity 40: Gate -> Saw -> Lathe -> Welding -> Paint -> Gate
      link Saw -- Welding weight 15

      // What must hold.
      keep Welding at least 3 from Paint
      """),
  PLANE(
      "Depots on a plane",
      """
      minimize max

      // Where objects may stand, and where they may not.
      plane from (0, 0) to (100, 60)
      zone Lake from (30, 15) to (60, 45)

      // What stays where it is.
      point Mill at (10, 50)
      point Port at (90, 10)
      point Town at (50, 5)

      // What is to be placed.
      object Depot

      // What travels between them.
      link Depot -- Mill weight 3
      link Depot -- Port weight 2
      link Depot -- Town
      """);

  private final String label;
  private final String statements;

  Starter(String label, String statements) {
    this.label = label;
    this.statements = statements;
  }

  String label() {
    return label;
  }

  public String text(String name) {
    return "// Ctrl+Space offers statements and names; F9 solves.\nlayout "
        + Names.spell(name)
        + "\nunit m\n"
        + (this == ONE_LINE ? "\n" : "")
        + statements;
  }
}
