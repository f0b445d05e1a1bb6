package org.weberlayout.sirius.model;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.weberlayout.sirius.SampleLayouts.PLANE;
import static org.weberlayout.sirius.SampleLayouts.SHOP;
import static org.weberlayout.sirius.SampleLayouts.assertEdited;
import static org.weberlayout.sirius.SampleLayouts.assertRefused;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.edit.EditRefusedException;
import org.weberlayout.dsl.rewrite.Deletions;

class PlanResourceTest {
  @TempDir private Path folder;

  private Path file() {
    return folder.resolve("shop.layout");
  }

  private PlanResource load(byte[] content) throws IOException {
    Files.write(file(), content);
    PlanResource resource = new PlanResource(URI.createFileURI(file().toString()));
    resource.load(Map.of());
    return resource;
  }

  private PlanResource load(String text) throws IOException {
    return load(text.getBytes(StandardCharsets.UTF_8));
  }

  private LayoutDocument set(String text, String fragment, String feature, Object value)
      throws IOException, EditRefusedException {
    PlanResource resource = load(text);
    EObject element = resource.getEObject(fragment);
    Elements.set(element, feature, value);
    return new ElementProperties(resource.editable(), element).write(feature);
  }

  @Test
  void propertiesEditTheirStatement() throws Exception {
    assertEdited(SHOP, set(SHOP, "LineObject:Drill", "width", ""), " width 1", "");
    assertEdited(
        SHOP, set(SHOP, "LineObject:Drill", "allowedLines", "South"), "North, South", "South");
    assertEdited(
        SHOP,
        set(SHOP, "LineObject:Paint", "allowedLines", "North,South"),
        "length 3",
        "length 3 on North, South");
    assertEdited(SHOP, set(SHOP, "LineObject:Saw", "pinned", true), "length 4", "length 4 pinned");
    assertEdited(SHOP, set(SHOP, "LineObject:Saw", "x", "2.125"), "x = 2)", "x = 2.125)");
    assertEdited(SHOP, set(SHOP, "LineObject:Saw", "line", ""), "@at(line = North, x = 2)\n", "");
    assertEdited(SHOP, set(SHOP, "Line:South", "y", "1"), "20.0", "20.0 at y 1");
    assertEdited(SHOP, set(SHOP, "LineZone:Door", "to", "3"), "0 to 2", "0 to 3");
    assertEdited(SHOP, set(SHOP, "Link:Paint:Dock", "weight", "0.5"), "weight 2", "weight 0.5");
    assertEdited(SHOP, set(SHOP, "/", "unit", "m"), "layout Shop\n", "layout Shop\nunit m\n");
    assertEdited(SHOP, set(SHOP, "/", "clearance", ""), "clearance 0.5\n", "");
    assertEdited(PLANE, set(PLANE, "PlaneZone:Lake", "top", "26"), ", 25)", ", 26)");
    assertEdited(
        PLANE,
        set(PLANE, "PlaneObject:West", "x", "3"),
        "object West",
        "@at(x = 3, y = 0)\nobject West");
  }

  @Test
  void badPropertiesAreRefusedWithTheirCause() {
    assertRefused("decimals take a point", () -> set(SHOP, "LineObject:Saw", "length", "2,5"));
    assertRefused("greater than 0", () -> set(SHOP, "LineObject:Saw", "length", "0"));
    assertRefused("no line Nroth", () -> set(SHOP, "LineObject:Saw", "line", "Nroth"));
    assertRefused("no position", () -> set(SHOP, "LineObject:Paint", "pinned", true));
  }

  @Test
  void elementsFollowNamesAndNotPositions() throws Exception {
    PlanResource resource = load(SHOP);
    EObject paint = resource.getEObject("LineObject:Paint");
    EObject link = resource.getEObject("Link:Saw:Paint");
    String saw = "@at(line = North, x = 2)\nobject Saw   length 4\n";
    resource.show(LayoutDocument.parse(SHOP.replace(saw, "") + saw));
    assertSame(paint, resource.getEObject("LineObject:Paint"));
    resource.rename(paint, "Paint", "Пресс: #2 / 100%");
    assertSame(paint, resource.getEObject(resource.getURIFragment(paint)));
    assertSame(link, resource.getEObject(resource.getURIFragment(link)));
    assertFalse(resource.text().contains("Paint"));
  }

  @Test
  void aSyntaxErrorKeepsTheDiagramAndRefusesEdits() throws IOException {
    PlanResource resource = load(SHOP);
    String broken = SHOP.replace("length 4", "lenght 4");
    resource.show(LayoutDocument.parse(broken));
    assertEquals("4", Elements.get(resource.getEObject("LineObject:Saw"), "length"));
    assertTrue(Captions.of(resource, resource.getEObject("Status")).contains("Line 12"));
    assertRefused("syntax errors", resource::editable);
    resource.save(Map.of());
    assertEquals(broken, Files.readString(file()));
  }

  @Test
  void anErrorOfMeaningIsDrawnWithItsLinks() throws IOException {
    PlanResource resource = load(SHOP.replace("0 to 2", "0 to 99"));
    assertTrue(Captions.isBroken(resource, resource.getEObject("LineZone:Door")));
    assertEquals("15", Elements.get(resource.getEObject("Link:Saw:Drill"), "weight"));
  }

  @Test
  void bothObjectsOfAnOverlapAreMarked() throws IOException {
    PlanResource resource = load(SHOP.replace("North, x = 2", "South, x = 9"));
    assertTrue(Captions.isBroken(resource, resource.getEObject("LineObject:Saw")));
    assertTrue(Captions.isBroken(resource, resource.getEObject("LineObject:Drill")));
    assertFalse(Captions.isBroken(resource, resource.getEObject("LineObject:Paint")));
  }

  @Test
  void aDenseChartIsThinnedToItsHeaviestLinks() throws IOException {
    StringBuilder text = new StringBuilder("layout A line L length 99");
    for (int first = 0; first < 20; first++) {
      text.append(" object X" + first + " length 1");
      for (int second = 0; second < first; second++) {
        text.append(" link X" + first + " -- X" + second + " weight " + (first * 20 + second));
      }
    }
    PlanResource resource = load(text.toString());
    assertNotNull(resource.getEObject("Link:X18:X19"));
    assertNull(resource.getEObject("Link:X0:X1"));
    assertTrue(
        Captions.of(resource, resource.getEObject("Status"))
            .contains("190 links, of which 30 are drawn"));
    resource.show(LayoutDocument.parse(text + " point P at (0, 1) link X0 -- P weight 0.5"));
    assertNotNull(resource.getEObject("Link:X0:P"));
    assertTrue(resource.reveal("X1", "X0"));
    assertFalse(resource.reveal("X1", "X0"));
    resource.show(LayoutDocument.parse(resource.text() + " // Both stay."));
    assertEquals(32, resource.drawnLinks().size());
  }

  @Test
  void savingKeepsTheEncodingAndTheLineEnds() throws Exception {
    String text = "\uFEFF" + SHOP.replace("\n", "\r\n");
    PlanResource resource = load(text.getBytes(StandardCharsets.UTF_16LE));
    resource.show(Deletions.delete(resource.statements(), "Door").after());
    resource.save(Map.of());
    String expected =
        text.replace("zone Door on South from 0 to 2\r\n", "").replace("link Saw -- Door\r\n", "");
    assertArrayEquals(expected.getBytes(StandardCharsets.UTF_16LE), Files.readAllBytes(file()));
  }

  @Test
  void savingKeepsWhatAnotherProgramWrote() throws Exception {
    PlanResource resource = load(SHOP);
    List<String> warnings = new ArrayList<>();
    resource.reportTo(warnings::add);
    resource.rename(resource.getEObject("LineObject:Saw"), "Saw", "Axe");
    Files.writeString(file(), PLANE);
    resource.save(Map.of());
    assertEquals(SHOP.replace("Saw", "Axe"), Files.readString(file()));
    assertEquals(PLANE, Files.readString(folder.resolve("shop.layout.bak")));
    assertTrue(warnings.get(0).contains("shop.layout.bak"));
  }

  @Test
  void aTextOfCommentsAloneGainsAHeaderWhenItIsEdited() throws Exception {
    PlanResource resource = load("// Ours.");
    assertTrue(Captions.of(resource, resource.getEObject("Status")).startsWith("Begin with"));
    String begun = resource.editable().statements().document().text();
    assertEquals("// Ours.\nlayout " + Captions.of(resource, resource.plan()) + "\n", begun);
  }

  @Test
  void aTextWithoutChangesIsNeverWritten() throws IOException {
    PlanResource resource = load("layout A line L length 9");
    Path file = Path.of(resource.getURI().toFileString());
    Files.writeString(file, "layout Newer");
    resource.save(Map.of());
    assertEquals("layout Newer", Files.readString(file));
    Files.delete(file);
    resource.save(Map.of());
    assertFalse(Files.exists(file));
  }
}
