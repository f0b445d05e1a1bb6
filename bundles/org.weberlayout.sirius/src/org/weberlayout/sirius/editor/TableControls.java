package org.weberlayout.sirius.editor;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Tree;
import org.weberlayout.dsl.rewrite.WeightContribution;
import org.weberlayout.sirius.adapter.SiriusEditor;
import org.weberlayout.sirius.adapter.SiriusSession;
import org.weberlayout.sirius.model.Elements;
import org.weberlayout.sirius.model.PlanResource;
import org.weberlayout.sirius.services.EditServices;

/**
 * Fits Sirius's table editor to a from-to chart. Its Delete would delete the row's whole object,
 * and the condition for a cell's colour in an .odesign does not learn the cell's column.
 */
public final class TableControls {
  private static final String KEY = TableControls.class.getName();
  private static final String COLUMN_DATA = "org.eclipse.sirius.table.ui.dTableColumn";

  private static final Color OUTSIDE_CHARTS = new Color(255, 240, 190);

  /** Sirius writes a cell in black, also in a dark theme. */
  private static final Color IN_CHARTS = new Color(255, 255, 255);

  private TableControls() {}

  /** Does nothing the second time. */
  public static void install(SiriusSession session, SiriusEditor editor) {
    TreeViewer viewer = editor.treeViewer();
    Tree tree = viewer.getTree();
    if (tree.getData(KEY) == null) {
      tree.setData(KEY, true);
      tree.addListener(SWT.EraseItem, event -> colour(tree, event));
      tree.redraw();
      KeyFilter.install(
          tree,
          SWT.DEL,
          () -> {
            clear(session, viewer.getColumnViewerEditor().getFocusCell(), tree);
            return true;
          });
    }
  }

  private static void clear(SiriusSession session, ViewerCell cell, Tree tree) {
    if (cell != null && !cell.getText().isEmpty()) {
      List<EObject> ends = ends(tree, cell.getElement(), cell.getColumnIndex());
      if (!ends.isEmpty()) {
        session.execute(
            "Clear Cell", () -> new EditServices().setFlow(ends.get(0), ends.get(1), ""));
      }
    }
  }

  private static void colour(Tree tree, Event event) {
    List<EObject> ends = ends(tree, event.item.getData(), event.index);
    if (ends.isEmpty() || (event.detail & SWT.SELECTED) != 0) {
      return;
    }
    List<WeightContribution> shares =
        PlanResource.of(ends.get(0))
            .orElseThrow()
            .snapshot()
            .flows()
            .directed(Elements.name(ends.get(0)), Elements.name(ends.get(1)));
    boolean includesLinkOrRoute = shares.stream().anyMatch(share -> !share.isInChart());
    if (WeightContribution.total(shares).signum() > 0) {
      event.gc.setBackground(includesLinkOrRoute ? OUTSIDE_CHARTS : IN_CHARTS);
      event.gc.fillRectangle(event.getBounds());
      event.detail &= ~SWT.BACKGROUND;
    }
  }

  /** From and to; neither for a row's heading. */
  private static List<EObject> ends(Tree tree, Object line, int index) {
    if (line instanceof EObject row
        && tree.getColumn(index).getData(COLUMN_DATA) instanceof EObject column) {
      List<EObject> ends =
          Stream.of(row, column)
              .map(view -> Elements.child(view, "target"))
              .filter(end -> PlanResource.of(end).isPresent())
              .toList();
      return ends.size() == 2 ? ends : List.of();
    }
    return List.of();
  }
}
