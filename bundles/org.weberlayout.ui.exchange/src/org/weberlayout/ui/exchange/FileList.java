package org.weberlayout.ui.exchange;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;

/** The files to import, added from a dialog or dropped on the list. */
final class FileList {
  static final List<String> EXTENSIONS =
      List.of("csv", "tsv", "xlsx", "xlsm", "ods", "txt", "srflp", "drflp");

  private static final int WIDTH = 300;
  private static final int HEIGHT = 60;

  private final List<Path> files = new ArrayList<>();
  private final org.eclipse.swt.widgets.List list;
  private final Button remove;
  private final Runnable changed;

  FileList(Composite parent, List<Path> first, Runnable changed) {
    this.changed = changed;
    Composite box = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(2).applyTo(box);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(box);
    list = new org.eclipse.swt.widgets.List(box, SWT.BORDER | SWT.MULTI | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(true, false).span(1, 2).hint(WIDTH, HEIGHT).applyTo(list);
    button(box, "Add F&iles...", this::browse);
    remove = button(box, "Re&move", this::removeSelected);
    list.addListener(SWT.Selection, event -> remove.setEnabled(list.getSelectionCount() > 0));
    acceptDrops();
    files.addAll(first);
    refresh();
  }

  List<Path> files() {
    return List.copyOf(files);
  }

  private static Button button(Composite parent, String text, Runnable action) {
    Button button = new Button(parent, SWT.PUSH);
    button.setText(text);
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.TOP).applyTo(button);
    button.addListener(SWT.Selection, event -> action.run());
    return button;
  }

  private void acceptDrops() {
    DropTarget target = new DropTarget(list, DND.DROP_COPY | DND.DROP_DEFAULT);
    target.setTransfer(FileTransfer.getInstance());
    target.addDropListener(
        new DropTargetAdapter() {
          @Override
          public void dragEnter(DropTargetEvent event) {
            event.detail = DND.DROP_COPY;
          }

          @Override
          public void drop(DropTargetEvent event) {
            if (event.data instanceof String[] names) {
              add("", names);
            }
          }
        });
  }

  private void browse() {
    FileDialog dialog = new FileDialog(list.getShell(), SWT.OPEN | SWT.MULTI);
    dialog.setText("Tables to Import");
    dialog.setFilterNames(new String[] {"Tables and workbooks", "All files"});
    dialog.setFilterExtensions(new String[] {"*." + String.join(";*.", EXTENSIONS), "*"});
    if (dialog.open() != null) {
      add(dialog.getFilterPath(), dialog.getFileNames());
    }
  }

  private void add(String folder, String[] names) {
    Arrays.stream(names)
        .map(Path.of(folder)::resolve)
        .filter(file -> !files.contains(file))
        .forEach(files::add);
    refresh();
    changed.run();
  }

  private void removeSelected() {
    files.removeAll(Arrays.stream(list.getSelectionIndices()).mapToObj(files::get).toList());
    refresh();
    changed.run();
  }

  private void refresh() {
    list.setItems(
        files.stream()
            .map(file -> file.getFileName() + "   (" + file.getParent() + ")")
            .toArray(String[]::new));
    remove.setEnabled(false);
  }
}
