package org.weberlayout.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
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
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.exchange.importing.ImportOptions;
import org.weberlayout.exchange.importing.Imported;
import org.weberlayout.exchange.shape.StatedRoles;
import org.weberlayout.exchange.sheet.ImportSetting;
import org.weberlayout.exchange.text.LayoutText;

/** What a heading or the arithmetic says is something else never enters the problem. */
class MeaningsTest {
  private static final String OBJECTS = "name,length|Saw,3|Lathe,2.5|Mill,4";
  private static final String CHART = ",Saw,Lathe,Mill|Saw,,7,0|Lathe,0,,5|Mill,0,0,";
  private static final Set<String> WEIGHTS = Set.of("Lathe|Saw 7", "Lathe|Mill 5");

  @TempDir Path folder;

  private Desk withFlows(String rows) {
    return new Desk(folder).rows("a.csv", OBJECTS).rows("b.csv", rows);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "from,to,Travel time|Saw,Mill,4 ~ times",
        "from,to,Cost per trip|Saw,Mill,4 ~ prices",
        "von;nach;Transportkosten|Saw;Mill;4 ~ prices",
        "from,to,Reason code|Saw,Mill,4 ~ reason codes",
        "from,to,Metres|Saw,Mill,4 ~ distances",
        "from,to,length|Saw,Mill,4 ~ distances",
        "from,to,vzdálenost (km)|Saw,Mill,4 ~ distances",
        "from,to,weight (m)|Saw,Mill,4 ~ distances",
        "from,to,value ($)|Saw,Mill,4 ~ prices",
        "Distances|from,to,value|Saw,Mill,4 ~ distances",
        "Table 2: distance between centres||" + CHART + " ~ distances",
        "From/To (m)" + CHART + " ~ distances",
        "Flow x distance" + CHART + " ~ distances",
        "Расстояние" + CHART + " ~ distances",
        "Walking time [s]|0,7,0|0,0,5|0,0,0 ~ times"
      })
  void otherNumbersAreNoFlows(String rows, String meaning) {
    withFlows(rows).refusal("there are no flows", "the numbers are " + meaning);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "from,to,Trips per hour|Saw,Lathe,7|Lathe,Mill,5",
        "from,to,Average trips|Saw,Lathe,7|Lathe,Mill,5",
        "from,to,Mass flow|Saw,Lathe,7|Lathe,Mill,5",
        "Relations,Saw,Lathe,Mill|Saw,,3,0|Lathe,4,,5|Mill,0,0,",
        "from,to,Loads/h|Saw,Lathe,7|Lathe,Mill,5",
        "from,to,Times per day|Saw,Lathe,7|Lathe,Mill,5",
        "From area,To area,Weight (kg)|Saw,Lathe,7|Lathe,Mill,5",
        "Trips in 8 hours (distances are on the next sheet)|" + CHART,
        "Date: 1 March|Cost centre" + CHART,
        ",1,2,3|Saw,-,7,0|Lathe,0,-,5|Mill,0,0,-",
        "No,Machine,1,2,3|3,Mill,0,0,|1,Saw,,7,0|2,Lathe,0,,5",
        "Machine,Code,S,L,M|Saw,S,,7,0|Lathe,L,0,,5|Mill,M,0,0,",
        ",1,2,3|1. Saw,,7,0|2. Lathe,0,,5|3. Mill,0,0,",
        "Saw,Lathe,Mill|0,7,0|0,0,5|0,0,0",
        "from,to,trips|Saw,Lathe,7|from,to,trips|Lathe,Mill,5",
        "from,,to,,pallets|Saw,,Lathe,,7|Lathe,,Mill,,5",
        ",Saw,Lathe,,Mill|Saw,,7,,0|Lathe,0,,,5|Mill,0,0"
      })
  void plainFlowsGiveNoWarning(String rows) {
    assertEquals(WEIGHTS, withFlows(rows).weights());
    assertEquals(List.of(), withFlows(rows).read().warnings());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "from,to,trips,distance|Saw,Lathe,7,30|Lathe,Mill,5,20 ~ column \"distance\" was left out",
        "from,to,kolik|Saw,Lathe,7|Lathe,Mill,5 ~ \"kolik\" was taken for the weight",
        "from,to,trips|Saw,Lathe,7|Lathe,Mill,5|All,,12 ~ \"All\" was left out, since it is the sum",
        ",Saw,Lathe,Mill,Out,Share|Saw,,7,0,7,0.58|Lathe,0,,5,5,0.42|Mill,0,0,,0,0|In,0,7,5,12,1 ~ \"Share\" was left out",
        ",Saw,Lathe,Mill,Both|Saw,,7,0,7|Lathe,0,,5,12|Mill,0,0,,5|Both,7,12,5, ~ \"Both\" was left out",
        ",Saw,Lathe,Mill,|Saw,,7,0,7|Lathe,0,,5,5|Mill,0,0,,0|,0,7,5,12 ~ it holds the sums",
        ",Sent,Saw,Lathe,Mill|Saw,7,,7,0|Lathe,5,0,,5|Mill,0,0,0, ~ \"Sent\" was left out",
        ",Area,Saw,Lathe,Mill|Saw,12.5,,7,0|Lathe,9,0,,5|Mill,4,0,0, ~ it holds areas",
        ",Saw,Lathe,Mill|Saw,,7,0,Shifts,2|Lathe,0,,5|Mill,0,0, ~ the notes \"Shifts\" were left out",
        "from,to,trips|Saw,Lathe,7,Shifts,2|Lathe,Mill,5 ~ \"Shifts\" and its number were left out",
        "from,to,trips,,Truck speed,20|Saw,Lathe,7,,Shifts,2|Lathe,Mill,5 ~ \"Truck speed\"",
        "Shifts,2,,,Saw,Lathe,Mill|Days,220,,Saw,,7,0|,,,Lathe,0,,5|,,,Mill,0,0 ~ \"Shifts\"",
        CHART + "||Truck speed,20|Shifts,2 ~ \"Truck speed\"",
        "from,to,trips|Saw,Lathe,7|Lathe,Mill,5||Truck speed,20|Shifts,2 ~ \"Truck speed\"",
        "from,to,trips|Saw,Lathe,7|Lathe,Mill,5||Counted by the night shift ~ left out as a note",
        CHART + "||Minutes,Saw,Lathe,Mill|Saw,,1,2|Lathe,1,,3|Mill,2,3, ~ the numbers are times",
        "Trips,Saw,Lathe,Mill,,Metres,Saw,Lathe,Mill|Saw,,7,0,,Saw,,1,2|Lathe,0,,5,,Lathe,1,,3|Mill,0,0,,,Mill,2,3 ~ the numbers are distances",
        CHART + "||,Saw,Lathe,Mill|Saw,,7,0|Lathe,7,,5|Mill,0,5, ~ the same weights as",
        "From-to"
            + CHART
            + "||Empty runs,Saw,Lathe,Mill|Saw,,1,2|Lathe,4,,3 ~ nothing says that these are more",
        "from,to,trips,,,Distance|Saw,Lathe,7,,Saw,6|Lathe,Mill,5,,Mill,0 ~ the numbers are distances",
        CHART + "|Distance matrix|,Saw,Lathe,Mill|Saw,,1,2|Lathe,1,,3 ~ the numbers are distances",
        CHART + "||Distance,1,2,3|1,,1,2|2,1,,3|3,2,3, ~ the numbers are distances",
        "part,qty,step 1,step 2,step 3|A,2,Saw,Lathe|B,5,Saw,Lathe,Mill|part,colour,glaze|A,red,matt ~ do not fit",
        "part,qty,op 1,op 2,op 3|A,2,Saw,Lathe|B,5,Saw,Lathe,Mill||part,op 1,op 2,op 3|A,1,2|B,1,3,5 ~ name none of the objects",
        "part,qty,route|A,2,Saw > Lathe|B,5,Saw > Lathe > Mill||" + CHART + " ~ the same weights as"
      })
  void whatIsLeftOutOrGuessedIsAWarning(String rows, String warning) {
    for (Desk desk :
        List.of(withFlows(rows), new Desk(folder).rows("b.csv", rows).with(BigDecimal.ONE))) {
      assertEquals(WEIGHTS, desk.weights());
      assertEquals(3, desk.read().problem().objects().size());
      assertMentions(desk.read().warnings(), warning);
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "name,Size (sq ft)|Saw,3|Lathe,2|Mill,4 ~ an area gives no length",
        "name,size_m2|Saw,3|Lathe,2|Mill,4 ~ an area gives no length",
        "name,size|,m²|Saw,3|Lathe,2|Mill,4 ~ an area gives no length",
        "Abteilung;Grundfläche|Saw;3|Lathe;2|Mill;4 ~ an area gives no length",
        "name,x,y,width,height|Saw,1,0,3,1|Lathe,5,0,2,1|Mill,9,0,4,1 ~ a height gives no length",
        "name,w[mm],h[mm]|Saw,3,1|Lathe,2,1|Mill,4,1 ~ \"w[mm]=length\" and \"h[mm]=width\"",
        "department,m²|Saw,3|Lathe,2|Mill,4 ~ an area gives no length",
        "department,Sq ft|Saw,3|Lathe,2|Mill,4 ~ an area gives no length",
        "machine,price|Saw,3|Lathe,2|Mill,4 ~ the length of \"Saw\" is missing",
        "machine,hmotnost (kg)|Saw,3|Lathe,2|Mill,4 ~ the length of \"Saw\" is missing"
      })
  void otherNumbersAreNoLengths(String rows, String cause) {
    new Desk(folder).rows("a.csv", rows).rows("b.csv", CHART).refusal("a.csv", cause);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        OBJECTS + "|Whole cell,9.5 ~ \"Whole cell\" was left out, since it is the sum",
        OBJECTS + "||Part,Mass,Price|Mug,3,4|Tile,1,2 ~ \"Part\", \"Mass\", \"Price\"",
        OBJECTS + "||name,x,y|Saw,1,2|Lathe,5,6|Mill,7,8 ~ these are the names of the objects",
        "name,length,,name,length|Saw,3,,Truck,2|Lathe,2.5|Mill,4 ~ no flow reaches any of these names",
        "name,length,width|Hall,30,9|Saw,3,1|Lathe,2.5,1|Mill,4,1||line,length|L,20 ~ the hall's size, 30x9, was left out",
        "Area,length,power|Saw,3,7|Lathe,2.5,3|Mill,4,5 ~ column \"power\" was left out"
      })
  void onlyMachinesBecomeObjects(String rows, String warning) {
    Imported shop = new Desk(folder).rows("a.csv", rows).rows("b.csv", CHART).read();
    assertEquals(
        List.of("Saw", "Lathe", "Mill"),
        shop.problem().objects().stream().map(LayoutObject::name).toList());
    assertMentions(shop.warnings(), warning);
  }

  @Test
  void aFractionIsNoMachine() {
    new Desk(folder)
        .rows("a.csv", "part,step 1,step 2|A,Saw,Mill|B,0.25,0.75")
        .with(BigDecimal.ONE)
        .refusal("(B3)", "is an amount");
  }

  @Test
  void aColumnWithoutARowIsNotQuietlyAMachine() {
    String chart = ",Saw,Lathe,Mill,Staff|Saw,,7,0,#|Lathe,0,,5,#|Mill,0,0,,#";
    Desk shares = new Desk(folder).rows("a.csv", chart.replace("#", "0.25")).with(BigDecimal.ONE);
    assertEquals(WEIGHTS, shares.weights());
    assertMentions(shares.read().warnings(), "\"Staff\" was left out, since it holds fractions");
    assertMentions(
        new Desk(folder)
            .rows("a.csv", chart.replace("#", "2"))
            .with(BigDecimal.ONE)
            .read()
            .warnings(),
        "\"Staff\" has no row");
  }

  @Test
  void aChartThatOnlyCountsItsRowsFollowsTheObjects() {
    Desk desk = withFlows(",0,1,2|0,0,7,0|1,0,0,5|2,0,0,0");
    assertEquals(WEIGHTS, desk.weights());
    assertMentions(desk.read().warnings(), "order of the objects");
  }

  @Test
  void aChartWithoutNamesMayMirrorItself() {
    assertEquals(
        Set.of("Lathe|Saw 7", "Mill|Saw 4", "Lathe|Mill 5"),
        withFlows(",7,4|7,,5|4,5,").with(ImportOptions.Counting.SYMMETRIC).weights());
  }

  @Test
  void aSecondChartThatLooksLikeDistancesIsAskedAbout() {
    String rows = ",P,Q,R,S|P,,9|Q,,,1|R,,,,5|S||,P,Q,R,S|P,,2,5,6|Q,,,3,4|R,,,,1|S";
    Desk desk = new Desk(folder).rows("a.csv", rows).with(BigDecimal.ONE);
    assertEquals(
        Optional.of(ImportSetting.COLUMN),
        desk.refusal("look like distances", "A7=distance").settledBy());
    assertEquals(Set.of("P|Q 9", "Q|R 1", "R|S 5"), desk.with("--column", "A7=distance").weights());
    assertEquals(
        6,
        new Desk(folder)
            .rows("a.csv", rows)
            .with(BigDecimal.ONE)
            .with("--column", "A7=weight")
            .weights()
            .size());
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "from,to,cost|Saw,Lathe,7|Lathe,Mill,5 ~ Cost=weight",
        "from,to,day,night|Saw,Lathe,1,7|Lathe,Mill,2,5 ~ D=weight",
        "from,to,trips,loads|Saw,Lathe,1,7|Lathe,Mill,2,5 ~ b!trips=ignore",
        "from,to,rating,trips|Saw,Lathe,A,7|Lathe,Mill,E,5 ~ trips=weight",
        "Cost" + CHART + " ~ cost=flow",
        ",Saw,Lathe,Mill,Staff|Saw,,7,0,2|Lathe,0,,5,3|Mill,0,0,,1 ~ Staff=ignore"
      })
  void anOptionSaysWhichColumnIsWhat(String rows, String statement) {
    withFlows(rows).refusal("b.csv");
    assertEquals(WEIGHTS, withFlows(rows).with("--column", statement).weights());
  }

  @Test
  void aStatementMustNameSomething() {
    withFlows(CHART).with("--column", "Pallets=weight").refusal("names no heading");
    assertThrows(IllegalArgumentException.class, () -> StatedRoles.parse(List.of("Pallets=heavy")));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      value = {
        "from,kam,kolik|x,y,1 ~ a list of links, but lacks a column \"to\"",
        "part,op 1 time,op 2 time|A,1,2|B,3,4 ~ a routing, but lacks the machines",
        "x,y|1,2.5|3.5,4 ~ a list of points, but lacks a column \"name\" or \"demand\"",
        ",Jan,Feb,Mar|North,1,2,3|South,4,5,6 ~ a from-to chart, but lacks the same names",
        "Dear all|see attached ~ plain text"
      })
  void anUnknownTableIsDescribed(String rows, String resemblance) {
    withFlows(rows).refusal("no table was recognised: row 1 has", resemblance);
  }

  @Test
  void sideSheetsNeitherStopNorPollute() {
    byte[] workbook =
        Workbooks.of(
            "Read me",
            "Layout study|Shifts,2",
            "Machines",
            OBJECTS,
            "Staff",
            "name,size|Ann,38|Bob,44",
            "Flows",
            CHART,
            "Distances",
            ",Saw,Lathe,Mill|Saw,,1,2|Lathe,1,,3|Mill,2,3",
            "Trucks",
            "from,to,a,b|Ulm,Bonn,1,2",
            "Mail",
            "from,to,count|Ulm,Bonn,3",
            "Shifts",
            "name,start,end|Early,6,14",
            "Sales",
            "product,quantity|Mug,5",
            "Prices",
            "machine,price|Saw,100|Mill,200");
    Desk desk = new Desk(folder).file("a.xlsx", workbook);
    assertEquals(WEIGHTS, desk.weights());
    assertEquals("3 objects, 1 line and 2 linked pairs", LayoutText.summary(desk.read().problem()));
    for (String sheet :
        List.of("Read me", "Staff", "Distances", "Trucks", "Mail", "Shifts", "Sales", "Prices")) {
      assertMentions(desk.read().warnings(), "sheet \"" + sheet + "\"");
    }
    assertEquals(
        List.of(), desk.with("--sheet", "machines").with("--sheet", "Flows").read().warnings());
    desk.with("--sheet", "Flow")
        .refusal("no sheet is named \"Flow\"; there are \"Read me\", \"Machines\"");
  }

  @Test
  void twoVersionsOfTheMachinesAreAskedAbout() {
    Desk desk =
        new Desk(folder)
            .file(
                "a.xlsx",
                Workbooks.of("Old", OBJECTS, "New", OBJECTS.replace("4", "6"), "Flows", CHART));
    assertEquals(
        Optional.of(ImportSetting.SHEET), desk.refusal("\"Mill\" is \"6\" long here").settledBy());
    assertMentions(
        desk.with("--sheet", "New").with("--sheet", "Flows").read().text(), "Mill length 6");
  }
}
