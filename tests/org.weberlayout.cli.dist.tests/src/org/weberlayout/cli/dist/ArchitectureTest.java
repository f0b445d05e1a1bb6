package org.weberlayout.cli.dist;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Holds the source to what docs/architecture.md says of it. */
class ArchitectureTest {
  private static final String PREFIX = "org.weberlayout.";
  private static final Path BUNDLES = Installation.ROOT.resolve("bundles");

  private static List<String> matches(String pattern, String text) {
    return Pattern.compile(pattern).matcher(text).results().map(match -> match.group(1)).toList();
  }

  private static List<Path> bundles() throws IOException {
    try (Stream<Path> all = Files.list(BUNDLES)) {
      return all.filter(folder -> Files.isDirectory(folder.resolve("META-INF"))).toList();
    }
  }

  @Test
  void bundlesDependOnlyDownward() throws IOException {
    Map<String, Integer> floors = new HashMap<>();
    String page = Files.readString(Installation.ROOT.resolve("docs/architecture.md"));
    for (String row : matches("(?m)^\\| (\\d \\|[^|]+)", page)) {
      matches("`([\\w.]+)`", row).forEach(name -> floors.put(PREFIX + name, row.charAt(0) - '0'));
    }
    List<String> upward = new ArrayList<>();
    for (Path bundle : bundles()) {
      String name = bundle.getFileName().toString();
      assertTrue(floors.containsKey(name), name + " is not in docs/architecture.md");
      try (InputStream in = Files.newInputStream(bundle.resolve("META-INF/MANIFEST.MF"))) {
        String required = new Manifest(in).getMainAttributes().getValue("Require-Bundle");
        matches("(org\\.weberlayout\\.[\\w.]+)", Objects.toString(required, "")).stream()
            .filter(other -> floors.get(other) >= floors.get(name))
            .forEach(other -> upward.add(name + " -> " + other));
      }
    }
    assertEquals(List.of(), upward);
  }

  @Test
  void noPackagesFormACycle() throws IOException {
    Map<String, Set<String>> uses = new TreeMap<>();
    for (Path bundle : bundles()) {
      try (Stream<Path> files = Files.walk(bundle.resolve("src"))) {
        for (Path file :
            files.filter(each -> each.toString().matches(".*\\.(java|xtend)")).toList()) {
          String source = Files.readString(file);
          String own = matches("(?m)^package ([\\w.]+)", source).get(0);
          Set<String> used = uses.computeIfAbsent(own, unused -> new TreeSet<>());
          used.addAll(
              matches(
                  "(?m)^import (?:static )?(?:extension )?(org\\.weberlayout[a-z0-9.]*)\\.[A-Z]",
                  source));
          used.remove(own);
        }
      }
    }
    assertTrue(uses.containsKey(PREFIX + "core.model"));
    // Peeling off packages that use no remaining one, or that none uses, leaves only the cycles.
    for (int before = -1; before != uses.size(); ) {
      before = uses.size();
      uses.values().forEach(used -> used.retainAll(uses.keySet()));
      uses.values().removeIf(Set::isEmpty);
      uses.keySet().retainAll(uses.values().stream().flatMap(Set::stream).toList());
    }
    assertEquals(Map.of(), uses);
  }
}
