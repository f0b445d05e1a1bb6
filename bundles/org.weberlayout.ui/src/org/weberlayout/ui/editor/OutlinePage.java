package org.weberlayout.ui.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.jface.viewers.SelectionChangedEvent;
import org.eclipse.jface.viewers.StyledCellLabelProvider;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.views.contentoutline.ContentOutlinePage;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.ide.assist.OutlineEntry;
import org.weberlayout.dsl.text.Span;
import org.weberlayout.ui.model.LayoutEditors;
import org.weberlayout.ui.model.OpenLayout;
import org.weberlayout.ui.model.Ui;

/** The Outline view's tree of a layout. */
final class OutlinePage extends ContentOutlinePage {
  /** A longer group starts folded: filling a tree takes time. */
  private static final int LONGEST_OPEN_GROUP = 60;

  private final ITextEditor editor;
  private final Map<String, Boolean> expanded = new HashMap<>();
  private List<Row> rows = List.of();

  /** Outlives its entry, whose spans shift with every key, so that the tree need not be rebuilt. */
  private static final class Row {
    private final List<Row> children;
    private OutlineEntry entry;

    Row(OutlineEntry entry) {
      this.entry = entry;
      children = entry.children().stream().map(Row::new).toList();
    }
  }

  OutlinePage(ITextEditor editor) {
    this.editor = editor;
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    getTreeViewer().setUseHashlookup(true);
    getTreeViewer().setContentProvider(new Content());
    getTreeViewer().setLabelProvider(new Labels(JFaceResources.managerFor(getControl())));
    LayoutEditors.layoutOf(editor).flatMap(OpenLayout::latest).ifPresent(this::show);
  }

  boolean isDisposed() {
    return getControl() != null && getControl().isDisposed();
  }

  void show(LayoutDocument document) {
    if (getControl() == null || isDisposed()) {
      return;
    }
    List<OutlineEntry> entries = OutlineEntry.of(document);
    if (!hasShape(rows, entries)) {
      rebuild(entries);
    } else {
      update(rows, entries);
    }
  }

  @Override
  public void selectionChanged(SelectionChangedEvent event) {
    super.selectionChanged(event);
    if (event.getStructuredSelection().getFirstElement() instanceof Row row) {
      Span name = row.entry.selection();
      editor.selectAndReveal(name.offset(), name.length());
    }
  }

  private void rebuild(List<OutlineEntry> entries) {
    TreeViewer tree = getTreeViewer();
    rows.forEach(row -> expanded.put(row.entry.label(), tree.getExpandedState(row)));
    rows = entries.stream().map(Row::new).toList();
    tree.getControl().setRedraw(false);
    tree.setInput(rows);
    for (Row row : rows) {
      if (expanded.getOrDefault(row.entry.label(), row.children.size() <= LONGEST_OPEN_GROUP)) {
        tree.setExpandedState(row, true);
      }
    }
    tree.getControl().setRedraw(true);
  }

  private static boolean hasShape(List<Row> rows, List<OutlineEntry> entries) {
    boolean same = rows.size() == entries.size();
    for (int i = 0; same && i < rows.size(); i++) {
      same = hasShape(rows.get(i).children, entries.get(i).children());
    }
    return same;
  }

  private void update(List<Row> shown, List<OutlineEntry> entries) {
    for (int i = 0; i < shown.size(); i++) {
      Row row = shown.get(i);
      OutlineEntry old = row.entry;
      row.entry = entries.get(i);
      if (!old.label().equals(row.entry.label()) || !old.detail().equals(row.entry.detail())) {
        getTreeViewer().update(row, null);
      }
      update(row.children, row.entry.children());
    }
  }

  private final class Content implements ITreeContentProvider {
    @Override
    public Object[] getElements(Object input) {
      return rows.toArray();
    }

    @Override
    public Object[] getChildren(Object parent) {
      return ((Row) parent).children.toArray();
    }

    @Override
    public Object getParent(Object element) {
      return null;
    }

    @Override
    public boolean hasChildren(Object element) {
      return !((Row) element).children.isEmpty();
    }
  }

  private static final class Labels extends StyledCellLabelProvider {
    private final ResourceManager images;

    Labels(ResourceManager images) {
      this.images = images;
    }

    @Override
    public void update(ViewerCell cell) {
      OutlineEntry entry = ((Row) cell.getElement()).entry;
      StyledString text =
          new StyledString(entry.label())
              .append("  " + entry.detail(), StyledString.QUALIFIER_STYLER);
      cell.setText(text.getString());
      cell.setStyleRanges(text.getStyleRanges());
      cell.setImage(images.get(Ui.icon(icon(entry.kind()))));
    }

    private static String icon(String kind) {
      return switch (kind) {
        case "line", "zone", "point", "object", "rule", "group" -> kind;
        case "plane", "region" -> "region";
        case "link", "route" -> "flow";
        case "weights", "symmetric" -> "chart";
        default -> "statement";
      };
    }
  }
}
