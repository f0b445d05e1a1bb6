package org.weberlayout.sirius.services;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Element;
import org.w3c.dom.NamedNodeMap;
import org.w3c.dom.Node;
import org.w3c.dom.NodeList;
import org.weberlayout.sirius.model.Elements;
import org.weberlayout.sirius.model.PlanResource;

/** Sirius reports a name that an .odesign gets wrong only when it evaluates it, if at all. */
class DesignTest {
  private static final Set<String> AQL_OPERATIONS = Set.of("filter", "oclIsKindOf", "oclAsType");

  private final List<Element> elements = new ArrayList<>();

  @BeforeEach
  void read() throws Exception {
    try (InputStream input = Elements.class.getResourceAsStream("/description/layout.odesign")) {
      NodeList all =
          DocumentBuilderFactory.newInstance()
              .newDocumentBuilder()
              .parse(input)
              .getElementsByTagName("*");
      IntStream.range(0, all.getLength()).forEach(index -> elements.add((Element) all.item(index)));
    }
  }

  /** The first group of each match, in the attributes of the elements. */
  private static List<String> matches(List<Element> within, String regex) {
    List<String> found = new ArrayList<>();
    for (Element element : within) {
      NamedNodeMap attributes = element.getAttributes();
      for (int index = 0; index < attributes.getLength(); index++) {
        Pattern.compile(regex)
            .matcher(attributes.item(index).getNodeValue())
            .results()
            .forEach(match -> found.add(match.group(1)));
      }
    }
    return found;
  }

  private List<String> everywhere(String regex) {
    List<String> found = matches(elements, regex);
    assertFalse(found.isEmpty(), regex);
    return found;
  }

  @Test
  void everyClassExistsAndEveryDrawnKindHasAMapping() {
    List<String> named = everywhere("plan::(\\w+)");
    named.forEach(name -> assertNotNull(Elements.PACKAGE.getEClassifier(name), name));
    for (EObject each : Elements.PACKAGE.getEClassifiers()) {
      EClass type = (EClass) each;
      assertTrue(
          type.isAbstract() || "Source".equals(type.getName()) || named.contains(type.getName()),
          type.getName());
    }
  }

  @Test
  void everyFeatureExistsInTheClassThatItIsAskedOf() {
    String feature = "(?:feature:|self\\.)(\\w+)\\b(?!\\()";
    assertTrue(everywhere(feature).contains("pinned"));
    for (Element element : elements) {
      for (String name : matches(List.of(element), feature)) {
        EClass context = "elements".equals(name) ? type("Plan") : contextOf(element);
        assertNotNull(context.getEStructuralFeature(name), context.getName() + "." + name);
      }
    }
  }

  @Test
  void theServicesCalledAreTheServicesThereAre() throws ClassNotFoundException {
    Set<String> offered = new HashSet<>();
    for (String name : everywhere("^(org\\.weberlayout\\..*Services)$")) {
      for (Method method : Class.forName(name).getDeclaredMethods()) {
        if (Modifier.isPublic(method.getModifiers())) {
          offered.add(method.getName() + "/" + method.getParameterCount());
        }
      }
    }
    Set<String> called = new HashSet<>();
    for (String call : everywhere("[.>](\\w+\\([^()]*)\\)")) {
      String[] parts = call.split("[(,]");
      if (!AQL_OPERATIONS.contains(parts[0])) {
        called.add(parts[0] + "/" + parts.length);
      }
    }
    assertEquals(offered, called);
  }

  @Test
  void everyIconExists() {
    everywhere("^/org\\.weberlayout\\.sirius(/.*)")
        .forEach(path -> assertNotNull(Elements.class.getResource(path), path));
  }

  @Test
  void everyReferenceResolves() {
    Set<String> paths = elements.stream().map(DesignTest::pathOf).collect(Collectors.toSet());
    everywhere("/(/@\\S+)").forEach(path -> assertTrue(paths.contains(path), path));
  }

  @ParameterizedTest
  @ValueSource(strings = {"stored", "floor"})
  void aStoredDiagramStillFindsItsElementsAndMappings(String name) throws IOException {
    PlanResource resource =
        new PlanResource(
            URI.createFileURI(Path.of("fixtures/" + name + ".layout").toAbsolutePath().toString()));
    resource.load(Map.of());
    String aird = Files.readString(Path.of("fixtures/" + name + ".aird"));
    List<String> fragments =
        Pattern.compile(name + "\\.layout#([^\"]+)")
            .matcher(aird)
            .results()
            .map(match -> match.group(1))
            .toList();
    Elements.children(resource.plan(), "elements").stream()
        .map(resource::getURIFragment)
        .forEach(fragment -> assertTrue(fragments.contains(fragment), fragment));
    fragments.forEach(fragment -> assertNotNull(resource.getEObject(fragment), fragment));
    Set<String> paths = elements.stream().map(DesignTest::pathOf).collect(Collectors.toSet());
    List<String> named =
        Pattern.compile("layout\\.odesign#/([^\"]+\\])\"")
            .matcher(aird)
            .results()
            .map(match -> match.group(1))
            .toList();
    assertFalse(named.isEmpty());
    named.forEach(path -> assertTrue(paths.contains(path), path));
  }

  private static String pathOf(Element element) {
    if (!(element.getParentNode() instanceof Element parent)) {
      return "";
    }
    String step =
        switch (element.getTagName()) {
          case "defaultLayer", "decorationDescriptionsSet" -> "";
          case "toolSections" -> ".0";
          default -> "[name='" + element.getAttribute("name") + "']";
        };
    return pathOf(parent) + "/@" + element.getTagName() + step;
  }

  /** A mapping states its class; a tool takes that of a mapping which uses it. */
  private EClass contextOf(Element element) {
    for (Node node = element; node instanceof Element at; node = node.getParentNode()) {
      if (at.hasAttribute("domainClass")) {
        return type(at.getAttribute("domainClass").replace("plan::", ""));
      }
      for (Element user : elements) {
        if (user.getAttribute("labelDirectEdit").equals("/" + pathOf(at))) {
          return contextOf(user);
        }
      }
    }
    throw new AssertionError("no class for " + pathOf(element));
  }

  private static EClass type(String name) {
    return (EClass) Elements.PACKAGE.getEClassifier(name);
  }
}
