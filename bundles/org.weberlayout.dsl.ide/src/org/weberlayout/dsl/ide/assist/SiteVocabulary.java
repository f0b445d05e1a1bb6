package org.weberlayout.dsl.ide.assist;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.weberlayout.dsl.document.Declaration;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.syntax.Phrases;
import org.weberlayout.dsl.syntax.SiteKinds;

/**
 * What is worth proposing on one kind of site.
 *
 * @param unsuitable keywords that would be an error here
 * @param sizes the words that give an object its size
 * @param limit what an object's {@code on} names
 */
record SiteVocabulary(
    List<Template> templates, Set<String> unsuitable, List<String> sizes, Declaration.Kind limit) {

  private static final Template CLEARANCE =
      Template.of("clearance D", "the least gap between objects", "clearance |0.5|");

  private static final List<Template> FOR_SIZED_OBJECTS =
      List.of(
          CLEARANCE,
          Template.of("clearance D around A", "service room", "clearance |1| around |A|"),
          Template.of(
              "clearance D between A and B",
              "room for one pair",
              "clearance |1| between |A| and |B|"),
          Template.of("keep A beside B", "two objects side by side", "keep |A| beside |B|"));

  private static final List<Template> AREAS =
      List.of(
          Template.of(
              "zone NAME from (X, Y) to (X, Y)",
              "a forbidden area",
              "zone |Name| from (|0|, |0|) to (|10|, |10|)"),
          Template.of(
              "region NAME from (X, Y) to (X, Y)",
              "an allowed area",
              "region |Name| from (|0|, |0|) to (|10|, |10|)"),
          Template.of(
              "@at(x = X, y = Y)", "where the next object stands", "@at(x = |0|, y = |0|)"));

  private static final Template RECTANGLE =
      Template.of(
          "object NAME length L width W",
          "a rectangle to place",
          "object |Name| length |2| width |1|");

  private static final Template POINT_OBJECT =
      Template.of("object NAME", "a thing to place", "object |Name|");

  private static final SiteVocabulary LINES =
      new SiteVocabulary(
          join(
              List.of(
                  Template.of(
                      "object NAME length L", "a thing to place", "object |Name| length |1|"),
                  Template.of(
                      "line NAME length L at y Y",
                      "where objects stand",
                      "line |Name| length |20| at y |0|"),
                  Template.of(
                      "zone NAME on LINE from A to B",
                      "a forbidden stretch",
                      "zone |Name| on |Line| from |0| to |1|"),
                  Template.of(
                      "@at(line = LINE, x = X)",
                      "where the next object stands",
                      "@at(line = |Line|, x = |0|)")),
              FOR_SIZED_OBJECTS),
          Set.of("rotatable", "angle"),
          List.of("length"),
          Declaration.Kind.LINE);

  private static final SiteVocabulary POINTS =
      new SiteVocabulary(
          join(List.of(POINT_OBJECT), AREAS),
          Set.of("length", "width", "rotatable", "on", "angle", "beside", "around", "between"),
          List.of(),
          Declaration.Kind.REGION);

  /** A plane whose first object is still to be written may become a floor. */
  private static final SiteVocabulary UNDECIDED_PLANE =
      new SiteVocabulary(
          join(List.of(POINT_OBJECT, RECTANGLE, CLEARANCE), AREAS),
          Set.of(),
          List.of(),
          Declaration.Kind.REGION);

  private static final SiteVocabulary FLOOR =
      new SiteVocabulary(
          join(join(List.of(RECTANGLE), AREAS), FOR_SIZED_OBJECTS),
          Set.of(),
          List.of("length", "width"),
          Declaration.Kind.REGION);

  static SiteVocabulary of(LayoutDocument document) {
    return switch (SiteKinds.of(Phrases.of(document.text()))) {
      case LINES -> LINES;
      case PLANE ->
          Statements.names(document, Declaration.Kind.OBJECT).size() > 1 ? POINTS : UNDECIDED_PLANE;
      case FLOOR -> FLOOR;
    };
  }

  /** What follows the name of a new object. */
  String defaultSize() {
    return sizes.stream().map(word -> " " + word + " 1").collect(Collectors.joining());
  }

  private static List<Template> join(List<Template> first, List<Template> second) {
    return Stream.concat(first.stream(), second.stream()).toList();
  }
}
