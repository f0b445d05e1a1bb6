package org.weberlayout.dsl.resource;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.OBJECT_STATEMENT__LENGTH;
import static org.weberlayout.dsl.samples.Samples.PLANE;
import static org.weberlayout.dsl.samples.Samples.RULED_FLOOR;
import static org.weberlayout.dsl.samples.Samples.SHOP;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.layout.AtAnnotation;
import org.weberlayout.dsl.layout.ChartRow;
import org.weberlayout.dsl.layout.ChartStatement;
import org.weberlayout.dsl.layout.LayoutFactory;
import org.weberlayout.dsl.layout.LayoutFile;
import org.weberlayout.dsl.layout.LinkStatement;
import org.weberlayout.dsl.layout.NamedStatement;
import org.weberlayout.dsl.layout.ObjectStatement;
import org.weberlayout.dsl.syntax.ModelParser;
import org.weberlayout.dsl.syntax.Phrase;
import org.weberlayout.dsl.syntax.Phrases;

class LayoutResourceTest {
  private static final LayoutFactory FACTORY = LayoutFactory.eINSTANCE;

  @TempDir Path folder;

  @BeforeAll
  static void register() {
    LayoutResourceFactory.register();
  }

  @Test
  void loadsTheSameModelAndSavesTheSameBytes() throws IOException {
    Resource resource = new ResourceSetImpl().createResource(URI.createURI("shop.layout"));
    byte[] bytes = SHOP.getBytes(StandardCharsets.UTF_16);
    resource.load(new ByteArrayInputStream(bytes), Map.of());
    assertEquals(List.of(), resource.getErrors());
    List<Phrase> phrases = new ArrayList<>();
    Phrases.of(SHOP).forEach(phrases::add);
    assertTrue(EcoreUtil.equals(ModelParser.parse(phrases), resource.getContents().get(0)));

    ByteArrayOutputStream saved = new ByteArrayOutputStream();
    resource.save(saved, Map.of());
    assertArrayEquals(bytes, saved.toByteArray());
  }

  @Test
  void navigatesFromFlowsToTheThingsTheyName() throws IOException {
    LayoutFile file = load(SHOP);
    ObjectStatement mixer = file.getObjects().get(0);
    assertSame(mixer, file.getLinks().get(0).getResolvedFirst());
    assertEquals(
        List.of("Mixer", "Proofer #2", "Oven", "Packing", "Dock"),
        file.getRoutes().get(0).getResolvedStops().stream().map(NamedStatement::getName).toList());
    ChartStatement chart = file.getCharts().get(0);
    assertEquals(file.getObjects().subList(1, 3), chart.getResolvedColumns());
    assertSame(mixer, chart.getRows().get(0).getResolvedName());
    assertEquals(List.of(number("5"), number("12")), chart.getRows().get(0).getWeights());
    assertSame(file.find("Back"), file.getZones().get(0).getResolvedLine());
    assertSame(file.find("Front"), file.getObjects().get(3).getAt().getResolvedLine());

    EObject proofer = file.find("Proofer #2");
    assertSame(
        proofer,
        file.eResource()
            .getResourceSet()
            .getEObject(URI.createURI(EcoreUtil.getURI(proofer).toString()), false));
    EcoreUtil.delete(mixer);
    assertNull(file.getLinks().get(0).getResolvedFirst());
  }

  @Test
  void theDiagnosticianGivesTheLanguagesFindings() throws IOException {
    LayoutFile file = load(SHOP);
    assertEquals(List.of(), Diagnostician.INSTANCE.validate(file).getChildren());
    ObjectStatement mixer = file.getObjects().get(0);
    mixer.setLength(number("-7"));
    String message =
        LayoutDocument.parse(SHOP.replace("length 2 w", "length -7 w"))
            .diagnostics()
            .get(0)
            .message();
    for (EObject checked : List.of(file, mixer)) {
      List<Diagnostic> findings = Diagnostician.INSTANCE.validate(checked).getChildren();
      assertEquals(List.of(message), findings.stream().map(Diagnostic::getMessage).toList());
      assertEquals(Diagnostic.ERROR, findings.get(0).getSeverity());
      assertEquals(
          List.of(mixer, OBJECT_STATEMENT__LENGTH), findings.get(0).getData().subList(0, 2));
    }

    LayoutFile copy = EcoreUtil.copy(load(SHOP));
    ChartRow row = copy.getCharts().get(0).getRows().get(1);
    row.getWeights().set(1, number("-1"));
    assertSame(row, Diagnostician.INSTANCE.validate(copy).getChildren().get(0).getData().get(0));
    copy.getLinks().get(0).setSecond(null);
    assertSame(
        copy.getLinks().get(0),
        Diagnostician.INSTANCE.validate(copy).getChildren().get(0).getData().get(0));
  }

  @Test
  void changedValuesAreEditedInPlace() throws IOException {
    assertSaved(
        file -> file.getObjects().get(0).setLength(number("2.25")), "length 2 w", "length 2.25 w");
    assertSaved(file -> file.getObjects().get(0).setLength(number("2.00")));
    assertSaved(file -> file.getObjects().get(0).setWidth(null), " width 1.5", "");
    assertSaved(file -> file.getLines().get(1).setY(null), " at y 4", "");
    assertSaved(file -> file.getObjects().get(3).setPinned(false), " pinned", "");
    assertSaved(file -> file.getObjects().get(1).getLines().remove(0), "Front, Back", "Back");
    assertSaved(
        file -> file.getRoutes().get(0).getStops().add(1, "Dock"),
        ": Mixer ->",
        ": Mixer -> Dock ->");
    assertSaved(
        file -> file.getCharts().get(0).getRows().get(1).getWeights().set(1, number("8")),
        "0  7",
        "0  8");
    assertSaved(
        file -> file.getCharts().get(0).setSymmetric(true), "weights (", "symmetric weights (");
  }

  @Test
  void annotationsComeAndGoAndKeepTheirOrder() throws IOException {
    AtAnnotation at = FACTORY.createAtAnnotation();
    at.setLine("Back");
    at.setX(number("2"));
    assertSaved(
        file -> file.getObjects().get(1).setAt(at),
        "object Тесто",
        "@at(line = Back, x = 2)\nobject Тесто");
    assertSaved(file -> file.getObjects().get(3).setAt(null), "@at(line = Front, x = 18)\n", "");
    String text = SHOP.replace("line = Front, x = 18", "x=18,line=Front");
    assertEquals(
        text.replace("x=18", "x=17"),
        saved(text, file -> file.getObjects().get(3).getAt().setX(number("17"))));
  }

  @Test
  void floorsAndRulesAreInTheModel() throws IOException {
    LayoutFile file = load(RULED_FLOOR);
    assertEquals(
        List.of(file.find("Paint"), file.find("Office")),
        file.getRules().get(0).getResolvedTargets());
    assertEquals(List.of(file.find("Wing")), file.getObjects().get(3).getResolvedRegions());
    file.getObjects().get(0).getAt().setAngle(null);
    file.getRules().get(1).setRelation("least");
    file.getRules().get(4).setDistance(number("1.5"));
    file.find("Weld").setName("keep");
    file.eResource().save(null);
    assertEquals(
        RULED_FLOOR
            .replace(", angle = 90", "")
            .replace("within 15 of", "at least 15 from")
            .replace("1 around", "1.5 around")
            .replace("Weld", "keep"),
        Files.readString(path()));
  }

  @Test
  void mentionsFollowANewName() throws IOException {
    assertSaved(file -> file.find("Mixer").setName("Big mixer"), "Mixer", "\"Big mixer\"");
    assertSaved(file -> file.find("Back").setName("Yard"), "Back", "Yard");
  }

  @Test
  void statementsAndRowsAreAddedRemovedAndMoved() throws IOException {
    LinkStatement link = FACTORY.createLinkStatement();
    link.setFirst("Mixer");
    link.setSecond("Dock");
    assertSaved(
        file ->
            file.getStatements()
                .add(file.getStatements().indexOf(file.getLinks().get(0)) + 1, link),
        "weight 3\n",
        "weight 3\nlink Mixer -- Dock\n");
    assertSaved(
        file -> EcoreUtil.delete(file.getLinks().get(0)), "link Mixer -- Тестомес weight 3\n", "");
    assertSaved(file -> file.getCharts().get(0).getRows().remove(0), "  Mixer:    5 12\n", "");
    String moved = "/* It needs water. */\nobject Тестомес length 3 on Front, Back\n";
    assertSaved(
        file -> file.getStatements().move(10, file.find("Тестомес")),
        moved,
        "",
        "pinned\n",
        "pinned\n" + moved);
  }

  @Test
  void commentsSurviveACopyAndAnotherResource() throws IOException {
    assertSaved(file -> file.eResource().getContents().set(0, EcoreUtil.copy(file)));
    LayoutFile file = load(SHOP);
    Path other = folder.resolve("new/other.layout");
    Resource resource = new ResourceSetImpl().createResource(URI.createFileURI(other.toString()));
    resource.getContents().add(file);
    resource.save(null);
    assertEquals(SHOP, Files.readString(other));
  }

  @Test
  void aNewModelIsPrinted() throws IOException {
    Resource resource = new ResourceSetImpl().createResource(URI.createFileURI(path().toString()));
    resource.getContents().add(EcoreUtil.copy(load(PLANE)));
    Files.delete(path());
    resource.save(null);
    assertEquals(
        PLANE.replaceAll("\n+(plane|zone|region|point|object N|link|symm)", "\n\n$1"),
        Files.readString(path()));
  }

  @Test
  void savesAgainAndAgainInTheFilesOwnEncoding() throws IOException {
    String text = SHOP.replace("\n", "\r\n");
    Files.write(path(), text.getBytes("windows-1251"));
    Resource resource = new ResourceSetImpl().createResource(URI.createFileURI(path().toString()));
    resource.load(Map.of(LayoutResource.OPTION_ENCODING, "windows-1251"));
    LayoutFile file = (LayoutFile) resource.getContents().get(0);
    for (String name : List.of("Печь", "Kiln")) {
      file.getZones().get(0).setName(name);
      resource.save(null);
      assertArrayEquals(
          text.replace("Oven", name).getBytes("windows-1251"), Files.readAllBytes(path()));
    }
    file.getZones().get(0).setName("炉");
    assertThrows(IOException.class, () -> resource.save(null));
  }

  @Test
  void whatCannotBeSavedThrowsAndLeavesTheFileAlone() throws IOException {
    assertRefused(
        SHOP,
        "LinkStatement at index 11 lacks its 'second'",
        file -> file.getLinks().get(0).setSecond(null));
    assertRefused(SHOP, "lacks its 'header'", file -> file.setHeader(null));
    assertRefused(SHOP, "one LayoutFile", file -> file.eResource().getContents().clear());
    assertRefused(SHOP, "named Mixer", file -> EcoreUtil.delete(file.find("Mixer")));
    assertRefused(SHOP, "zero bytes", file -> file.getHeader().setName("\0"));
    assertRefused(
        SHOP,
        "'cells'",
        file -> file.getCharts().get(0).getRows().get(0).getCells().set(0, "1 2 X: 3 4"));
    assertRefused(
        PLANE,
        "ZoneStatement Lake has no form in which 'start'",
        file -> file.getZones().get(0).setStart(number("1")));
    assertRefused(
        PLANE,
        "Coordinates of the PointStatement Mill lacks its 'y'",
        file -> file.getPoints().get(0).getAt().setY(null));
    assertRefused(
        SHOP + "objekt Saw\n", "syntax errors (line 27", file -> file.getHeader().setName("Other"));
  }

  @Test
  void aFileThatChangedMeanwhileIsNotOverwritten() throws IOException {
    LayoutFile file = load(SHOP);
    file.getHeader().setName("Other");
    Files.writeString(path(), PLANE);
    assertThrows(IOException.class, () -> file.eResource().save(null));
    assertEquals(PLANE, Files.readString(path()));
  }

  @Test
  void syntaxErrorsAreReportedAndTheRestIsLoaded() throws IOException {
    LayoutFile file = load(SHOP.replace("point Dock at", "point Dock near"));
    assertEquals(11, file.eResource().getErrors().get(0).getLine());
    assertEquals(4, file.getObjects().size());
    assertEquals(Diagnostic.ERROR, Diagnostician.INSTANCE.validate(file).getSeverity());
  }

  private Path path() {
    return folder.resolve("shop.layout");
  }

  private LayoutFile load(String text) throws IOException {
    Files.writeString(path(), text);
    return (LayoutFile)
        new ResourceSetImpl()
            .getResource(URI.createFileURI(path().toString()), true)
            .getContents()
            .get(0);
  }

  private String saved(String text, Consumer<LayoutFile> change) throws IOException {
    LayoutFile file = load(text);
    Resource resource = file.eResource();
    change.accept(file);
    resource.save(null);
    return Files.readString(path());
  }

  /** The saved text has just these replacements: old, new, old, new and so on. */
  private void assertSaved(Consumer<LayoutFile> change, String... replacements) throws IOException {
    String expected = SHOP;
    for (int index = 0; index < replacements.length; index += 2) {
      assertTrue(expected.contains(replacements[index]), replacements[index]);
      expected = expected.replace(replacements[index], replacements[index + 1]);
    }
    assertEquals(expected, saved(SHOP, change));
  }

  private void assertRefused(String text, String reason, Consumer<LayoutFile> change)
      throws IOException {
    String message = assertThrows(IOException.class, () -> saved(text, change)).getMessage();
    assertTrue(message.contains(reason), message);
    assertEquals(text, Files.readString(path()));
  }

  private static BigDecimal number(String spelled) {
    return new BigDecimal(spelled);
  }
}
