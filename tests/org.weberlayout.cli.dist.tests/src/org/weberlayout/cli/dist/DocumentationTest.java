package org.weberlayout.cli.dist;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Follows the docs as a reader would. */
@UnixOnly
class DocumentationTest {
  private final Installation installation = Installation.get();

  @TempDir Path folder;

  private static List<Path> pages() throws IOException {
    try (Stream<Path> docs = Files.list(Installation.ROOT.resolve("docs"))) {
      return Stream.concat(
              Stream.of(Installation.ROOT.resolve("README.md")),
              docs.filter(page -> page.toString().endsWith(".md")))
          .toList();
    }
  }

  private static List<String> matches(Path page, String pattern) throws IOException {
    return Pattern.compile(pattern)
        .matcher(Files.readString(page))
        .results()
        .map(match -> match.group(1))
        .toList();
  }

  private static List<String> samples(Path page, String language) throws IOException {
    return matches(page, "(?ms)^```" + language + "\n(.*?)^```");
  }

  @Test
  void everyLayoutSampleChecks() throws IOException {
    for (Path page : pages()) {
      List<String> samples = samples(page, "layout");
      for (int i = 0; i < samples.size(); i++) {
        Files.writeString(folder.resolve(page.getFileName() + "-" + i + ".layout"), samples.get(i));
      }
    }
    assertFalse(installation.run(folder, "weber check *.layout").success().isEmpty());
  }

  @Test
  void everyLinkLeadsToAFile() throws IOException {
    List<String> broken = new ArrayList<>();
    for (Path page : pages()) {
      matches(page, "\\]\\((?!https?:)([^)#]+)").stream()
          .filter(link -> !Files.exists(page.resolveSibling(link)))
          .forEach(link -> broken.add(page.getFileName() + ": " + link));
    }
    assertEquals(List.of(), broken);
  }

  @Test
  void theTutorialRunsAsWritten() throws IOException {
    Path tutorial = Installation.ROOT.resolve("docs/tutorial.md");
    Files.createSymbolicLink(folder.resolve("examples"), installation.resolve("examples"));
    Files.createSymbolicLink(folder.resolve("weber"), installation.resolve("bin/weber"));
    Matcher block =
        Pattern.compile("(?ms)^```(\\S+)\n(.*?)^```").matcher(Files.readString(tutorial));
    String printed = "";
    while (block.find()) {
      switch (block.group(1)) {
        case "sh" -> printed = installation.run(folder, "set -e\n" + block.group(2)).success();
        case "layout-addition" ->
            Files.writeString(
                folder.resolve("joinery.layout"), block.group(2), StandardOpenOption.APPEND);
        default -> assertTrue(printed.contains(block.group(2)), printed);
      }
    }
    assertTrue(printed.contains("Moves Sander"), printed);
    assertTrue(Files.readString(folder.resolve("joinery.svg")).contains("CNC router"));
  }

  @Test
  void theLibraryExampleNeedsOnlyTheCoreAndTheSolver() throws IOException {
    Files.writeString(
        folder.resolve("Plan.java"),
        samples(Installation.ROOT.resolve("docs/library.md"), "java").get(0));
    String jars =
        installation.resolve("lib/org.weberlayout.core.jar")
            + ":"
            + installation.resolve("lib/org.weberlayout.solver.jar");
    String printed =
        installation.run(folder, "\"$JAVA_HOME/bin/java\" -cp '" + jars + "' Plan.java").success();
    assertEquals("optimal at 127.5", printed.lines().findFirst().orElseThrow());
  }

  @Test
  void theExamplesAreFormatted() throws IOException {
    assertEquals(
        "",
        installation
            .run(installation.resolve("examples"), "weber format --check *.layout")
            .success());
  }
}
