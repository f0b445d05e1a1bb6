package org.weberlayout.drawing.format;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.weberlayout.drawing.SamplePlans.HOSTILE_NAME;
import static org.weberlayout.drawing.SamplePlans.SHOP;
import static org.weberlayout.drawing.SamplePlans.plan;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.weberlayout.core.text.Names;
import org.weberlayout.drawing.SamplePlans;
import org.weberlayout.drawing.compose.DrawingSheet;
import org.weberlayout.drawing.plan.Plan;
import org.weberlayout.drawing.scene.Bounds;
import org.weberlayout.drawing.scene.Role;
import org.weberlayout.drawing.scene.Scene;
import org.weberlayout.drawing.scene.Theme;

class SvgAndPngTest {
  @BeforeAll
  static void needNoDisplay() {
    System.setProperty("java.awt.headless", "true");
  }

  @Test
  void theSvgHoldsTheScene() throws Exception {
    Plan plan = plan(SHOP);
    Document svg = svg(plan);
    assertEquals(
        SamplePlans.texts(SamplePlans.picture(plan)),
        elements(svg, "text").stream().map(Element::getTextContent).toList());
    List<Double> widths =
        elements(svg, "rect").stream()
            .filter(rect -> rect.getAttribute("fill").equals(colour(Role.OBJECT)))
            .map(rect -> Double.valueOf(rect.getAttribute("width")))
            .toList();
    assertEquals(4 / 2.5, widths.get(0) / widths.get(1), 1e-3);
  }

  @Test
  void namesStayTextInSvg() throws Exception {
    String name = Names.spell(HOSTILE_NAME + "\n\u0007\uffff");
    Document svg = svg(plan(SHOP.replace("Cutter", name).replace("Shop", "\"<b>\"")));
    assertEquals(List.of(), elements(svg, "b"));
    assertEquals("<b>", elements(svg, "text").get(0).getTextContent());
    assertTrue(
        elements(svg, "title").stream()
            .anyMatch(title -> title.getTextContent().startsWith(HOSTILE_NAME + "  \ufffd:")));
  }

  @Test
  void thePngIsPaintedAtTwiceTheSize() throws Exception {
    Plan plan = plan(SHOP);
    BufferedImage image = ImageIO.read(new ByteArrayInputStream(Png.of(plan)));
    Scene scene = DrawingSheet.of(plan, DrawingSheet.Style.PICTURE, new Fonts()).scene();
    assertEquals(2 * scene.width(), image.getWidth());
    Bounds cutter = SamplePlans.bounds(scene, "Cutter");
    Bounds packing = SamplePlans.bounds(scene, "Packing");
    assertEquals(colour(Role.OBJECT), pixel(image, cutter.left() + 3, cutter.top() + 3));
    assertEquals(colour(Role.PINNED), pixel(image, packing.left() + 3, packing.top() + 3));
    assertEquals(colour(Role.PAPER), pixel(image, 1, 1));
    assertTrue(
        IntStream.range(-40, 40)
            .mapToObj(x -> pixel(image, cutter.centre().x() + x / 2.0, cutter.centre().y()))
            .anyMatch(colour(Role.NAME)::equals));
  }

  private static String pixel(BufferedImage image, double x, double y) {
    return Markup.colour(image.getRGB((int) (2 * x), (int) (2 * y)));
  }

  private static String colour(Role role) {
    return Markup.colour(Theme.LIGHT.paint(role).fill());
  }

  private static Document svg(Plan plan) throws Exception {
    return DocumentBuilderFactory.newDefaultInstance()
        .newDocumentBuilder()
        .parse(
            new ByteArrayInputStream(
                Svg.of(plan, DrawingSheet.Style.PICTURE).getBytes(StandardCharsets.UTF_8)));
  }

  private static List<Element> elements(Document svg, String tag) {
    NodeList found = svg.getElementsByTagName(tag);
    return IntStream.range(0, found.getLength()).mapToObj(i -> (Element) found.item(i)).toList();
  }
}
