package org.weberlayout.dsl.rewrite;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.weberlayout.dsl.rewrite.EditSamples.SHOP;
import static org.weberlayout.dsl.rewrite.EditSamples.assertEdited;
import static org.weberlayout.dsl.rewrite.EditSamples.assertRefused;
import static org.weberlayout.dsl.rewrite.EditSamples.statements;
import static org.weberlayout.dsl.samples.Samples.RULED_FLOOR;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.weberlayout.core.model.Rule;
import org.weberlayout.dsl.edit.Change;
import org.weberlayout.dsl.edit.EditRefusedException;
import org.weberlayout.dsl.edit.Edits;

class RuleEditsTest {
  private static final BigDecimal SIX = BigDecimal.valueOf(6);
  private static final List<String> OBJECTS = List.of("Press", "Saw", "Weld", "Paint");

  private final StatementIndex floor = statements(RULED_FLOOR);

  @Test
  void aNewRuleFollowsTheLastOrEndsTheFile() throws EditRefusedException {
    assertEquals(
        RULED_FLOOR + "keep Saw within 6 of Dock\n",
        RuleEdits.add(floor, Rule.within("Dock", "Saw", SIX)).text());
    assertEquals(
        SHOP + "\nkeep Door before Saw\n",
        RuleEdits.add(statements(SHOP), Rule.before("Door", "Saw")).text());
    assertRefused(
        "line 19 has such a rule",
        () -> RuleEdits.add(floor, Rule.atLeast("Paint", "Saw", BigDecimal.ONE)));
    assertRefused("Dock", () -> RuleEdits.add(floor, Rule.beside("Saw", "Dock")));
  }

  @Test
  void onePairLeavesAListOrAChain() throws EditRefusedException {
    assertEdited(
        RULED_FLOOR,
        RuleEdits.delete(floor, Rule.atLeast("Saw", "Paint", SIX)),
        "Weld, Saw at",
        "Weld at",
        "// sparks\n",
        "// sparks\nkeep Saw at least 6 from Office\n");
    assertEdited(
        RULED_FLOOR,
        RuleEdits.delete(floor, Rule.before("Saw", "Weld")),
        "Saw before Weld",
        "Saw\nkeep Weld");
    assertEdited(
        RULED_FLOOR, RuleEdits.delete(floor, Rule.before("Press", "Saw")), "Press before ", "");
    assertEdited(
        RULED_FLOOR,
        RuleEdits.delete(floor, Rule.beside("Weld", "Saw")),
        "keep Saw beside Weld\n",
        "");
    assertRefused("has no rule", () -> RuleEdits.delete(floor, Rule.before("Weld", "Saw")));
  }

  @Test
  void aDistanceChangesForOnePair() throws EditRefusedException {
    assertEdited(
        RULED_FLOOR,
        RuleEdits.setDistance(floor, Rule.within("Paint", "Dock", BigDecimal.valueOf(15)), SIX),
        "within 15",
        "within 6");
    Rule around = Rule.clearanceAround("Press", BigDecimal.ONE);
    assertEdited(
        RULED_FLOOR,
        RuleEdits.setDistance(floor, around, SIX),
        "around Press, Paint\n",
        "around Paint\nclearance 6 around Press\n");
    assertRefused("negative", () -> RuleEdits.setDistance(floor, around, SIX.negate()));
    assertRefused(
        "no distance", () -> RuleEdits.setDistance(floor, Rule.beside("Saw", "Weld"), SIX));
  }

  @Test
  void renamingAndDeletingReachRules() throws EditRefusedException {
    assertEdited(RULED_FLOOR, Edits.rename(floor.document(), "Weld", "before"), "Weld", "before");
    assertEdited(
        RULED_FLOOR,
        Deletions.delete(floor, "Weld"),
        "object Weld length 2 width 2 on Main\n",
        "",
        " -> Weld",
        "",
        "Weld, Saw",
        "Saw",
        " before Weld",
        "",
        "keep Saw beside Weld\n",
        "",
        "clearance 2 between Press and Weld\n",
        "");
    String between = SHOP + "keep Door before Saw before Dock\n";
    assertFalse(Deletions.delete(statements(between), "Saw").text().contains("keep"));
  }

  @Test
  void everyOtherPairKeepsItsRule() throws EditRefusedException {
    Random random = new Random(15);
    for (int round = 0; round < 150; round++) {
      String rule =
          switch (round % 3) {
            case 0 ->
                "keep "
                    + some(random, 1, ",")
                    + " /* why */ within 30 of "
                    + some(random, 2, " , ");
            case 1 -> "keep /* why */ " + some(random, 2, " before ");
            default -> "clearance 1 around /* why */ " + some(random, 1, ", ");
          };
      StatementIndex before =
          statements(RULED_FLOOR.substring(0, RULED_FLOOR.indexOf("keep")) + rule);
      Rule chosen = before.rules().get(random.nextInt(before.rules().size())).rule();
      Set<Rule> expected = rules(new Change(List.of(), before.document()));
      expected.remove(ordered(chosen));
      assertEquals(expected, rules(RuleEdits.delete(before, chosen)), rule);
      if (chosen.kind() != Rule.Kind.BEFORE) {
        expected.add(ordered(new Rule(chosen.kind(), chosen.first(), chosen.second(), SIX)));
        assertEquals(expected, rules(RuleEdits.setDistance(before, chosen, SIX)), rule);
        expected.removeIf(
            each -> each.first().equals(chosen.first()) || each.second().equals(chosen.first()));
        assertEquals(expected, rules(Deletions.delete(before, chosen.first())), rule);
      }
    }
  }

  private static String some(Random random, int least, String separator) {
    List<String> names = new ArrayList<>(OBJECTS);
    Collections.shuffle(names, random);
    return String.join(separator, names.subList(0, random.nextInt(least, names.size() + 1)));
  }

  private static Set<Rule> rules(Change change) {
    assertTrue(change.text().contains("/* why */"), change.text());
    return change.after().problem().orElseThrow().rules().stream()
        .map(RuleEditsTest::ordered)
        .collect(Collectors.toSet());
  }

  private static Rule ordered(Rule rule) {
    return rule.kind() == Rule.Kind.BEFORE || rule.first().compareTo(rule.second()) <= 0
        ? rule
        : new Rule(rule.kind(), rule.second(), rule.first(), rule.distance());
  }
}
