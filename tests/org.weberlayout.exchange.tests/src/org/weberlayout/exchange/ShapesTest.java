package org.weberlayout.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.weberlayout.exchange.Desk.assertMentions;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.weberlayout.core.feasibility.Feasibility;
import org.weberlayout.exchange.importing.Imported;

/** Tables are told apart by their headers, and by their shapes where the headers do not help. */
class ShapesTest {
  private static final String OBJECTS = "name,length|Saw,3|Lathe,2.5|Mill,4";
  private static final String LINKS = "from,to,weight|Saw,Lathe,7|Lathe,Mill,5";
  private static final Set<String> WEIGHTS = Set.of("Lathe|Saw 7", "Lathe|Mill 5");

  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Saw,Lathe,7|Lathe,Mill,5",
        "Machine 1,Machine 2,Trips|Saw,Lathe,7|Lathe,Mill,5",
        "From machine,To machine,Trips per day|Saw,Lathe,7|Lathe,Mill,5|Total,,12",
        "No,Source,Target,Flow (t/day)|1,Saw,Lathe,7|2,Lathe,Mill,5",
        "from,to,pallets|,,per day|Saw,Lathe,7|Lathe,Mill,5|,,12",
        "Von;Nach;Menge|Saw;Lathe;7|Lathe;Mill;5|Mill;Mill;9|Saw;Mill;-",
        "A,2,Saw,Lathe|B,5,Saw,Lathe,Mill",
        "Part,Volume,1,2,3|A,2,Saw,Lathe|B,5,Saw,Lathe,Mill",
        "product,quantity,route|A,2,Saw -> Lathe|B,5,Saw→Lathe→Mill",
        "product,demand,sequence|A,2,Saw-Lathe|B,5,\"Saw, Lathe, Lathe, Mill\"",
        "product,quantity,steps|A,2,Saw,Lathe|B,5,Saw,Lathe,Mill",
        "part,operation,machine,qty|B,20,Lathe,5|B,10,Saw,5|B,30,Mill,5|A,10,Saw,2|,20,Lathe,",
        "From,To|,Saw,Lathe,Mill|Saw,x,7|Lathe,,x,5",
        ",,Lathe,Mill|From,Saw,7,|,Lathe,,5",
        "#,Machine,Lathe,Mill,Total out|1,Saw,7,,7|2,Lathe,99,5,104",
        ",Lathe|Saw,7|Mill,5"
      })
  void recognisesFlows(String flows) {
    Desk desk = new Desk(folder).rows("a.csv", flows).rows("b.csv", OBJECTS);
    assertEquals(WEIGHTS, desk.weights());
    assertEquals(List.of(), desk.read().warnings());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Saw,3|Lathe,2.5|Mill,4",
        "Machine name,Machine type,Machine length|Saw,old,3|Lathe,old,2.5|Mill,new,4|Total length,,9.5",
        "Machines|Details,Values|Name,LENGTH|Saw,3|Lathe,2.5|Subtotal,5.5|Mill,4|Subtotal,4|Total,9.5",
        "Name,Area,Length|Saw,North,3|Lathe,East,2.5|Mill,West,4",
        "Dept,Name,Length|Wood,Saw,3|Metal,Lathe,2.5|Metal,Mill,4",
        "No,Description,L|1,Saw,3|2,Lathe,2.5|3,Mill,4"
      })
  void recognisesObjects(String objects) {
    Imported shop = new Desk(folder).rows("a.csv", objects).rows("b.csv", LINKS).read();
    assertMentions(
        shop.text(), "\n\nobject Saw length 3\nobject Lathe length 2.5\nobject Mill length 4\n\n");
    assertEquals(List.of(), shop.warnings());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",1,2,3|1,0,7,0|2,0,0,5|3,0,0,0",
        "from,to,weight|1,2,7|2,3,5",
        "1,2,7|2,3,5",
        "part,qty,routing|A,2,1-2|B,5,1-2-3"
      })
  void flowsMayUseTheObjectsNumbers(String flows) {
    String objects = "id,name,length|1,Saw,3|2,Lathe,2.5|3,Mill,4";
    assertEquals(WEIGHTS, new Desk(folder).rows("a.csv", objects).rows("b.csv", flows).weights());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      value = {
        "odkud,kam,kolik|Saw,Lathe,7|Lathe,Mill,5 = taken for the weight",
        "tuote,kpl,eka,toka,kolmas|A,2,Saw,Lathe|B,5,Saw,Lathe,Mill = taken for the quantity",
        "product,quantity,op 1,time 1,op 2,time 2,op 3|Saw,2,Saw,9,Lathe,8|B,5,Saw,1,Lathe,2,Mill = were left out",
        "0,7,0|0,0,5|0,0,0 = order of the objects",
        "kone,pituus|Saw,3|Lathe,2.5|Mill,4 = taken for the length",
        "kone,Length,price|Saw,3,100|Lathe,2.5,200|Mill,4,300 = was left out"
      })
  void aGuessOrAnUnusedNumberIsAWarning(String rows, String warning) {
    Desk desk =
        new Desk(folder)
            .rows("a.csv", rows)
            .rows("b.csv", rows.startsWith("kone") ? LINKS : OBJECTS);
    assertEquals(WEIGHTS, desk.weights());
    assertMentions(desk.read().text(), "object Lathe length 2.5\n");
    assertMentions(desk.read().warnings(), warning);
  }

  @Test
  void flowsMayUseEitherOfTwoNames() {
    Desk desk =
        new Desk(folder)
            .rows("a.csv", "Resource,Name,Length|R1,Saw,3|R2,Lathe,2.5|R3,Mill,4")
            .rows("b.csv", LINKS);
    assertEquals(Set.of("R1|R2 7", "R2|R3 5"), desk.weights());
  }

  @Test
  void aFloorLengthAmongObjectsIsNotTheHalls() {
    Desk desk =
        new Desk(folder)
            .rows("a.csv", "name,floor length,floor width|Saw,3,1|Lathe,2.5,1|Mill,4,1")
            .rows("b.csv", LINKS);
    assertMentions(desk.read().text(), "line Line length 9.5\n\nobject Saw length 3 width 1\n");
  }

  @Test
  void aChartMayCarryTheLengths() {
    Desk desk =
        new Desk(folder)
            .rows("a.csv", "Machine,Length (m),Saw,Lathe,Mill|Saw,3,,7|Lathe,2.5,,,5|Mill,4");
    assertEquals(WEIGHTS, desk.weights());
    assertMentions(desk.read().text(), "unit m", "object Lathe length 2.5");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        LINKS,
        ",Saw,Lathe,Mill|Saw,,7|Lathe,,,5",
        "product,quantity,route|A,2,Saw > Lathe|B,5,Saw > Lathe > Mill"
      })
  void flowsAloneNeedOneLengthForAll(String flows) {
    Desk desk = new Desk(folder).rows("a.csv", flows);
    desk.refusal("a.csv", "how long the objects are");
    assertEquals(WEIGHTS, desk.with(new BigDecimal("2")).weights());
    assertMentions(desk.read().text(), "line Line length 6\n");
  }

  @Test
  void readsAWholeShop() {
    Imported shop =
        new Desk(folder)
            .rows(
                "a.csv",
                "machine,length (m),width (cm),line,x,fixed|Saw,3,120,north,,no|Lathe,2.5,,South,4,yes|Mill,4,,North; South")
            .rows("b.csv", "line,length (mm),y|North,12000,0|South,12000,4500")
            .rows("c.csv", "name,line,start,end|Door,South,0,2.5")
            .rows("d.csv", "name,x,y|Dock,12,-2")
            .rows("e.csv", LINKS + "|Mill,dock,2|Door,Saw,1")
            .read();
    assertMentions(
        shop.text(),
        """
        unit m
        minimize total

        line North length 12 at y 0
        line South length 12 at y 4.5
        zone Door on South from 0 to 2.5
        point Dock at (12, -2)

        object Saw length 3 width 1.2 on North
        @at(line = South, x = 4)
        object Lathe length 2.5 pinned
        object Mill length 4 on North, South
        """);
    assertMentions(shop.notes(), "mm converted to m", "cm converted to m");
    assertMentions(shop.warnings(), "c.csv, row 2", "has no unit");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      value = {
        "lines.csv = name,length|North,12 = line North length 12",
        "shop-lines.csv = North,12,3 = line North length 12 at y 3",
        "zones.csv = Door,1,2 = zone Door on Line from 1 to 2",
        "x.csv = zone,start,length|Door,1,2 = zone Door on Line from 1 to 3",
        "points.csv = Dock,1,2 = point Dock at (1, 2)",
        "Assembly line.csv = name,length|Drill,2 = object Drill length 2"
      })
  void theNameOfTheFileHelps(String file, String rows, String statement) {
    assertMentions(
        new Desk(folder).rows("a.csv", OBJECTS).rows(file, rows).read().text(), statement + "\n");
  }

  @Test
  void theMadeLineHasRoomAroundItsZones() {
    Imported shop =
        new Desk(folder)
            .rows("a.csv", OBJECTS)
            .rows("z.csv", "zone,from,to|Door,2,3|Post,6.5,6.5")
            .rows("l.csv", LINKS)
            .read();
    assertEquals(List.of(), Feasibility.check(shop.problem()));
    assertMentions(shop.text(), "line Line length 13\n");
  }

  @Test
  void zonesWithCornersAndObjectsWithTwoSizesMakeAFloor() {
    Desk desk =
        new Desk(folder).rows("z.csv", "region,x1,y1,x2,y2|Wing,0,0,20,9").rows("l.csv", LINKS);
    Imported hall =
        desk.rows(
                "a.csv",
                "machine,length,width,x,y,rotation,region|Saw,3,1,4,5,270°|Lathe,2,2,9,5,180|Mill,4,1,,,,wing")
            .read();
    assertMentions(
        hall.text(),
        """
        @at(x = 4, y = 5, angle = 90)
        object Saw length 3 width 1 rotatable
        @at(x = 9, y = 5)
        object Lathe length 2 width 2
        object Mill length 4 width 1 on Wing
        """);
    assertMentions(hall.warnings(), "what stands turned today may turn");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      value = {
        "Saw,3,,4,5,0 = the width of \"Saw\" is missing",
        "Saw,3,1,4,5,45 = multiple of 90",
        "Saw,3,1,,,,Yard = no region is named"
      })
  void refusesWhatAFloorCannotHold(String row, String cause) {
    new Desk(folder)
        .rows("z.csv", "region,x1,y1,x2,y2|Wing,0,0,20,9")
        .rows("a.csv", "name,length,width,x,y,angle,region|" + row)
        .refusal("a.csv, row 2", cause);
  }

  @Test
  void rectanglesMakeAPlane() {
    Imported depots =
        new Desk(folder)
            .rows(
                "all.csv",
                "Depots|name|North||Zones|name,x1,y1,x2,y2|Lake,30,25,10,10||name,x,y|Mill,21,67||from,to|North,Mill")
            .read();
    assertMentions(
        depots.text(),
        "plane\nzone Lake from (10, 10) to (30, 25)\npoint Mill at (21, 67)\n\nobject North\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "name,length|,[mm]|Saw,3000",
        "name,length_mm|Saw,3000",
        "name,Length in mm|Saw,3000",
        "name,length|Saw,3000 mm"
      })
  void findsTheUnit(String objects) {
    assertMentions(
        new Desk(folder).rows("a.csv", objects).read().text(), "unit mm\n", "Saw length 3000\n");
  }
}
