package org.weberlayout.dsl.syntax;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.xtext.GrammarUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.text.Names;
import org.weberlayout.dsl.document.LayoutDocument;

class GrammarTest {
  @Test
  void coreKnowsWhichWordsAreReserved() {
    assertEquals(LayoutGrammar.RESERVED, Names.RESERVED);
  }

  static Stream<String> names() {
    return Stream.concat(
        GrammarUtil.getAllKeywords(LayoutGrammar.ACCESS.getGrammar()).stream(),
        Stream.of(
            "Пресс",
            "Säge",
            "Sa\u0308ge",
            "旋盤",
            "खराद",
            "𠮷田",
            "_1",
            "e3",
            "Press #2",
            "3D",
            "1",
            " a",
            "a\"b",
            "a\\",
            "a\\n",
            "a\nb\r",
            "// a",
            "/*",
            "🏭"));
  }

  @ParameterizedTest
  @MethodSource("names")
  void everySpelledNameReadsBackInEveryRole(String name) {
    String asObject =
        "layout § unit § line L length 9 object § length 1 object Other length 1 link § -- Other"
            + " route R quantity 1: § -> Other -> § weights (§, Other) { §: 0 1 Other: 2 0 }";
    Problem problem = parse(asObject, name).problem().orElseThrow();
    assertEquals(
        List.of(name, name, name), List.of(problem.name(), problem.unit(), problem.endName(0)));
    assertEquals(6, problem.links().get(0).weight().intValueExact());
    String asLine =
        "layout T line § length 9 at y 1 zone Z on § from 0 to 1 @at(line = §, x = 5) object A length 1 on §, § pinned";
    assertEquals(name, parse(asLine, name).placement().of("A").orElseThrow().line().orElseThrow());
  }

  @Test
  void aBackslashThatEscapesNothingStays() {
    assertEquals("A\\B", Literals.name("\"A\\B\""));
  }

  private static LayoutDocument parse(String pattern, String name) {
    return LayoutDocument.parse(pattern.replace("§", Names.spell(name)));
  }
}
