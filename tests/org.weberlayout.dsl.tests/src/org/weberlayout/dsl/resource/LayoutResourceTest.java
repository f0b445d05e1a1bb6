package org.weberlayout.dsl.resource;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.inject.Injector;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.xtext.resource.IResourceFactory;
import org.junit.jupiter.api.Test;
import org.weberlayout.dsl.LayoutStandaloneSetup;
import org.weberlayout.dsl.samples.Samples;
import org.weberlayout.dsl.syntax.ModelParser;
import org.weberlayout.dsl.syntax.Phrase;
import org.weberlayout.dsl.syntax.Phrases;

class LayoutResourceTest {
  @Test
  void loadsTheSameModelAndSavesTheSameBytes() throws IOException {
    Injector injector = new LayoutStandaloneSetup().createInjectorAndDoEMFRegistration();
    Resource resource =
        injector.getInstance(IResourceFactory.class).createResource(URI.createURI("shop.layout"));
    byte[] bytes = Samples.SHOP.getBytes(StandardCharsets.UTF_16);
    resource.load(new ByteArrayInputStream(bytes), Map.of());
    assertEquals(List.of(), resource.getErrors());
    List<Phrase> phrases = new ArrayList<>();
    Phrases.of(Samples.SHOP).forEach(phrases::add);
    assertTrue(EcoreUtil.equals(ModelParser.parse(phrases), resource.getContents().get(0)));

    ByteArrayOutputStream saved = new ByteArrayOutputStream();
    resource.save(saved, Map.of());
    assertArrayEquals(bytes, saved.toByteArray());
  }
}
