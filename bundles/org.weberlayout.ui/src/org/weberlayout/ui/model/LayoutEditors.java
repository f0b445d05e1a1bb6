package org.weberlayout.ui.model;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.filesystem.EFS;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.ide.FileStoreEditorInput;
import org.eclipse.ui.part.FileEditorInput;

/** Opens and finds the editors of {@code .layout} files. UI thread only. */
public final class LayoutEditors {
  public static final String EDITOR_ID = Ui.BUNDLE + ".editor";

  private LayoutEditors() {}

  public static boolean isLayout(IResource resource) {
    return resource instanceof IFile
        && LayoutFiles.EXTENSION.equalsIgnoreCase(resource.getFileExtension());
  }

  public static OpenLayout open(IWorkbenchPage page, IFile file) throws CoreException {
    return open(page, new FileEditorInput(file));
  }

  /** Opens a file by its place on disk, inside the workspace or outside. */
  public static OpenLayout open(IWorkbenchPage page, Path path) throws CoreException {
    for (IFile file :
        ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(path.toUri())) {
      file.refreshLocal(IResource.DEPTH_ZERO, null);
      if (file.exists()) {
        return open(page, file);
      }
    }
    return open(page, new FileStoreEditorInput(EFS.getStore(path.toUri())));
  }

  /** What the active editor shows, if it is a layout. */
  public static Optional<OpenLayout> target(IWorkbenchPage page) {
    return layoutOf(page.getActiveEditor());
  }

  public static Optional<OpenLayout> layoutOf(IWorkbenchPart part) {
    return Adapters.of(part, OpenLayout.class);
  }

  private static OpenLayout open(IWorkbenchPage page, IEditorInput input) throws CoreException {
    int sameEditor = IWorkbenchPage.MATCH_ID | IWorkbenchPage.MATCH_INPUT;
    return layoutOf(page.openEditor(input, EDITOR_ID, true, sameEditor))
        .filter(OpenLayout::isConnected)
        .orElseThrow(() -> new CoreException(Status.error(input.getName() + " cannot be opened.")));
  }
}
