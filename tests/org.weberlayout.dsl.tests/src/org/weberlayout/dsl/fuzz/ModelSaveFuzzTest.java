package org.weberlayout.dsl.fuzz;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.weberlayout.dsl.layout.ChartRow;
import org.weberlayout.dsl.layout.LayoutFile;
import org.weberlayout.dsl.persistence.ModelSource;
import org.weberlayout.dsl.persistence.ModelText;
import org.weberlayout.dsl.samples.Samples;
import org.weberlayout.dsl.syntax.Token;
import org.weberlayout.dsl.syntax.Tokenizer;

class ModelSaveFuzzTest {
  private static final int ROUNDS = 600;
  private static final List<String> SAMPLES =
      List.of(Samples.SHOP, Samples.PLANE, Samples.RULED_FLOOR);

  /** A copy has no source, so it is printed: that is what the edited text must say too. */
  @Test
  void whateverCanBePrintedIsSavedWithEveryCommentHoweverTheTextIsSpaced() throws IOException {
    int saved = 0;
    for (int seed = 0; seed < ROUNDS; seed++) {
      String text = new Mutations(seed * 7919L).respace(SAMPLES.get(seed % SAMPLES.size()));
      LayoutFile file = ModelSource.read(text);
      Random random = new Random(seed * 104_729L);
      for (int changes = 1 + random.nextInt(6); changes > 0; changes--) {
        change(file, random);
      }
      String printed;
      try {
        printed = ModelText.of(EcoreUtil.copy(file)).text();
      } catch (IOException incomplete) {
        continue;
      }
      String edited = ModelText.of(file).text();
      assertEquals(printed, ModelText.of(EcoreUtil.copy(ModelSource.read(edited))).text(), text);
      assertEquals(comments(text), comments(edited), text);
      saved++;
    }
    assertTrue(saved > ROUNDS / 3, saved + " saved");
  }

  private static void change(LayoutFile file, Random random) {
    List<EObject> all = new ArrayList<>(List.of(file, file, file, file));
    file.eAllContents().forEachRemaining(all::add);
    EObject element = all.get(random.nextInt(all.size()));
    List<EStructuralFeature> features =
        element.eClass().getEAllStructuralFeatures().stream()
            .filter(
                each ->
                    each.isChangeable()
                        && !(element instanceof ChartRow && "cells".equals(each.getName())))
            .toList();
    EStructuralFeature feature = features.get(random.nextInt(features.size()));
    if (feature.isMany()) {
      @SuppressWarnings("unchecked")
      EList<Object> list = (EList<Object>) element.eGet(feature);
      int index = random.nextInt(list.size() + 1);
      if (index == list.size() || random.nextInt(3) == 0) {
        value(feature, all, random).forEach(value -> list.add(index, value));
      } else if (random.nextBoolean()) {
        list.move(random.nextInt(list.size()), index);
      } else {
        list.remove(index);
      }
    } else if (random.nextInt(4) == 0) {
      element.eUnset(feature);
    } else {
      value(feature, all, random).forEach(value -> element.eSet(feature, value));
    }
  }

  /** One value of the feature's type, or none if the model has no example to copy. */
  private static List<?> value(EStructuralFeature feature, List<EObject> all, Random random) {
    List<Object> values =
        new ArrayList<>(
            List.of(
                true, "Saw", "a b", "on", "line", "keep", "before", "max", "within", "rotatable"));
    values.addAll(List.of(BigDecimal.TEN, new BigDecimal("-0.5")));
    values.addAll(all);
    values.removeIf(value -> !feature.getEType().isInstance(value));
    if (values.isEmpty()) {
      return values;
    }
    Object value = values.get(random.nextInt(values.size()));
    return List.of(value instanceof EObject example ? EcoreUtil.copy(example) : value);
  }

  private static List<String> comments(String text) {
    List<String> comments = new ArrayList<>();
    Tokenizer tokenizer = new Tokenizer(text, 0);
    for (Token token = tokenizer.next(); token.kind() != Token.Kind.END; token = tokenizer.next()) {
      if (token.isComment()) {
        comments.add(token.text().strip());
      }
    }
    return comments.stream().sorted().toList();
  }
}
