package org.weberlayout.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.weberlayout.exchange.Desk.assertMentions;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Rules as people list them. */
class RuleTablesTest {
  @TempDir Path folder;

  private Desk withRules(String rows) {
    return new Desk(folder)
        .rows("a.csv", "name,length (m)|Saw,3|Mill,4|Oven,2")
        .rows("p.csv", "point,x,y|Dock,0,0|Tap,1,1")
        .rows("r.csv", rows);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      value = {
        "rule,object,other,distance|at least,Saw; Mill,Oven,2 = keep Mill at least 2 from Oven; keep Saw at least 2 from Oven",
        "Machine 1,Rule,Machine 2,Distance (cm)|dock,Within,Saw,250 = keep Saw within 2.5 of Dock",
        "From,To,Constraint|Dock,Saw,before|Saw,Mill,next to = keep Dock before Saw; keep Saw beside Mill",
        "other,object,rule|Mill,Saw,before = keep Saw before Mill",
        "Object 2,Object 1,rule|Mill,Saw,before = keep Saw before Mill",
        "rule,machine,value|clearance around,Saw,1 = clearance 1 around Saw",
        "from,to,clearance (mm)|Saw,Mill,500 = clearance 0.5 between Saw and Mill",
        "Clearance (cm),Saw,Mill,Oven|Saw,x,50,0|Mill,50,x,120|Oven,0,120,x = clearance 0.5 between Saw and Mill; clearance 1.2 between Mill and Oven",
        "name,length,clearance|Press,2,1.5|Drill,1, = clearance 1.5 around Press"
      })
  void readsRules(String rows, String statements) {
    assertEquals(statements, String.join("; ", Desk.statements(withRules(rows).read().problem())));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      value = {
        "near,Saw,Mill,1 = 1 = is not a rule; these are at least, within",
        "within,Saw,Mill, = 4 = the distance is missing",
        "within,Saw,Mill,-1 = 4 = must not be negative",
        "before,Saw,Mill,2 = 4 = takes no distance",
        "beside,Saw,Dock, = 1 = not for zones or points",
        "before,Tap,Dock, = 1 = both fixed",
        "beside,Saw,saw, = 3 = two different things",
        "around,Saw,Mill,1 = 3 = has no other",
        "before,Saw,Mil, = 3 = did you mean"
      })
  void refusesARuleThatCannotBe(String row, int column, String cause) {
    withRules("rule,object,other,distance|before,Saw,Mill|before,Mill,Oven|" + row)
        .refusal("r.csv, row 4, column " + column, cause);
  }

  @Test
  void theMadeLineHasRoomForTheRules() {
    assertMentions(
        withRules("rule,object,other,distance|at least,Saw,Mill,20").read().text(),
        "line Line length 29\n");
  }
}
