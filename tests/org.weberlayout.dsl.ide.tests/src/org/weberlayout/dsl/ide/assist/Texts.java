package org.weberlayout.dsl.ide.assist;

/** The file that the editor features are tried on. */
final class Texts {
  static final String TEXT =
      """
      // A joinery.
      // One line,
      // for now.
      layout Joinery
      unit m

      line Wall length 20
      zone Door from 8 to 10
      point Yard at (20, 3)

      @at(line = Wall, x = 2)
      object Saw length 4 // loud
      @at(line = Wall, x = 6.5)
      object "Belt sander" length 3
      object Spray length 2 // needs air

      link Saw -- Door weight 2
      route Chair quantity 5: Saw -> "Belt sander" -> Spray -> Yard

      weights (Saw, Spray) {
        Saw:  0 1
        Door: 7 3
      }
      """;

  static final String FLOOR =
      """
      layout Plant
      unit m
      plane from (0, 0) to (20, 6)
      region Hall from (0, 0) to (12, 6)
      region Wing from (12, 0) to (20, 4)

      @at(x = 1, y = 2, angle = 90)
      object Welder length 4 width 2 rotatable
      @at(x = 7.2, y = 1)
      object Paint length 2 width 2 on Hall
      object Pump length 1 width 1

      link Welder -- Paint
      keep Welder, Pump at least 6 from Paint
      keep Welder before Paint before Pump
      clearance 1 around Welder
      """;

  private Texts() {}
}
