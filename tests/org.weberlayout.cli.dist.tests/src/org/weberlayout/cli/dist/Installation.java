package org.weberlayout.cli.dist;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The built zip, unpacked once into a path with spaces, with a home folder of its own. */
final class Installation {
  static final Path ROOT = Path.of("../..").toAbsolutePath().normalize();
  static final Path BUILT = ROOT.resolve("releng/org.weberlayout.cli.dist/target/weber");

  private static Installation shared;

  private final Path folder;
  private final Path home;

  private Installation() throws IOException {
    folder = Files.createTempDirectory(Path.of("target").toAbsolutePath(), "Program Files ");
    Path zip = only(ROOT.resolve("releng/org.weberlayout.cli.dist/target"), "weber-cli-.*\\.zip");
    Finished unzip =
        Finished.run(new ProcessBuilder("unzip", "-q", zip.toString(), "-d", folder.toString()));
    assertEquals(0, unzip.exitCode(), unzip.err());
    home = only(folder, "weber-cli-.*");
  }

  static synchronized Installation get() {
    try {
      if (shared == null) {
        shared = new Installation();
      }
      return shared;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  Path resolve(String path) {
    return home.resolve(path);
  }

  /** A shell command run in the folder, with {@code weber} on its path. */
  ProcessBuilder shell(Path workingFolder, String command) {
    ProcessBuilder builder =
        new ProcessBuilder("bash", "-c", command).directory(workingFolder.toFile());
    builder
        .environment()
        .keySet()
        .removeAll(List.of("XDG_CACHE_HOME", "XDG_DATA_HOME", "WEBER_HISTORY", "WEBER_OPTS"));
    builder.environment().put("HOME", folder.resolve("home").toString());
    builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
    builder
        .environment()
        .merge("PATH", home.resolve("bin").toString(), (path, bin) -> bin + ":" + path);
    return builder;
  }

  Finished run(Path workingFolder, String command) throws IOException {
    return Finished.run(shell(workingFolder, command));
  }

  /** Copies an example to {@code shop.layout}, unsolved even if someone has solved it in place. */
  Path example(String name, Path workingFolder) throws IOException {
    String text = withoutAnnotations(resolve("examples/" + name + ".layout"));
    return Files.writeString(workingFolder.resolve("shop.layout"), text);
  }

  static String withoutAnnotations(Path file) throws IOException {
    return Files.readString(file).replaceAll("(?m)^@.*\n", "");
  }

  private static Path only(Path parent, String pattern) throws IOException {
    try (Stream<Path> files = Files.list(parent)) {
      List<Path> found =
          files.filter(file -> file.getFileName().toString().matches(pattern)).toList();
      assertEquals(1, found.size(), pattern + " in " + parent);
      return found.get(0);
    }
  }
}
