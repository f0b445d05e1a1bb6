package org.weberlayout.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.weberlayout.exchange.Desk.SHOP;
import static org.weberlayout.exchange.Desk.assertMentions;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.report.Table;
import org.weberlayout.exchange.importing.Imported;
import org.weberlayout.exchange.sheet.ImportSetting;
import org.weberlayout.exchange.table.TableFormat;

/** One small shop, saved in all the ways that people save it. */
class SavedFormsTest {
  private static final List<String> TABLES = List.of("from-to.csv", "links.csv", "routes.csv");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "from-to.csv",
        "links.csv",
        "routes.csv",
        "from-to-with-totals.csv",
        "from-to-rows-reordered.tsv"
      })
  void everyTableOfFlowsGivesTheSameWeights(String flows) {
    Desk desk = new Desk(folder).fixture(flows).fixture("objects.csv");
    assertEquals(SHOP, desk.weights());
    assertEquals(List.of(), desk.read().warnings());
    assertMentions(desk.read().text(), "line Line length 14.75\n");
    assertMentions(desk.read().notes(), "No lines were given");
  }

  @Test
  void readsRussianTables() {
    Imported shop = new Desk(folder).fixture("ru-objects.csv").fixture("ru-from-to.csv").read();
    assertMentions(shop.text(), "unit м\n", "object Окраска length 5.25", " 1200 ", " 110.5");
    assertMentions(shop.notes(), "windows-1251", "semicolons", "decimal commas");
  }

  static Stream<Arguments> forms() {
    Map<String, UnaryOperator<String>> forms =
        Map.ofEntries(
            Map.entry("CRLF", text -> text.replace("\n", "\r\n")),
            Map.entry("CR", text -> text.replace("\n", "\r")),
            Map.entry("empty rows", text -> text.replace("\n", "\n,,\n")),
            Map.entry("tabs", text -> text.replace(',', '\t')),
            Map.entry("bars", text -> text.replace(',', '|')),
            Map.entry("separator hint", text -> "sep=;\n" + text.replace(',', ';')),
            Map.entry("German", text -> german(text).replaceAll("\\b1(\\d{3})\\b", "1.$1")),
            Map.entry("French", text -> german(text).replaceAll("\\b1(\\d{3})\\b", "1\u202F$1")),
            Map.entry(
                "Swiss", text -> text.replace(',', ';').replaceAll("\\b1(\\d{3})\\b", "1'$1")),
            Map.entry("English", text -> text.replaceAll("\\b1(\\d{3})\\b", "\"1,$1\"")),
            Map.entry(
                "quoted decimal commas", text -> text.replaceAll("(\\d+)\\.(\\d+)", "\"$1,$2\"")),
            Map.entry("all quoted", text -> text.replaceAll("[^,\n]+", "\"$0\"")),
            Map.entry("stray spaces", text -> text.replace(",", "\u00A0, ").replace("t b", "t  b")),
            Map.entry("title", text -> "Plant 2, week 14\n\nPrepared by planning\n" + text),
            Map.entry("footnote", text -> text + "\nSource: the March count\n"),
            Map.entry("indented", text -> text.replaceAll("(?m)^", ",,")),
            Map.entry(
                "remarks",
                text ->
                    text.replaceFirst("\n", ",Remarks\n")
                        .replaceAll("(?m)(?<!Remarks)$(?=\n)", ",checked")),
            Map.entry("reversed columns", SavedFormsTest::reversed),
            Map.entry(
                "binary noise",
                text ->
                    text.replace("2.5", "2.5000000000000004")
                        .replace("110.5", "110.49999999999999")),
            Map.entry("exponents", text -> text.replace("1200", "1.2E+03")),
            Map.entry("dashes", text -> text.replaceAll(",0(?=[,\n])", ",–")));
    return forms.entrySet().stream()
        .flatMap(
            form ->
                TABLES.stream().map(table -> Arguments.of(form.getKey(), table, form.getValue())));
  }

  @ParameterizedTest(name = "{0}: {1}")
  @MethodSource("forms")
  void theFormChangesNothing(String name, String flows, UnaryOperator<String> form) {
    Desk desk = new Desk(folder);
    for (String table : List.of("objects.csv", flows)) {
      desk.file(table, form.apply(Desk.textOf(table)).getBytes(StandardCharsets.UTF_8));
    }
    assertEquals(SHOP, desk.weights(), name);
    assertEquals(List.of(), desk.read().warnings());
    assertMentions(desk.read().text(), "object Lathe length 2.5\n", "length 14.75\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"tr", "de", "ru"})
  void theLocaleChangesNothing(String language) {
    Desk desk =
        new Desk(folder)
            .fixture("objects.csv")
            .rows("LINKS.CSV", Desk.textOf("links.csv").toUpperCase(Locale.ROOT));
    Imported usual = desk.read();
    Locale before = Locale.getDefault();
    try {
      Locale.setDefault(Locale.forLanguageTag(language));
      assertEquals(SHOP, desk.weights());
      assertEquals(usual.text(), desk.read().text());
      assertEquals(usual.notes(), desk.read().notes());
    } finally {
      Locale.setDefault(before);
    }
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, Säge",
    "UTF-16, 锯床",
    "UTF-16LE, Пила",
    "UTF-16BE, Säge",
    "x-UTF-32LE-BOM, Säge",
    "windows-1252, Säge",
    "windows-1252, Fraiseuse à métaux",
    "windows-1250, Piła taśmowa",
    "windows-1251, Токарный ЧПУ",
    "KOI8-R, Токарный станок",
    "IBM866, Токарный станок"
  })
  void findsTheEncoding(String encoding, String name) {
    byte[] table = ("name;length\n" + name + ";3\nMill;4\n").getBytes(Charset.forName(encoding));
    assertEquals(name, firstName(new Desk(folder).file("objects.csv", table)));
  }

  @ParameterizedTest
  @CsvSource({"GBK, 数控车床", "windows-31j, 旋盤センター", "x-windows-949, 선반 기계"})
  void asksForAnEncodingThatItCannotTell(String encoding, String name) {
    Charset charset = Charset.forName(encoding);
    Desk desk =
        new Desk(folder).file("objects.csv", ("name,length\n" + name + ",3\n").getBytes(charset));
    assertEquals(
        Optional.of(ImportSetting.ENCODING), desk.refusal("objects.csv", name).settledBy());
    assertEquals(name, firstName(desk.with(charset)));
  }

  @Test
  void readsTheSheetsOfAWorkbookInAnyOrder() {
    for (String flows : TABLES) {
      byte[] workbook = TableFormat.XLSX.write(List.of(sheet(flows), sheet("objects.csv")));
      assertEquals(SHOP, new Desk(folder).file("shop.xlsx", workbook).weights());
    }
  }

  @Test
  void readsTheSavedValuesOfFormulasInTablesUnderEachOther() {
    Desk desk = new Desk(folder).fixture("formulas.xlsx");
    assertEquals(SHOP, desk.weights());
    assertEquals(List.of(), desk.read().warnings());
    assertMentions(desk.read().text(), "unit m\n", "length 14.75\n");
  }

  private static String firstName(Desk desk) {
    return desk.read().problem().objects().stream()
        .map(LayoutObject::name)
        .findFirst()
        .orElseThrow();
  }

  private static String german(String text) {
    return text.replace(',', ';').replace('.', ',');
  }

  private static String reversed(String text) {
    return text.lines()
        .map(
            line -> {
              List<String> cells = Arrays.asList(line.split(",", -1));
              Collections.reverse(cells);
              return String.join(",", cells);
            })
        .collect(Collectors.joining("\n"));
  }

  private static Table sheet(String fixture) {
    List<String> lines = Desk.textOf(fixture).lines().toList();
    List<List<Object>> rows = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      rows.add(
          Stream.of(line.split(","))
              .<Object>map(cell -> cell.matches("[\\d.]+") ? new BigDecimal(cell) : cell)
              .toList());
    }
    return new Table("Sheet" + fixture.length(), List.of(lines.get(0).split(",")), rows);
  }
}
