package org.weberlayout.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.weberlayout.exchange.Desk.assertMentions;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.weberlayout.core.model.Location;
import org.weberlayout.core.model.Result;
import org.weberlayout.core.model.Status;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.exchange.importing.ImportOptions.Format;
import org.weberlayout.exchange.importing.Imported;
import org.weberlayout.solver.Solver;
import org.weberlayout.solver.control.Options;

/** Small stand-ins for the kinds of file that planners keep, each with its right result. */
class FieldTablesTest {
  /** The files and options; the objects; the optimum; and what the import must say. */
  private static final List<String> READ =
      List.of(
          "objects.csv flows.csv = 4 = 212.5 = 4 objects",
          "objects.csv distance-under-flows.csv = 4 = 212.5 = \"Distance (m)\" says that the numbers are distances",
          "objects.csv rel-pairs.csv --keep-apart 5 = 4 = 21.5 = kept 5 apart",
          "routes-then-table.csv --length 2 = 4 = 10 = 2 routes",
          "margins.csv --length 2 = 4 = 150 = \"Flow out\" was left out",
          "building-sheet.xlsx = 4 = 212.5 = the hall's size, 14x8, was left out",
          "with-graph.xlsx = 4 = 212.5 = 3 links",
          "strict.xlsx = 4 = 212.5 = 3 links",
          "width-depth.csv flows.csv = 4 = 212.5 = \"Width (m)\" lies along the line",
          "placed-no-length.csv flows.csv = 4 = 212.5 = where an object's centre stands",
          "objects.csv rel-chart.csv --keep-apart 5 = 4 = 32.5 = a relationship chart",
          "customers.csv = 1 = 72 = 3 points",
          "objects.csv routing-minutes.csv = 4 = 13.5 = \"Minutes\" was left out",
          "objects.csv nameless-decimal-zeros.csv = 4 = 212.5 = order of the objects",
          "objects.csv side-notes.csv = 4 = 212.5 = \"Truck speed\"",
          "objects.csv numbered-chart.csv = 4 = 212.5 = 4 rows and 4 columns",
          "trailer.drflp = 4 = 70 = line 9");

  private static final List<String> REFUSED =
      List.of(
          "objects.csv distance-as-weight.csv = there are no flows = COLUMN",
          "area-as-length.csv flows.csv = an area gives no length = LENGTH",
          "objects.csv rel-pairs.csv = \"Press\" and \"Packer\" are to be kept apart = KEEP_APART",
          "objects.csv rel-chart.csv = \"Press\" and \"Packer\" are to be kept apart = KEEP_APART",
          "typo.srflp = typo.srflp, line 3 = none",
          "no-format.txt = benchmark file = FORMAT");

  @TempDir Path folder;

  static Stream<String> read() {
    return READ.stream();
  }

  static Stream<String> refused() {
    return REFUSED.stream();
  }

  @ParameterizedTest
  @MethodSource("read")
  void hasTheRightOptimum(String row) {
    String[] parts = row.split(" = ");
    Imported imported = desk(parts[0], null).read();
    assertEquals(parts[1], String.valueOf(imported.problem().objects().size()));
    assertEquals(parts[2], Decimals.plain(solve(imported).cost().orElseThrow()));
    assertMentions(imported.warnings() + " " + imported.notes(), parts[3]);
  }

  @ParameterizedTest
  @MethodSource("refused")
  void isRefusedForTheRightCause(String row) {
    String[] parts = row.split(" = ");
    assertEquals(
        parts[2],
        desk(parts[0], null).refusal(parts[1]).settledBy().map(Enum::name).orElse("none"));
  }

  @Test
  void theCustomersDepotStandsAtTheirMedian() {
    Location depot =
        solve(desk("customers.csv", null).read()).placement().of("Depot").orElseThrow();
    assertEquals(Location.at(new BigDecimal("4"), new BigDecimal("2")), depot);
  }

  @Test
  void todaysPositionsAreKept() {
    assertMentions(
        desk("placed-no-length.csv flows.csv", null).read().text(),
        "@at(line = Line, x = 7.5)\nobject Glazer length 3 width 1.5\n");
  }

  @Test
  void aBenchmarkFileIsReadOnceItsFormatIsStated() {
    assertEquals(
        "212.5",
        Decimals.plain(
            solve(desk("no-format.txt", null).with(Format.SRFLP).read()).cost().orElseThrow()));
  }

  static Stream<Arguments> forms() {
    Map<String, Function<String, byte[]>> forms = new LinkedHashMap<>();
    forms.put(
        "UTF-16 with tabs", text -> text.replace(',', '\t').getBytes(StandardCharsets.UTF_16));
    forms.put(
        "German",
        text ->
            text.replace(',', ';')
                .replaceAll("(?<=\\d)\\.(?=\\d)", ",")
                .replace("\n", "\r\n")
                .getBytes(Charset.forName("windows-1252")));
    forms.put("bars and a mark", text -> utf8("\uFEFF" + text.replace(',', '|')));
    forms.put(
        "quoted decimal commas", text -> utf8(text.replaceAll("(\\d+)\\.(\\d+)", "\"$1,$2\"")));
    forms.put("all quoted", text -> utf8(text.replaceAll("[^,\n]+", "\"$0\"")));
    forms.put("a title", text -> utf8("Plant 2\n\n" + text));
    forms.put("exponents", text -> utf8(text.replaceAll("(?<=,)([23])0(?=[,\n])", "$1.0E+01")));
    forms.put("a workbook", text -> Workbooks.of("Sheet1", text));
    return forms.entrySet().stream().map(form -> Arguments.of(form.getKey(), form.getValue()));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("forms")
  void theSavedFormChangesNothing(String name, Function<String, byte[]> form) {
    for (String row : READ.stream().filter(each -> each.contains(".csv")).toList()) {
      String[] parts = row.split(" = ");
      Imported plain = desk(parts[0], null).read();
      Imported saved = desk(parts[0], form).read();
      Desk.assertSame(plain.problem(), saved.problem());
      assertEquals(plain.placement(), saved.placement(), name + ": " + row);
      assertEquals(plain.warnings().size(), saved.warnings().size(), name + ": " + row);
    }
    for (String row : REFUSED.stream().filter(each -> each.contains(".csv")).toList()) {
      desk(row.split(" = ")[0], form).refusal(row.split(" = ")[1]);
    }
  }

  private static byte[] utf8(String text) {
    return text.getBytes(StandardCharsets.UTF_8);
  }

  /** The form is null for the files as they are. */
  private Desk desk(String arguments, Function<String, byte[]> form) {
    Desk desk = new Desk(folder);
    String[] words = arguments.split(" ");
    for (int index = 0; index < words.length; index++) {
      String word = words[index];
      if ("--length".equals(word)) {
        desk.with(new BigDecimal(words[++index]));
      } else if (word.startsWith("--")) {
        desk.with(word, words[++index]);
      } else if (form == null) {
        desk.fixture("field/" + word);
      } else {
        desk.file(word, form.apply(Desk.textOf("field/" + word).replace("\r", "")));
      }
    }
    return desk;
  }

  private static Result solve(Imported imported) {
    Result result = Solver.solve(imported.problem(), Options.defaults());
    assertEquals(Status.OPTIMAL, result.status());
    return result;
  }
}
