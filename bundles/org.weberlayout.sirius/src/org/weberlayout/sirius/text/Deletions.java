package org.weberlayout.sirius.text;

import static org.weberlayout.dsl.layout.LayoutPackage.Literals.CHART_ROW__NAME;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.CHART_STATEMENT__COLUMNS;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.LINK_STATEMENT__FIRST;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.LINK_STATEMENT__SECOND;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.OBJECT_STATEMENT__LINES;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.ROUTE_STATEMENT__STOPS;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.edit.EditRefusedException;
import org.weberlayout.dsl.syntax.Phrase;

/** Removes a thing and every mention of it. */
public final class Deletions {
  private Deletions() {}

  /** A line takes its zones with it, and leaves its objects unplaced. */
  public static LayoutDocument delete(Outline outline, String name) throws EditRefusedException {
    Draft draft = new Draft(outline);
    Set<String> names = new HashSet<>(Set.of(name));
    for (Statement each : outline.declared()) {
      if (outline.lineOf(each).filter(line -> line.name().equals(name)).isPresent()) {
        if (each.is("zone")) {
          names.add(each.name());
        } else {
          unplace(each, draft);
        }
      }
    }
    for (Statement each : outline.statements()) {
      if (names.contains(each.name()) || losesItsPoint(each, names)) {
        draft.cut(each.phrase().terms());
      } else if (each.is("object")) {
        dropLines(each, names, draft);
      } else if (each.is("route")) {
        draft.cutItems(each, ROUTE_STATEMENT__STOPS, names);
      } else if (each.is("weights")) {
        new Chart(each, outline.document().text()).drop(names, draft);
      }
    }
    return draft.finishDespiteErrors();
  }

  private static boolean losesItsPoint(Statement flow, Set<String> names) {
    return switch (flow.keyword()) {
      case "link" ->
          names.contains(flow.term(LINK_STATEMENT__FIRST).name())
              || names.contains(flow.term(LINK_STATEMENT__SECOND).name());
      case "route" -> leavesFewer(flow.words(ROUTE_STATEMENT__STOPS), names, 2);
      case "weights" ->
          leavesFewer(flow.words(CHART_STATEMENT__COLUMNS), names, 1)
              || leavesFewer(flow.words(CHART_ROW__NAME), names, 1);
      default -> false;
    };
  }

  private static boolean leavesFewer(List<String> items, Set<String> names, int least) {
    long left = items.stream().filter(item -> !names.contains(item)).count();
    return left < items.size() && left < least;
  }

  private static void unplace(Statement object, Draft draft) {
    Phrase phrase = object.phrase();
    draft.cut(object.clause(0, phrase.terms().get(0), phrase.findKeyword(")").orElseThrow()));
    phrase.findKeyword("pinned").ifPresent(pin -> draft.cut(pin.span()));
  }

  private static void dropLines(Statement object, Set<String> names, Draft draft) {
    draft.cutItems(object, OBJECT_STATEMENT__LINES, names);
    if (leavesFewer(object.words(OBJECT_STATEMENT__LINES), names, 1)) {
      draft.cut(object.phrase().findKeyword("on").orElseThrow().span());
    }
  }
}
