package org.weberlayout.ui.exchange;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.weberlayout.core.io.SafeFiles;

/** The file that a wizard writes, in the workspace or outside. None is replaced without consent. */
final class Destination {
  private static final int PATH_WIDTH = 300;

  private final Text path;
  private final Button replace;
  private String suggestion = "";

  Destination(Composite parent, Runnable changed) {
    Composite row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(4).spacing(10, 5).applyTo(row);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
    new Label(row, SWT.NONE).setText("Save &as:");
    path = new Text(row, SWT.BORDER);
    GridDataFactory.fillDefaults().grab(true, false).hint(PATH_WIDTH, SWT.DEFAULT).applyTo(path);
    Button browse = new Button(row, SWT.PUSH);
    browse.setText("B&rowse...");
    browse.addListener(SWT.Selection, event -> browse());
    replace = new Button(row, SWT.CHECK);
    replace.setText("Re&place");
    replace.setEnabled(false);
    replace.addListener(SWT.Selection, event -> changed.run());
    path.addListener(
        SWT.Modify,
        event -> {
          replace.setSelection(false);
          replace.setEnabled(exists());
          changed.run();
        });
  }

  /** The selected folder, or else an open project, or else the user's home. */
  static Path folderFor(IStructuredSelection selection) {
    return Adapters.of(selection.getFirstElement(), IResource.class)
        .map(resource -> resource instanceof IFile ? resource.getParent() : resource)
        .or(
            () ->
                Arrays.stream(ResourcesPlugin.getWorkspace().getRoot().getProjects())
                    .filter(IProject::isOpen)
                    .findFirst())
        .map(IResource::getLocation)
        .map(IPath::toPath)
        .orElseGet(() -> Path.of(System.getProperty("user.home")));
  }

  /** Unless the user has chosen a file. */
  void suggest(Path file) {
    if (path.getText().equals(suggestion)) {
      suggestion = file.toString();
      set(file);
    }
  }

  /** As {@link #suggest}, with a number after the name if it is taken. */
  void suggestFree(Path folder, String name, String ending) {
    Path file = folder.resolve(name + ending);
    for (int number = 2; Files.exists(file); number++) {
      file = folder.resolve(name + number + ending);
    }
    suggest(file);
  }

  void set(Path file) {
    suggestion = path.getText().equals(suggestion) ? file.toString() : suggestion;
    if (!path.getText().equals(file.toString())) {
      path.setText(file.toString());
      path.setSelection(path.getCharCount());
    }
  }

  Optional<Path> file() {
    try {
      return Optional.of(Path.of(path.getText().strip()))
          .filter(file -> file.isAbsolute() && file.getParent() != null);
    } catch (InvalidPathException unusable) {
      return Optional.empty();
    }
  }

  /** What keeps the file from being written. */
  Optional<String> obstacle() {
    if (file().isEmpty()) {
      return Optional.of("Give the full path of the file to save.");
    }
    Path file = file().get();
    if (!Files.isDirectory(file.getParent())) {
      return Optional.of("There is no folder " + file.getParent() + ".");
    }
    replace.setEnabled(exists());
    return exists() && !replace.getSelection()
        ? Optional.of(file.getFileName() + " exists. Choose another name, or tick Replace.")
        : Optional.empty();
  }

  /** On any thread. */
  static void write(Path file, byte[] content) throws CoreException {
    try {
      SafeFiles.write(file, content);
    } catch (IOException failure) {
      throw new CoreException(
          Status.error("Cannot write " + file + ": " + SafeFiles.describe(failure) + "."));
    }
    for (IFile member :
        ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(file.toUri())) {
      member.refreshLocal(IResource.DEPTH_ZERO, null);
    }
  }

  private boolean exists() {
    return file().filter(file -> Files.exists(file, LinkOption.NOFOLLOW_LINKS)).isPresent();
  }

  private void browse() {
    FileDialog dialog = new FileDialog(path.getShell(), SWT.SAVE);
    file()
        .ifPresent(
            file -> {
              dialog.setFilterPath(file.getParent().toString());
              dialog.setFileName(file.getFileName().toString());
            });
    Optional.ofNullable(dialog.open()).ifPresent(path::setText);
  }
}
