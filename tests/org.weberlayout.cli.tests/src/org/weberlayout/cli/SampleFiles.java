package org.weberlayout.cli;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Small files for the command's tests. */
public final class SampleFiles {
  /** The one optimum is Saw at 3 and Säge at 6.5, for 18.5. */
  public static final String SHOP =
      """
      // Two machines.
      layout Shop
      unit m

      line L length 12
      zone Door from 0 to 2

      object Saw length 2 // old
      object Säge length 5

      link Saw -- Door weight 4
      link Saw -- Säge weight 3
      """;

  /** The same with a valid placement that costs 53.5. */
  public static final String PLACED =
      SHOP.replace("object Saw", "@at(line = L, x = 11)\nobject Saw")
          .replace("object Säge", "@at(line = L, x = 6.5)\nobject Säge");

  private SampleFiles() {}

  public static Path write(Path folder, String text) {
    return write(folder, "shop.layout", text);
  }

  public static Path write(Path folder, String name, String text) {
    try {
      return Files.writeString(folder.resolve(name), text);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
