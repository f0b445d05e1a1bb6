package org.weberlayout.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands import, export and generate. */
class ExchangeTest {
  @TempDir Path folder;

  private Path objects;
  private Path links;
  private Path shop;

  @BeforeEach
  void writeTables() throws IOException {
    objects = file("objects.csv", "name,length\nSaw,3\nLathe,2.5\nMill,4\nPaint booth,5.25\n");
    links =
        file(
            "links.csv",
            "from,to,weight\nSaw,Lathe,1215\nSaw,Mill,30\nLathe,Mill,90\nLathe,Paint booth,20\nMill,Paint booth,110.5\n");
    shop = folder.resolve("shop.layout");
  }

  @Test
  void fromTablesToAWorkbookAndBack() {
    assertSays(
        Cli.run("import", objects, links, "-o", shop), 0, "links.csv (UTF-8, commas): 5 links");
    assertEquals("4482.3125", Cli.run("solve", shop, "--json").get("cost"));
    Path workbook = folder.resolve("shop.xlsx");
    Path again = folder.resolve("again.layout");
    assertEquals("", Cli.run("export", shop, "-o", workbook).err());
    assertEquals("", Cli.run("import", workbook, "-o", again).err());
    assertSays(Cli.run("check", again), 0, "feasible, cost 4482.3125");
    assertEquals(0, Cli.run("format", "--check", again).exitCode());
  }

  @ParameterizedTest
  @CsvSource({"srflp, 138", "drflp, 49"})
  void importsTheLiteraturesFiles(String format, String optimum) throws IOException {
    Path row = file("row.txt", "4\n3,2,4,5\n0,12,3,0\n12,0,9,2\n3,9,0,11\n0,2,11,0\n");
    Cli.run("import", row, "--format", format, "-o", shop);
    assertEquals(optimum, Cli.run("solve", shop, "--json").get("cost"));
  }

  @Test
  void aDoubtNamesItsFlagAndWritesNothing() throws IOException {
    Path chart = file("chart.csv", ";Saw;Mill\nSaw;;1,200\nMill;1,200\n");
    Path sizes = file("sizes.csv", "name;length\nSaw;3\nMill;4\n");
    assertSays(Cli.run("import", sizes, chart, "-o", shop), 1, "--decimal comma");
    assertSays(
        Cli.run("import", sizes, chart, "--decimal", "comma", "-o", shop), 1, "--chart symmetric");
    assertFalse(Files.exists(shop));
    Cli settled = Cli.run("import", sizes, chart, "--decimal", "comma", "--chart", "symmetric");
    assertTrue(
        settled.out().startsWith("// Imported") && settled.out().contains("1.2"), settled.out());
  }

  @Test
  void aFloorWithRatingsGoesToAWorkbookAndBack() throws IOException {
    Path sizes = file("sizes.csv", "name,w,h\nSaw,3,1\nMill,4,2\nOven,2,2\n");
    Path chart = file("chart.csv", ",Saw,Mill,Oven\nSaw,,A,X\nMill,,,I\n");
    assertSays(Cli.run("import", sizes, chart), 1, "--column HEADING=ROLE");
    assertSays(Cli.run("import", sizes, chart, "--length", "1"), 1, "--keep-apart D");
    assertSays(Cli.run("import", sizes, chart, "--floor", "20"), 2, "such as 40x24");
    assertSays(
        Cli.run(
            "import",
            sizes,
            chart,
            "--column",
            "w=length",
            "--column",
            "h=width",
            "--floor",
            "20x10",
            "--ratings",
            "A=10",
            "--keep-apart",
            "2",
            "-o",
            shop),
        0,
        "2 linked pairs and 1 rule");
    // The saw and the oven stand on the two long sides of the mill: 10 * 1.5 + 2 * 2.
    assertEquals("19", Cli.run("solve", shop, "--json").get("cost"));
    Path workbook = folder.resolve("shop.xlsx");
    Path again = folder.resolve("again.layout");
    Cli.run("export", shop, "-o", workbook);
    assertEquals("", Cli.run("import", workbook, "-o", again).err());
    assertSays(Cli.run("check", again), 0, "cost 19");
  }

  @Test
  void aFileIsReplacedOnlyByForceAndATableNever() throws IOException {
    file("shop.layout", "mine");
    assertSays(Cli.run("import", objects, links, "-o", shop), 1, "--force");
    assertSays(Cli.run("generate", "-o", shop), 1, "--force");
    assertEquals("mine", Files.readString(shop));
    assertSays(Cli.run("import", objects, links, "-o", shop, "--force"), 0, "Wrote");
    assertSays(
        Cli.run("import", objects, links, "-o", links, "--force"),
        2,
        "both a table and the output");
  }

  @Test
  void aPlannersWorkbookIsNotExportedOver() throws IOException {
    Path workbook = folder.resolve("shop.xlsx");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(workbook))) {
      zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
    }
    Cli.run("import", objects, links, "-o", shop);
    assertSays(Cli.run("export", shop, "-o", workbook), 1, "--force");
    assertSays(Cli.run("export", shop, "-o", workbook, "--force"), 0, "no position for 4 objects");
    assertSays(Cli.run("export", shop, "-o", workbook), 0, "Wrote");
  }

  @ParameterizedTest
  @CsvSource({
    "a.CSV, 'object,line,x'",
    "a.html, <html",
    "a.svg, <svg",
    "a.lp, Subject To",
    "a.mps, ENDATA"
  })
  void theExtensionChoosesTheFormat(String name, String mark) throws IOException {
    Cli.run("import", objects, links, "-o", shop);
    assertSays(Cli.run("export", shop, "-o", folder.resolve(name)), 0, "Wrote");
    assertTrue(Files.readString(folder.resolve(name)).contains(mark));
  }

  @Test
  void exportRefusesWhatItCannotDo() throws IOException {
    Cli.run("import", objects, links, "-o", shop);
    Path table = folder.resolve("a.csv");
    assertSays(Cli.run("export", shop, "-o", folder.resolve("a.pdf")), 2, ".xlsx, .csv");
    assertSays(Cli.run("export", shop, "--table", "zones", "-o", table), 1, "it has objects");
    assertSays(
        Cli.run("export", file("bad.layout", "layout A\nobject"), "-o", table), 1, "bad.layout:2");
    assertFalse(Files.exists(table));
    Cli.run("export", shop, "--table", "links", "-o", table);
    assertTrue(Files.readString(table).startsWith("from,to,weight,distance,cost"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--zones 3 --spare 0",
        "--lines 3 --sparse --lengths 0.5..4",
        "--kind double-row --density 0.5",
        "--kind floor --lengths 1..4 --sparse --zones 1",
        "--minimize max --zones 0"
      })
  void generatesWhatCanBeSolved(String options) throws IOException {
    String text = Cli.run((Object[]) ("generate --objects 5 --seed 4 " + options).split(" ")).out();
    assertEquals("optimal", Cli.run("solve", file("random.layout", text), "--json").get("status"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "--objects 0",
        "--kind ring",
        "--density 2",
        "--lengths 5..1",
        "--crowded",
        "--kind plane --lines 2"
      })
  void generateRefusesWrongUsage(String options) {
    Cli run = Cli.run((Object[]) ("generate " + options).split(" "));
    assertSays(run, 2, "weber: error: ");
    assertEquals("", run.out());
  }

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text, StandardCharsets.UTF_8);
  }

  private static void assertSays(Cli run, int exitCode, String part) {
    assertEquals(exitCode, run.exitCode(), run.toString());
    assertTrue((run.out() + run.err()).contains(part), run.toString());
  }
}
