package org.weberlayout.drawing.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.weberlayout.drawing.SamplePlans.FLOOR;
import static org.weberlayout.drawing.SamplePlans.PLANE;
import static org.weberlayout.drawing.SamplePlans.SHOP;
import static org.weberlayout.drawing.SamplePlans.plan;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.weberlayout.drawing.SamplePlans;

class DxfTest {
  private record Entry(String type, Map<Integer, List<String>> tags) {
    List<String> all(int code) {
      return tags.getOrDefault(code, List.of());
    }

    double number(int code) {
      return Double.parseDouble(all(code).get(0));
    }

    String corners() {
      return all(10).get(0) + " " + all(20).get(2) + " " + all(10).get(2) + " " + all(20).get(0);
    }
  }

  @Test
  void bodiesHaveTheirRealCoordinatesAndLayers() {
    List<Entry> file = read(SHOP);
    assertEquals(List.of("1 4 5 6", "13.75 4.5 16.25 5.5"), boxes(file, "OBJECTS"));
    assertEquals(List.of("18.5 -0.5 21.5 0.5"), boxes(file, "PINNED"));
    assertEquals(List.of("8 4 11 6"), boxes(file, "ZONES"));
    assertEquals(1, on(file, "HATCH", "ZONES").size());
  }

  @Test
  void closeLinesAreNotMovedApart() {
    List<Entry> file = read(SHOP.replace("at y 5", "at y 0.1"));
    assertEquals("1 -0.9 5 1.1", boxes(file, "OBJECTS").get(0));
  }

  @Test
  void linesThatShareAHeightLieOnEitherSideOfIt() {
    List<Entry> file =
        read(
            """
            layout Corridor
            line A length 20 at y 3 line B length 20 at y 3 line C length 20 at y -4
            @at(line = A, x = 5) object P length 2 width 2
            @at(line = B, x = 5) object Q length 2 width 2
            @at(line = C, x = 5) object R length 2 width 2
            """);
    assertEquals(List.of("4 3 6 5", "4 1 6 3", "4 -5 6 -3"), boxes(file, "OBJECTS"));
  }

  @Test
  void thePlaneHasItsRealCoordinates() {
    List<Entry> file = read(PLANE);
    assertEquals(List.of("10.25 10.25 30.125 25"), boxes(file, "ZONES"));
    Entry store = on(file, "CIRCLE", "OBJECTS").get(1);
    assertEquals(List.of(List.of("60"), List.of("20")), List.of(store.all(10), store.all(20)));
  }

  @Test
  void aFloorHasOneOutlineForEachRectangleAndALineForAWall() {
    List<Entry> file = read(FLOOR);
    assertEquals(List.of("1 4 7 6", "16.5 3 19.5 7", "23 4 25 6"), boxes(file, "OBJECTS"));
    assertEquals(List.of("0 9.25 30 11"), boxes(file, "ZONES"));
    assertEquals(List.of("20", "11"), on(file, "LWPOLYLINE", "ZONES").get(1).all(20));
  }

  @Test
  void rulesAreDashedOnLayersOfTheirOwn() {
    List<Entry> file = read(FLOOR + "keep Saw at least 2 from Aisle keep Booth within 5 of Press");
    Entry gap = on(file, "LWPOLYLINE", "RULES").get(0);
    assertEquals(
        List.of(List.of("DASHEDTINY"), List.of("6", "9.25")), List.of(gap.all(6), gap.all(20)));
    assertEquals(List.of("<= 5 m"), on(file, "TEXT", "BROKEN_RULES").get(0).all(1));
    assertTrue(all(file, "LTYPE").stream().anyMatch(type -> type.all(2).contains("DASHEDTINY")));
  }

  @Test
  void aLongShopStaysInOnePieceWithEveryName() {
    List<Entry> file = read(SamplePlans.shop(3, 300, 2, 10));
    assertEquals(300, boxes(file, "OBJECTS").size());
    assertEquals(
        300,
        on(file, "TEXT", "NAMES").stream()
            .filter(text -> text.all(1).get(0).matches("M\\d+"))
            .count());
  }

  @ParameterizedTest
  @CsvSource({"m, 6", "MM, 4", "м, 6", "feet, 2", "paces, 0"})
  void theHeaderNamesTheUnit(String unit, String code) {
    assertEquals(code, read(SHOP.replace("unit m", "unit " + unit)).get(0).all(70).get(0));
  }

  @Test
  void handlesAreUniqueAndLayersDeclared() {
    List<Entry> file = read(SHOP + "object Spare length 1");
    List<Integer> handles =
        file.stream()
            .flatMap(entry -> entry.all(5).stream())
            .map(handle -> Integer.valueOf(handle, 16))
            .toList();
    assertEquals(handles.size(), handles.stream().distinct().count());
    assertTrue(handles.stream().allMatch(handle -> handle <= handles.get(0)));
    List<String> layers =
        file.stream()
            .filter(entry -> entry.type().equals("LAYER"))
            .flatMap(entry -> entry.all(2).stream())
            .toList();
    file.forEach(entry -> assertTrue(layers.containsAll(entry.all(8)), entry::toString));
    assertEquals("EOF", file.get(file.size() - 1).type());
  }

  @Test
  void namesStayText() {
    List<Entry> file = read(SHOP.replace("Shop", "\"Цех 0=EOF\\n%%d ^J \\\\U+00B0\""));
    assertEquals(
        List.of("Цех 0=EOF %\u200b%d ^ J \\\u200bU+00B0"), on(file, "TEXT", "NAMES").get(0).all(1));
  }

  @Test
  void hatchingNamesAStandardPatternAtTheScaleOfItsOwnLines() {
    Entry hatch = on(read(SHOP), "HATCH", "ZONES").get(0);
    assertEquals(List.of("ANSI31"), hatch.all(2));
    assertEquals(List.of("1"), hatch.all(76), "predefined");
    assertEquals(List.of("0"), hatch.all(52), "the pattern is slanted already");
    assertEquals(Math.hypot(hatch.number(45), hatch.number(46)), 3.175 * hatch.number(41), 1e-5);
  }

  @Test
  void allTextHasTheStyleForWhichLibreCadPicksItsUnicodeFont() {
    List<Entry> file = read(SHOP.replace("Saw", "Пила"));
    assertTrue(on(file, "TEXT", "NAMES").stream().anyMatch(text -> text.all(1).contains("Пила")));
    all(file, "TEXT").forEach(text -> assertEquals(List.of("Unicode"), text.all(7)));
    assertTrue(all(file, "STYLE").stream().anyMatch(style -> style.all(2).contains("Unicode")));
  }

  @Test
  void theFirstViewHoldsTheSheetAlsoAsLibreCadReadsIt() {
    List<Entry> file = read(SHOP);
    Entry view = all(file, "VPORT").get(0);
    for (int code : new int[] {10, 20}) {
      double least = Double.parseDouble(file.get(0).all(code).get(0));
      double most = Double.parseDouble(file.get(0).all(code).get(1));
      double size = view.number(40) * (code == 10 ? view.number(41) : 1);
      double centre = view.number(code + 2);
      for (double farSide : new double[] {centre + size / 2, 2 * centre}) {
        assertTrue(farSide > most - 1e-4 && farSide - size < least + 1e-4, view::toString);
      }
    }
  }

  private static List<Entry> all(List<Entry> file, String type) {
    return file.stream().filter(entry -> entry.type().equals(type)).toList();
  }

  private static List<String> boxes(List<Entry> file, String layer) {
    return on(file, "LWPOLYLINE", layer).stream()
        .filter(entry -> entry.all(70).equals(List.of("1")))
        .map(Entry::corners)
        .toList();
  }

  private static List<Entry> on(List<Entry> file, String type, String layer) {
    return all(file, type).stream().filter(entry -> entry.all(8).contains(layer)).toList();
  }

  private static List<Entry> read(String text) {
    List<String> lines = Dxf.of(plan(text)).lines().toList();
    List<Entry> file = new ArrayList<>();
    for (int i = 0; i < lines.size(); i += 2) {
      int code = Integer.parseInt(lines.get(i));
      if (code == 0) {
        file.add(new Entry(lines.get(i + 1), new HashMap<>()));
      } else {
        Map<Integer, List<String>> tags = file.get(file.size() - 1).tags();
        tags.computeIfAbsent(code, unused -> new ArrayList<>()).add(lines.get(i + 1));
      }
    }
    return file;
  }
}
