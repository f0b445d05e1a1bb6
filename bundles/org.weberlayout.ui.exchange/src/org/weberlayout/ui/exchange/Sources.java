package org.weberlayout.ui.exchange;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.ui.model.LayoutEditors;
import org.weberlayout.ui.model.LayoutFiles;
import org.weberlayout.ui.model.OpenLayout;
import org.weberlayout.ui.solve.AnalysisResults;

/** The layouts that can be exported. */
final class Sources {
  /** Gives the text as it stands, saved or not, on any thread. */
  interface Reader {
    LayoutDocument read() throws CoreException;
  }

  /** One layout. Only an open one has been analysed. */
  record Source(String label, Path path, Reader reader, Optional<AnalysisResults> analyses) {}

  private Sources() {}

  static IWorkbenchPage pageOf(IWorkbench workbench) {
    return Optional.ofNullable(workbench.getActiveWorkbenchWindow())
        .orElse(workbench.getWorkbenchWindows()[0])
        .getActivePage();
  }

  /** The selected file first, then the one being edited, then the rest of the workspace. */
  static List<Source> find(IWorkbench workbench, IStructuredSelection selection) {
    List<Source> sources = new ArrayList<>();
    Adapters.of(selection.getFirstElement(), IResource.class)
        .ifPresent(resource -> add(sources, resource));
    LayoutEditors.target(pageOf(workbench)).ifPresent(layout -> add(sources, layout));
    try {
      ResourcesPlugin.getWorkspace().getRoot().accept(resource -> add(sources, resource));
    } catch (CoreException closedMeanwhile) {
      ILog.get().log(closedMeanwhile.getStatus());
    }
    return sources;
  }

  private static void add(List<Source> sources, OpenLayout layout) {
    if (layout.file().isPresent()) {
      add(sources, layout.file().get());
    } else {
      layout
          .path()
          .ifPresent(
              path ->
                  sources.add(
                      new Source(
                          path.toString(),
                          path,
                          layout::current,
                          Optional.of(AnalysisResults.of(layout)))));
    }
  }

  private static boolean add(List<Source> sources, IResource resource) {
    if (LayoutEditors.isLayout(resource) && resource.getLocation() != null) {
      Path path = resource.getLocation().toPath();
      if (sources.stream().noneMatch(source -> source.path().equals(path))) {
        sources.add(
            new Source(
                resource.getFullPath().makeRelative().toString(),
                path,
                () -> LayoutFiles.parse((IFile) resource),
                LayoutFiles.ifOpen((IFile) resource).map(AnalysisResults::of)));
      }
    }
    return true;
  }
}
