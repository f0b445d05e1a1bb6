package org.weberlayout.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.weberlayout.core.model.Link;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Rule;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.edit.EditRefusedException;
import org.weberlayout.dsl.edit.Edits;
import org.weberlayout.exchange.importing.ImportOptions;
import org.weberlayout.exchange.importing.ImportOptions.Counting;
import org.weberlayout.exchange.importing.ImportOptions.DecimalMark;
import org.weberlayout.exchange.importing.ImportOptions.Format;
import org.weberlayout.exchange.importing.Imported;
import org.weberlayout.exchange.importing.Importer;
import org.weberlayout.exchange.importing.Ratings;
import org.weberlayout.exchange.shape.StatedRoles;
import org.weberlayout.exchange.sheet.ImportException;

/** The files and options of one import. Whatever it imports must be a valid, formatted file. */
final class Desk {
  /** The weights that every table of the small shop gives. */
  static final Set<String> SHOP =
      Set.of(
          "Lathe|Saw 1215",
          "Mill|Saw 30",
          "Lathe|Mill 90",
          "Lathe|Paint booth 20",
          "Mill|Paint booth 110.5");

  private final Path folder;
  private final List<Path> files = new ArrayList<>();
  private final List<Object> settings = new ArrayList<>();

  private final Map<String, List<String>> words = new HashMap<>();

  Desk(Path folder) {
    this.folder = folder;
  }

  static byte[] bytesOf(String fixture) {
    try {
      return Files.readAllBytes(Path.of("fixtures", fixture));
    } catch (IOException missing) {
      throw new UncheckedIOException(missing);
    }
  }

  static String textOf(String fixture) {
    return new String(bytesOf(fixture), StandardCharsets.UTF_8);
  }

  Desk fixture(String name) {
    files.add(Path.of("fixtures", name));
    return this;
  }

  /** A bar stands for a line end. */
  Desk rows(String name, String rows) {
    return file(name, rows.replace('|', '\n').getBytes(StandardCharsets.UTF_8));
  }

  Desk file(String name, byte[] content) {
    try {
      files.add(Files.write(folder.resolve(name), content));
      return this;
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }

  /** The option of this value's type. */
  Desk with(Object setting) {
    settings.add(0, setting);
    return this;
  }

  /** An option that the command takes as text. */
  Desk with(String option, String value) {
    words.computeIfAbsent(option, unused -> new ArrayList<>()).add(value);
    return this;
  }

  private Optional<String> word(String option) {
    return words.getOrDefault(option, List.of()).stream().findFirst();
  }

  Imported attempt() throws ImportException {
    ImportOptions options =
        new ImportOptions(
            "shop",
            setting(Format.class),
            setting(Charset.class),
            setting(DecimalMark.class),
            setting(Counting.class),
            setting(BigDecimal.class),
            words.getOrDefault("--sheet", List.of()),
            StatedRoles.parse(words.getOrDefault("--column", List.of())),
            word("--floor").map(ImportOptions::floorOf),
            Ratings.parse(word("--ratings").orElse(""), word("--keep-apart").map(BigDecimal::new)));
    Imported imported = Importer.read(files, options);
    LayoutDocument document = assertTidyTextOf(imported.problem(), imported.text());
    assertEquals(imported.placement(), document.placement());
    return imported;
  }

  Imported read() {
    try {
      return attempt();
    } catch (ImportException refusal) {
      return fail(refusal.getMessage());
    }
  }

  Set<String> weights() {
    Problem problem = read().problem();
    Set<String> weights = new TreeSet<>();
    for (Link link : problem.links()) {
      List<String> ends =
          Stream.of(link.first(), link.second()).map(problem::endName).sorted().toList();
      weights.add(String.join("|", ends) + " " + link.weight().toPlainString());
    }
    return weights;
  }

  ImportException refusal(String... parts) {
    ImportException refusal = assertThrows(ImportException.class, this::attempt);
    assertMentions(refusal.getMessage(), parts);
    return refusal;
  }

  static void assertMentions(Object text, String... parts) {
    for (String part : parts) {
      assertTrue(text.toString().contains(part), () -> "'" + part + "' is not in: " + text);
    }
  }

  static LayoutDocument assertTidyTextOf(Problem problem, String text) {
    LayoutDocument document = LayoutDocument.parse(text);
    Problem parsed = document.problem().orElseGet(() -> fail(document.diagnostics() + "\n" + text));
    assertSame(problem, parsed);
    try {
      assertEquals(Edits.format(document).text(), text);
    } catch (EditRefusedException refusal) {
      fail(refusal);
    }
    return document;
  }

  static void assertSame(Problem expected, Problem actual) {
    assertEquals(
        List.of(
            expected.name(),
            expected.unit(),
            expected.objective(),
            expected.site(),
            expected.objects(),
            expected.points(),
            expected.links(),
            statements(expected)),
        List.of(
            actual.name(),
            actual.unit(),
            actual.objective(),
            actual.site(),
            actual.objects(),
            actual.points(),
            actual.links(),
            statements(actual)));
  }

  /** A chart does not keep the order of its rules. */
  static List<String> statements(Problem problem) {
    return problem.rules().stream().map(Rule::statement).sorted().toList();
  }

  private <T> Optional<T> setting(Class<T> type) {
    return settings.stream().filter(type::isInstance).map(type::cast).findFirst();
  }
}
