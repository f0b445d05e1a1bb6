package org.weberlayout.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.weberlayout.exchange.Desk.assertMentions;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.weberlayout.core.model.Placement;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.report.Table;
import org.weberlayout.core.text.Names;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.exchange.exporting.ProblemTables;
import org.weberlayout.exchange.generate.Family;
import org.weberlayout.exchange.generate.Generator;
import org.weberlayout.exchange.generate.Recipe;
import org.weberlayout.exchange.importing.Imported;
import org.weberlayout.exchange.table.TableFormat;

/** What is exported imports again to the same problem and placement. */
class RoundTripTest {
  private static final String SHOP =
      """
      layout #0
      unit #1
      clearance 0.25
      line #0 length 24 at y -1
      line #1 length 20.5 at y 4.5
      zone #2 on #0 from 8 to 11
      point #3 at (24, 2.000001)
      @at(line = #0, x = 2.1234567890123456789)
      object #4 length 4 width 1.8 on #0, #1
      @at(line = #1, x = 5)
      object #5 length 2.5 pinned
      @at(line = #1, x = 9)
      object #6 length 1.125 on #1
      link #4 -- #5 weight 2.3000000000000003
      link #5 -- #2 weight 1200
      link #6 -- #3 weight 0.000000001
      keep #4, #6 at least 1.5 from #2
      keep #2 before #6
      keep #4 beside #6
      clearance 0.5 around #6
      clearance 0 between #4 and #5
      clearance 1.125 between #4 and #5
      clearance 2 between #6 and #4
      clearance 3 between #5 and #6
      clearance 3 between #6 and #5
      """;
  private static final String DEPOTS =
      """
      layout #0
      minimize max
      plane from (0, -5) to (100, 80)
      zone #0 from (10, 10) to (30, 25)
      region #1 from (0, 0) to (70, 60)
      point #2 at (21, 67)
      point #3 at (1, 2)
      @at(x = 44.789, y = 58.489)
      object #4 pinned
      object #5
      object #6
      link #4 -- #2 weight 4
      link #5 -- #0 weight 2
      keep #5 within 30 of #3
      keep #6 at least 0 from #5
      """;
  private static final String HALL =
      """
      layout #0
      clearance 0.8
      plane from (-1, 0) to (40, 24)
      zone #2 from (0, 18) to (8, 18)
      region #0 from (0, 0) to (28, 24)
      region #1 from (28, 0) to (40, 13)
      point #3 at (40, 11.5)
      @at(x = 14.25, y = 4, angle = 90)
      object #4 length 4 width 3 rotatable pinned
      @at(x = 33, y = 5)
      object #5 length 5 width 4.125 on #1, #0
      object #6 length 9 width 2 rotatable on #0
      link #4 -- #5 weight 3
      link #5 -- #3 weight 2
      keep #4 before #5 before #3
      clearance 1 between #6 and #4
      """;
  private static final List<String> AWKWARD =
      List.of(
          "=A1",
          "<b>",
          "+1",
          "@x",
          "'=x",
          "-",
          "Total",
          "Sum of all",
          "saw",
          "Saw",
          " Saw",
          "a  b",
          "a\nb",
          "a\tb",
          "a\u0001b",
          "_x0041_",
          "\"q\"",
          "a\\b",
          "A, B",
          "007",
          "7",
          "1,200",
          "x",
          "y",
          "from",
          "to",
          "length",
          "line",
          "# 1",
          "*",
          "Пресс",
          "e\u0301",
          "\uD83D\uDD27",
          "mm",
          "angle",
          "rule",
          "hall");

  @TempDir Path folder;

  @ParameterizedTest
  @EnumSource(Family.class)
  void generatedProblems(Family kind) {
    for (int objects : new int[] {1, 2, 9, 30}) {
      assertComesBack(Generator.generate(Recipe.of(kind, objects).seed(objects)), Placement.EMPTY);
    }
  }

  @Test
  void anyNameInAnyPlace() {
    Random random = new Random(3);
    for (int round = 0; round < 90; round++) {
      List<String> names = new ArrayList<>(AWKWARD);
      Collections.shuffle(names, random);
      String text = List.of(DEPOTS, SHOP, HALL).get(round % 3);
      for (int index = 0; index < 7; index++) {
        text = text.replace("#" + index, Names.spell(names.get(index)));
      }
      LayoutDocument document = LayoutDocument.parse(text);
      assertComesBack(document.problem().orElseThrow(), document.placement());
    }
  }

  @Test
  void listsTheCostOfEachLinkAndWhatEachBlockHolds() {
    String text =
        "layout A line L length 10 zone Z from 4 to 5 @at(line = L, x = 1) object P length 2 @at(line = L, x = 7) object Q length 4"
            + " link P -- Z weight 1 link P -- Q weight 2";
    LayoutDocument document = LayoutDocument.parse(text);
    List<Table> tables =
        ProblemTables.of(document.problem().orElseThrow(), document.placement(), Map.of());
    Desk.assertMentions(
        new String(TableFormat.CSV.write(tables), StandardCharsets.UTF_8),
        "P,L,1,0,2,,,,0,2\r\n",
        "cost,15.5\r\n",
        "P,Q,2,6,12\r\nP,Z,1,3.5,3.5\r\n",
        "1,L,0,4,4,2,2,P\r\n2,L,5,10,5,4,1,Q\r\n");
  }

  @Test
  void manyPairClearancesAreAChart() {
    String text =
        "layout A\nline L length 20\nobject P length 1\nobject Q length 1\nobject R length 1\nkeep P before Q\n"
            + "clearance 1 between P and Q\nclearance 2 between P and R\nclearance 3 between R and Q";
    List<Table> tables =
        ProblemTables.of(
            LayoutDocument.parse(text).problem().orElseThrow(), Placement.EMPTY, Map.of());
    assertMentions(
        new String(TableFormat.CSV.write(tables), StandardCharsets.UTF_8),
        "rule,object,other,distance\r\nbefore,P,Q,\r\n\r\n",
        "clearance between,P,Q,R\r\nP,,1,2\r\nQ,,,\r\nR,,3,\r\n");
  }

  @Test
  void textNeverBecomesAFormula() {
    List<Table> tables =
        List.of(
            new Table(
                "T",
                List.of("a", "b", "c", "d"),
                List.of(Arrays.asList("=A1", "-x", null, new BigDecimal("-1E+3")))));
    assertEquals(
        "a,b,c,d\r\n'=A1,'-x,,-1000\r\n",
        new String(TableFormat.CSV.write(tables), StandardCharsets.UTF_8));
    Map<String, String> parts = Workbooks.parts(TableFormat.XLSX.write(tables));
    assertFalse(parts.get(Workbooks.SHEET).contains("<f>"));
    Desk.assertMentions(parts.get("xl/sharedStrings.xml"), ">=A1<");
  }

  private void assertComesBack(Problem problem, Placement placement) {
    byte[] workbook =
        TableFormat.XLSX.write(ProblemTables.of(problem, placement, Map.of("status", "optimal")));
    Imported again = new Desk(folder).file("again.xlsx", workbook).read();
    Desk.assertSame(problem, again.problem());
    assertEquals(placement, again.placement());
    assertEquals(problem.fingerprint(), again.problem().fingerprint());
  }
}
