package org.weberlayout.history;

import java.nio.file.Path;
import java.util.Optional;

/** Where the command and the workbench both look for the run database. */
final class DefaultLocation {
  private DefaultLocation() {}

  static Path find() {
    return setting(System.getProperty("weber.history"))
        .or(() -> setting(System.getenv("WEBER_HISTORY")))
        .orElseGet(() -> dataFolder().resolve("weber").resolve("runs.db"));
  }

  private static Path dataFolder() {
    String system = System.getProperty("os.name");
    Path home =
        setting(System.getenv("HOME")).orElseGet(() -> Path.of(System.getProperty("user.home")));
    if (system.startsWith("Windows")) {
      return setting(System.getenv("LOCALAPPDATA")).orElse(home);
    }
    if (system.startsWith("Mac")) {
      return home.resolve("Library/Application Support");
    }
    return setting(System.getenv("XDG_DATA_HOME")).orElse(home.resolve(".local/share"));
  }

  private static Optional<Path> setting(String value) {
    return Optional.ofNullable(value).filter(path -> !path.isBlank()).map(Path::of);
  }
}
