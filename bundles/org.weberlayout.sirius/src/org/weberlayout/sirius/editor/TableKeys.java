package org.weberlayout.sirius.editor;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Tree;
import org.weberlayout.sirius.adapter.SiriusEditor;
import org.weberlayout.sirius.adapter.SiriusSession;
import org.weberlayout.sirius.model.Elements;
import org.weberlayout.sirius.services.EditServices;

/** Makes Delete clear a cell of the weights table. Sirius would delete the row's whole object. */
public final class TableKeys {
  private static final String KEY = TableKeys.class.getName();
  private static final String COLUMN_DATA = "org.eclipse.sirius.table.ui.dTableColumn";

  private TableKeys() {}

  /** Does nothing the second time. */
  public static void install(SiriusSession session, SiriusEditor editor) {
    TreeViewer viewer = editor.treeViewer();
    Tree tree = viewer.getTree();
    if (tree.getData(KEY) == null) {
      tree.setData(KEY, true);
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
    if (cell != null
        && !cell.getText().isEmpty()
        && cell.getElement() instanceof EObject row
        && tree.getColumn(cell.getColumnIndex()).getData(COLUMN_DATA) instanceof EObject column) {
      session.execute(
          "Clear Cell",
          () ->
              new EditServices()
                  .setFlow(Elements.child(row, "target"), Elements.child(column, "target"), ""));
    }
  }
}
