package org.weberlayout.dsl.rewrite;

import static org.weberlayout.dsl.layout.LayoutPackage.Literals.CHART_ROW__NAME;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.CHART_STATEMENT__COLUMNS;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.LINK_STATEMENT__FIRST;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.LINK_STATEMENT__SECOND;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.OBJECT_STATEMENT__LINES;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.ROUTE_STATEMENT__STOPS;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.weberlayout.dsl.edit.Change;
import org.weberlayout.dsl.edit.EditRefusedException;
import org.weberlayout.dsl.syntax.RulePhrase;

/** Removes a thing and every mention of it. */
public final class Deletions {
  private Deletions() {}

  /** A line takes its zones with it, and leaves its objects unplaced. */
  public static Change delete(StatementIndex statements, String name) throws EditRefusedException {
    EditBuilder edits = new EditBuilder(statements);
    Set<String> names = new HashSet<>(Set.of(name));
    for (ParsedStatement each : statements.declared()) {
      if (statements.lineOf(each).filter(line -> line.name().equals(name)).isPresent()) {
        if (each.is("zone")) {
          names.add(each.name());
        } else {
          edits.eraser().addAnnotation(each.phrase());
          edits.eraser().addKeyword(each.phrase(), "pinned");
        }
      }
    }
    for (ParsedStatement each : statements.all()) {
      if (names.contains(each.name()) || isLeftEmpty(each, names)) {
        edits.cut(each.phrase().terms());
      } else if (each.is("object")) {
        dropLines(each, names, edits);
      } else if (each.is("route")) {
        edits.cutItems(each, ROUTE_STATEMENT__STOPS, names);
      } else if (each.is("weights")) {
        new ChartEdits(each, statements.document().text()).drop(names, edits);
      } else if (each.phrase().isRule()) {
        RuleEdits.dropNames(statements, RulePhrase.of(each.phrase()).orElseThrow(), names, edits);
      }
    }
    return edits.finishDespiteErrors();
  }

  private static boolean isLeftEmpty(ParsedStatement flow, Set<String> names) {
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

  private static void dropLines(ParsedStatement object, Set<String> names, EditBuilder edits) {
    edits.cutItems(object, OBJECT_STATEMENT__LINES, names);
    if (leavesFewer(object.words(OBJECT_STATEMENT__LINES), names, 1)) {
      edits.eraser().addKeyword(object.phrase(), "on");
    }
  }
}
