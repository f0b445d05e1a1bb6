package org.weberlayout.exchange;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.weberlayout.exchange.sheet.ImportException;

/** A damaged table gives a valid file or a refusal that names it, and never anything else. */
class DamagedTablesTest {
  private static final int ROUNDS = Integer.getInteger("fuzz.rounds", 1_000);
  private static final List<String> PIECES =
      List.of(
          ",",
          ";",
          "\t",
          "\n",
          "\n\n",
          "\"",
          "\"\"\"\"\"\"",
          "-",
          ".",
          "0",
          "1",
          "1e9",
          "1e-7",
          "1,200",
          "Total",
          "Saw",
          "x",
          " m",
          "\u0000",
          "é",
          "\uD83D\uDD27",
          "name",
          "length",
          "line",
          "from",
          "to",
          "zone",
          "step 1",
          "route",
          "quantity",
          "id",
          ">",
          "\\",
          "=");
  private static final List<String> SHOP =
      List.of(
          "setting,value\nunit,m\nclearance,0.5\n",
          "line,length,y\nA,30,0\nB,30,4\n",
          "zone,line,from,to\nDoor,A,1,2\n",
          "point,x,y\nDock,1,2\n",
          "id,name,length (cm),line,x,pinned,allowed lines\n1,Oven,200,A,9,yes,\n2,Kiln,300,,,,B\n",
          "part,step,machine,qty\nP,1,Oven,5\nP,2,Saw,5\n",
          "product,quantity,route\nQ,1,Saw > Door\n");
  private static final List<String> PLANE =
      List.of(
          "name,x1,y1,x2,y2\nLake,0,0,5,5\n",
          "point,x,y\nDock,1,2\n",
          "object,x,y,pinned\nA,7,7,yes\nB\n",
          "from,to\nA,B\nB,Dock\n");

  @TempDir Path folder;

  private final Random random = new Random(6);
  private int imported;

  @Test
  void damagedText() {
    List<String> flows =
        List.of("from-to.csv", "links.csv", "routes.csv", "from-to-with-totals.csv");
    for (int round = 0; round < ROUNDS; round++) {
      List<String> tables =
          new ArrayList<>(
              round % 5 == 0
                  ? PLANE
                  : List.of(Desk.textOf("objects.csv"), Desk.textOf(pick(flows))));
      tables.addAll(round % 5 > 2 ? SHOP : List.of());
      int victim = random.nextInt(tables.size());
      tables.set(victim, damaged(tables.get(victim)));
      Desk desk = new Desk(folder);
      List<String> files = random.nextInt(4) == 0 ? List.of(String.join("\n", tables)) : tables;
      for (int file = 0; file < files.size(); file++) {
        desk.file("fuzz" + file + ".csv", files.get(file).getBytes(StandardCharsets.UTF_8));
      }
      survive(desk, files.toString());
    }
    assertTrue(imported > ROUNDS / 10, "the damage must often leave something to import");
  }

  @Test
  void damagedTablesOfPlanners() {
    List<String> tables =
        List.of(
            "distance-under-flows",
            "margins",
            "numbered-chart",
            "rel-chart",
            "rel-pairs",
            "routes-then-table",
            "routing-minutes",
            "side-notes",
            "nameless-decimal-zeros",
            "customers");
    List<String> lists = List.of("objects", "width-depth", "placed-no-length");
    for (int round = 0; round < ROUNDS / 2; round++) {
      String flows = damaged(Desk.textOf("field/" + pick(tables) + ".csv"));
      String objects = round % 3 == 0 ? "" : Desk.textOf("field/" + pick(lists) + ".csv");
      String hall = round % 4 == 0 ? "\nHall width,20\nHall depth,9\n" : "";
      String text = (round % 2 == 0 ? damaged(objects + hall) : objects + hall) + "\n" + flows;
      Desk desk = new Desk(folder).file("fuzz.csv", text.getBytes(StandardCharsets.UTF_8));
      survive(desk.with(BigDecimal.ONE).with("--keep-apart", "2"), text);
    }
    assertTrue(imported > ROUNDS / 20, "the damage must often leave something to import");
  }

  @Test
  void damagedBytes() {
    List<String> fixtures =
        List.of("ru-objects.csv", "from-to-rows-reordered.tsv", "row.srflp", "formulas.xlsx");
    for (int round = 0; round < ROUNDS / 3; round++) {
      String fixture = pick(fixtures);
      byte[] bytes = Desk.bytesOf(fixture);
      for (int count = random.nextInt(3); count >= 0; count--) {
        bytes[random.nextInt(bytes.length)] = (byte) random.nextInt();
      }
      survive(new Desk(folder).file("fuzz-" + fixture, bytes), fixture + ", round " + round);
    }
    assertTrue(imported > 0);
  }

  @Test
  void damagedPartsOfAWorkbook() {
    for (int round = 0; round < ROUNDS / 5; round++) {
      Map<String, String> parts = Workbooks.parts(Desk.bytesOf("formulas.xlsx"));
      String part = random.nextBoolean() ? Workbooks.SHEET : pick(List.copyOf(parts.keySet()));
      parts.put(part, damaged(parts.get(part)));
      survive(new Desk(folder).file("fuzz.xlsx", Workbooks.packed(parts, 0)), parts.get(part));
    }
    assertTrue(imported > 0);
  }

  private void survive(Desk desk, String input) {
    assertDoesNotThrow(
        () -> {
          try {
            desk.attempt();
            imported++;
          } catch (ImportException refusal) {
            Desk.assertMentions(refusal.place(), "fuzz");
          }
        },
        input);
  }

  private String damaged(String text) {
    StringBuilder damaged = new StringBuilder(text);
    for (int count = random.nextInt(3); count >= 0; count--) {
      int start = random.nextInt(damaged.length() + 1);
      int end = Math.min(damaged.length(), start + random.nextInt(random.nextInt(8) == 0 ? 60 : 6));
      damaged.replace(start, end, random.nextInt(4) == 0 ? "" : pick(PIECES));
    }
    return damaged.toString();
  }

  private <T> T pick(List<T> items) {
    return items.get(random.nextInt(items.size()));
  }
}
