package org.weberlayout.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.weberlayout.exchange.Desk.assertMentions;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.weberlayout.core.model.Rule;
import org.weberlayout.exchange.importing.ImportOptions;
import org.weberlayout.exchange.importing.Imported;
import org.weberlayout.exchange.importing.Ratings;
import org.weberlayout.exchange.sheet.ImportSetting;

/** Ratings, routings of planning systems, halls and customers. */
class PlannersTablesTest {
  private static final String OBJECTS = "name,length|Saw,3|Lathe,2.5|Mill,4";
  private static final String CHART = ",Saw,Lathe,Mill|Saw,,7,0|Lathe,0,,5|Mill,0,0,";
  private static final Set<String> WEIGHTS = Set.of("Lathe|Saw 7", "Lathe|Mill 5");

  @TempDir Path folder;

  private Desk withFlows(String rows) {
    return new Desk(folder).rows("a.csv", OBJECTS).rows("b.csv", rows);
  }

  private static final String BY_WIDTH = "machine,W,D|Saw,3,1|Lathe,2.5,2|Mill,4,1";

  @ParameterizedTest
  @ValueSource(
      strings = {
        ",Saw,Lathe,Mill|Saw,x,A,X|Lathe,A,x,i|Mill,X,I,x",
        ",Saw,Lathe,Mill|Saw|Lathe,A|Mill,XX,I",
        ",Saw,Lathe,Mill|Saw,,A/1,X (4)|Lathe,,,I-2|Mill",
        ",Saw,Lathe,Mill,TCR|Saw,,A,X,3|Lathe,1,,I,6|Mill,\"2,4\",3,,1",
        "No,Activity,1,2,3|1,Saw,-,A,X|2,Lathe,,-,I|3,Mill,,,-",
        "Closeness,Saw,Lathe,Mill|Saw,,4,-1|Lathe,4,,2|Mill,-1,2,",
        ",Saw,Lathe,Mill|Saw,,4,X|Lathe,,,2",
        "-,A,X|A,-,I|X,I,-",
        "from,to,code,reason|Saw,Lathe,A,1|Lathe,Saw,A,1|Lathe,Mill,I,2|Mill,Saw,X,3|Saw,Mill,X,3",
        "Dept 1,Dept 2,Relationship|Saw,Lathe,Absolutely necessary|Lathe,Mill,Important|Saw,Mill,Undesirable",
        "from,to,weight|Saw,Lathe,4|Lathe,Mill,2|Saw,Mill,-10",
        "Saw,Lathe,A|Lathe,Mill,I|Saw,Mill,X"
      })
  void readsRatings(String rows) {
    Desk desk = withFlows(rows);
    assertEquals(Optional.of(ImportSetting.KEEP_APART), desk.refusal("kept apart").settledBy());
    assertEquals(Set.of("Lathe|Saw 4", "Lathe|Mill 2"), desk.with("--keep-apart", "6").weights());
    List<Rule> rules = desk.read().problem().rules();
    assertEquals(1, rules.size());
    assertTrue(
        rules
            .get(0)
            .statement()
            .matches("keep (Saw at least 6 from Mill|Mill at least 6 from Saw)"));
  }

  @Test
  void objectsMayBeNamedLikeRatings() {
    Desk desk =
        new Desk(folder)
            .rows("a.csv", "name,length|A,1|E,1|I,1")
            .rows("b.csv", ",A,E,I|A,-,I,A|E,,-,U|I,,,-");
    assertEquals(Set.of("A|E 2", "A|I 4"), desk.weights());
  }

  @Test
  void ratedPairsNeedNoListOfObjects() {
    Desk desk =
        new Desk(folder)
            .rows("a.csv", "Activity A,Activity B,Rating|Saw,Mill,E")
            .with(BigDecimal.ONE);
    assertEquals(Set.of("Mill|Saw 3"), desk.weights());
  }

  @Test
  void operationsStandInForMachinesOnlyWithAWarning() {
    Desk desk =
        new Desk(folder).rows("a.csv", "part,seq,operation|A,1,Cut|A,2,Turn").with(BigDecimal.ONE);
    assertMentions(desk.read().warnings(), "\"operation\" was taken for the object");
  }

  @Test
  void theRatingsCanBeChanged() {
    String chart = ",Saw,Lathe,Mill|Saw,,A,X|Lathe,,,I";
    assertEquals(
        Set.of("Lathe|Saw 16", "Lathe|Mill 2"),
        withFlows(chart).with("--ratings", "a=16, X=0").weights());
    assertEquals(
        Set.of("Lathe|Saw 81", "Lathe|Mill 9"),
        withFlows(chart).with("--ratings", "81,27,9,3,1,0").weights());
    assertThrows(IllegalArgumentException.class, () -> Ratings.parse("A=4,5", Optional.empty()));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        ",Saw,Lathe,Mill|Saw,,A,U|Lathe,E,,I|Mill ~ not symmetric",
        ",Saw,Lathe,Mill|Saw,,A,Q|Lathe,,,I|Mill ~ \"Q\" is not a rating",
        ",Saw,Lathe,Mill|Saw,,A,30|Lathe,,,I|Mill ~ this pair has none",
        "from,to,closeness,trips|Saw,Lathe,A,7 ~ could both be the weight",
        "part,step,machine|A,1,Saw|A,2,Mill||part,demand|B,5 ~ does not list \"A\""
      })
  void refusesWhatHasTwoReadings(String rows, String cause) {
    withFlows(rows).refusal("b.csv", cause);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Material,Plant,Operation,Work Center,Operation short text,Setup time,Machine time,Base quantity,Annual demand|M1,1000,0010,Saw,Cut,5,1.5,1,2|M1,1000,0020,Lathe,Turn,9,2,1,2|M2,1000,0010,Saw,Cut,5,1,1,5|M2,1000,0020,Lathe,Turn,5,1,1,5|M2,1000,0030,Mill,Mill,5,1,1,5",
        "Routing No.,Operation No.,Work Center No.,Description,Run Time,Quantity|R1,20,Lathe,Turn,1,2|R1,10,Saw,Cut,2,2|R2,10,Saw,Cut,2,5|R2,20,Lathe,Turn,2,5|R2,30,Mill,Slot,2,5",
        "part_id,op_seq,operation,resource,cycle_time_sec,qty|7,1,Cut,Saw,30,2|7,2,Turn,Lathe,45,2|8,1,Cut,Saw,20,5|8,2,Turn,Lathe,45,5|8,3,Slot,Mill,45,5",
        "Item,Oper,Dept,Std hours|A,Op 10,Saw,0.1|,Op 20,Lathe,0.2|B,Op 10,Saw,0.1|,Op 20,Lathe,0.3|,Op 30,Mill,0.2||Item,Demand|A,2|B,5",
        "Order No,Item No,Op No,Work Ctr,Op Desc,Order Qty|100,Mug,10,Saw,Cut,2|100,Mug,20,Lathe,Turn,2|101,Mug,10,Saw,Cut,5|101,Mug,20,Lathe,Turn,5|101,Mug,30,Mill,Slot,5",
        "Part Number,Order,Machine,Qty|A,2,Lathe,2|A,1,Saw,2|B,1,Saw,5|B,2,Lathe,5|B,3,Mill,5",
        "Part,Operation,Machine,Volume|A,Cut,Saw,2|A,Turn,Lathe,2|B,Cut,Saw,5|B,Turn,Lathe,5|B,Slot,Mill,5",
        "Artikel;Vorgang;Arbeitsplatz;Rüstzeit;Jahresmenge|A;10;Saw;1,5;2|A;20;Lathe;2;2|B;10;Saw;1;5|B;20;Lathe;1;5|B;30;Mill;3;5",
        "part,weight (kg),step 1,step 2,step 3|A,0.3,Saw,Lathe|B,12,Saw,Lathe,Mill||part,demand|A,2|B,5"
      })
  void readsRoutings(String rows) {
    assertEquals(WEIGHTS, withFlows(rows).weights());
    assertEquals(WEIGHTS, new Desk(folder).rows("b.csv", rows).with(BigDecimal.ONE).weights());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "Hall ~ width,depth|40,24",
        "Site ~ length,40|width,24",
        "Data ~ Hall length (cm),4000|Hall width (cm),2400",
        "Data ~ setting,value|Building width,40|Building depth,24",
        "Data ~ Floor size,40 x 24",
        "Data ~ building,length,width|North,40,24",
        "Data ~ name,W,D|Facility,40,24",
        "Building ~ name,W,D|Works,40,24"
      })
  void aHallMakesAFloor(String title, String rows) {
    String machines = BY_WIDTH.replace("W,D", "W (m),D (m)");
    Desk book =
        new Desk(folder)
            .file("a.xlsx", Workbooks.of("Machines", machines, title, rows, "Flows", CHART));
    Desk files =
        new Desk(folder).rows("a.csv", machines).rows(title + ".csv", rows).rows("b.csv", CHART);
    for (Desk desk : List.of(book, files)) {
      assertMentions(
          desk.read().text(), "plane from (0, 0) to (40, 24)\n\nobject Saw length 3 width 1\n");
      assertEquals(3, desk.read().problem().objects().size());
      assertEquals(List.of(), desk.read().warnings());
    }
  }

  @Test
  void aHallWithOneSideIsRefused() {
    new Desk(folder)
        .rows("a.csv", BY_WIDTH)
        .rows("h.csv", "Hall width,about 40|Hall depth,24")
        .refusal("(B1)", "not a number");
  }

  @Test
  void positionsAtSeveralHeightsNeedAFloor() {
    Desk desk =
        new Desk(folder)
            .rows(
                "a.csv",
                "machine,x,y,width,depth,angle|Saw,2,2,3,1,0|Lathe,6,7,2.5,2,90|Mill,0,4,4,1,0")
            .rows("b.csv", CHART);
    assertEquals(Optional.of(ImportSetting.FLOOR), desk.refusal("a.csv, row 3").settledBy());
    Imported hall = desk.with("--floor", "12.5x9").read();
    assertMentions(
        hall.text(),
        "to (12.5, 9)",
        "@at(x = 6, y = 7, angle = 90)\nobject Lathe length 2.5 width 2 rotatable\n");
    assertMentions(hall.warnings(), "with x and y as centres", "Mill");
    assertThrows(IllegalArgumentException.class, () -> ImportOptions.floorOf("40"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "City,X (km),Y (km),Volume,Rate ($)|Ash,0,0,5,1|Birch,10,2,3,1|Overall,,,8",
        "id,x,y,demand,tw_start,tw_end|Ash,0,0,5,0,90|Birch,10,2,3,10,70",
        "kunde,x,y,paletten|Ash,0,0,5|Birch,10,2,3",
        "Facility,x-coordinate,y-coordinate,Weight|Ash,0,0,5|Birch,10,2,3",
        "CUST NO.,XCOORD.,YCOORD.,DEMAND,DUE DATE|Ash,0,0,5,90|Birch,10,2,3,70"
      })
  void customersGetOneDepot(String rows) {
    Desk desk = new Desk(folder).rows("a.csv", rows);
    assertEquals(Set.of("Ash|Depot 5", "Birch|Depot 3"), desk.weights());
    assertMentions(desk.read().text(), "plane\npoint Ash at (0, 0)\npoint Birch at (10, 2)\n");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Customer,Latitude,Longitude,Demand|Ash,52.5,13.4,5",
        "name,lat,long,demand|Ash,52.5,13.4,5",
        "name,x (lon),y (lat),demand|Ash,13.4,52.5,5",
        "cliente,latitud,longitud,demanda|Ash,52.5,13.4,5"
      })
  void degreesAreRefused(String rows) {
    new Desk(folder).rows("a.csv", rows).refusal("degrees", "map projection");
  }
}
