package org.weberlayout.dsl.ide.assist;

/** The file that the editor features are tried on. */
final class Shop {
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

  private Shop() {}
}
