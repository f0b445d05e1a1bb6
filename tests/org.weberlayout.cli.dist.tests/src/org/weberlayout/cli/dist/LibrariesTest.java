package org.weberlayout.cli.dist;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Version;

/** What the bundles ask of other people's libraries, and what the package says of them. */
class LibrariesTest {
  private static final Pattern CLAUSE = Pattern.compile("(?:[^,\"]|\"[^\"]*\")+");
  private static final Pattern MINIMUM = Pattern.compile("version=\"?[\\[(]?([\\d.]+)");
  private static final Path LIB = Installation.BUILT.resolve("lib");

  private record Requirement(String bundle, String library, Version minimum) {}

  private static List<Path> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files.toList();
    }
  }

  private static List<Requirement> requirements(String header) throws IOException {
    List<Requirement> requirements = new ArrayList<>();
    for (Path bundle : list(Installation.ROOT.resolve("bundles"))) {
      Path manifest = bundle.resolve(JarFile.MANIFEST_NAME);
      if (Files.exists(manifest)) {
        try (InputStream in = Files.newInputStream(manifest)) {
          Attributes headers = new Manifest(in).getMainAttributes();
          CLAUSE
              .matcher(Objects.toString(headers.getValue(header), ""))
              .results()
              .map(clause -> requirement(bundle, clause.group().strip()))
              .filter(each -> !each.library().matches("(org\\.weberlayout|javax?)\\..*"))
              .forEach(requirements::add);
        }
      }
    }
    assertFalse(requirements.isEmpty(), header);
    return requirements;
  }

  private static Requirement requirement(Path bundle, String clause) {
    Matcher minimum = MINIMUM.matcher(clause);
    return new Requirement(
        bundle.getFileName().toString(),
        clause.split(";")[0],
        minimum.find() ? Version.parseVersion(minimum.group(1)) : Version.emptyVersion);
  }

  @Test
  void everyRequiredLibraryHasAMinimumVersion() throws IOException {
    assertEquals(
        List.of(),
        Stream.of(requirements("Require-Bundle"), requirements("Import-Package"))
            .flatMap(List::stream)
            .filter(each -> each.minimum().equals(Version.emptyVersion))
            .toList());
  }

  /** Eclipse's own bundles may be older: a host brings them, and has only one of each. */
  @Test
  void theMinimumIsTheReleaseThatWeBuildWith() throws IOException {
    List<String> behind = new ArrayList<>();
    for (Requirement each : requirements("Require-Bundle")) {
      if (!each.library().startsWith("org.eclipse.")) {
        try (JarFile jar = new JarFile(LIB.resolve(each.library() + ".jar").toFile())) {
          Version built =
              new Version(jar.getManifest().getMainAttributes().getValue("Bundle-Version"));
          if (each.minimum().compareTo(new Version(built.getMajor(), built.getMinor(), 0)) < 0) {
            behind.add(each + " is built with " + built);
          }
        }
      }
    }
    assertEquals(List.of(), behind);
  }

  @Test
  @UnixOnly
  void theZipHasTheLicenceOfEveryLibraryAndNoneForUs() throws IOException {
    Path licences = Installation.get().resolve("third-party");
    String index = Files.readString(licences.resolve("README.txt"));
    for (Path jar : list(Installation.get().resolve("lib"))) {
      String name = jar.getFileName().toString().replace(".jar", "");
      Matcher entry = Pattern.compile("\n" + Pattern.quote(name) + " .*\n +(.+)").matcher(index);
      boolean ours = name.matches("org\\.weberlayout\\..*|weber|build-id");
      assertEquals(!ours, entry.find(), name);
      assertTrue(ours || Files.size(licences.resolve(entry.group(1))) > 0, name);
    }
    Path notice = licences.resolve("org.apache.commons.commons-csv/META-INF/NOTICE.txt");
    assertTrue(Files.readString(notice).contains("Apache Commons CSV"));
  }
}
