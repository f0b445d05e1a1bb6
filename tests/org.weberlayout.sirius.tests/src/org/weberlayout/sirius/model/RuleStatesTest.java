package org.weberlayout.sirius.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.sirius.sheet.PixelBox;

class RuleStatesTest {
  private static final String HALL =
      """
      layout Hall unit m
      plane from (0, 0) to (20, 10)
      @at(x = 3, y = 3) object Saw length 4 width 2
      @at(x = 8, y = 3, angle = 90) object Press length 4 width 2 rotatable
      keep Saw at least 3 from Press
      keep Saw before Press
      clearance 1 around Press
      """;

  private static PlanResource load(String text) throws IOException {
    PlanResource resource = new PlanResource(URI.createFileURI("hall.layout"));
    resource.load(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), Map.of());
    return resource;
  }

  @Test
  void eachRuleHasAnElementThatKnowsItsFault() throws IOException {
    PlanResource resource = load(HALL);
    EObject apart = resource.getEObject("PairRule:AT_LEAST:Saw:Press");
    assertEquals("≥ 3 m", Captions.of(resource, apart));
    assertTrue(Captions.isBroken(resource, apart));
    assertTrue(Captions.tooltip(resource, apart).contains("Saw is 2 m from Press"));
    assertFalse(Captions.isBroken(resource, resource.getEObject("PairRule:BEFORE:Saw:Press")));
    resource.show(LayoutDocument.parse(HALL.replace("least 3", "least 2")));
    assertSame(apart, resource.getEObject("PairRule:AT_LEAST:Saw:Press"));
    assertFalse(Captions.isBroken(resource, apart));
  }

  @Test
  void aClearanceSurroundsItsTurnedObjectToScale() throws IOException {
    PlanResource resource = load(HALL);
    Snapshot snapshot = resource.snapshot();
    PixelBox area =
        snapshot
            .boxOf(resource.getEObject("ClearanceArea:CLEARANCE_AROUND:Press:Press"))
            .orElseThrow();
    assertEquals(4 * snapshot.sheet().scale(), area.width(), 1);
    assertEquals(6 * snapshot.sheet().scale(), area.height(), 1);
  }

  @Test
  void aContradictionIsRedAndAnUnknownEndIsLeftOut() throws IOException {
    PlanResource circle = load(HALL + "keep Press before Saw\n");
    assertTrue(Captions.isBroken(circle, circle.getEObject("PairRule:BEFORE:Saw:Press")));
    assertEquals(3, load(HALL + "keep Saw beside Nothing\n").snapshot().rules().drawn().size());
  }

  @Test
  void ofManyRulesTheBrokenAndTheNewestAreDrawn() throws IOException {
    StringBuilder text = new StringBuilder(HALL);
    for (int index = 0; index < 150; index++) {
      text.append("point P" + index + " at (1, 1) keep Saw within 9 of P" + index + "\n");
    }
    PlanResource resource = load(text.toString());
    assertEquals(100, resource.snapshot().rules().drawn().size());
    assertNotNull(resource.getEObject("PairRule:AT_LEAST:Saw:Press"));
    assertNotNull(resource.getEObject("PairRule:WITHIN:Saw:P149"));
    assertNull(resource.getEObject("PairRule:WITHIN:Saw:P0"));
  }

  @Test
  void typingAPositionKeepsTheAngle() throws Exception {
    PlanResource resource = load(HALL);
    EObject press = resource.getEObject("FloorObject:Press");
    Elements.set(press, "x", "12");
    assertEquals(
        HALL.replace("x = 8", "x = 12"),
        new ElementProperties(resource.snapshot(), press).write("x").text());
  }
}
