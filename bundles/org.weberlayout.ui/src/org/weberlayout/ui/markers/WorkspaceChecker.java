package org.weberlayout.ui.markers;

import java.util.Iterator;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.core.filebuffers.FileBuffers;
import org.eclipse.core.filebuffers.IFileBuffer;
import org.eclipse.core.filebuffers.IFileBufferListener;
import org.eclipse.core.filebuffers.ITextFileBuffer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IResourceProxy;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.ui.PlatformUI;
import org.weberlayout.ui.model.LayoutEditors;
import org.weberlayout.ui.model.LayoutFiles;
import org.weberlayout.ui.model.OpenLayout;
import org.weberlayout.ui.solve.Solve;
import org.weberlayout.ui.solve.SolveListener;
import org.weberlayout.ui.solve.Solving;

/**
 * Keeps the markers of every {@code .layout} file true: of an open file as it is typed, of a closed
 * one as it changes on disk. It listens instead of building, so a project needs no set-up.
 */
public final class WorkspaceChecker extends Job {
  private static final int CHANGES =
      IResourceDelta.CONTENT | IResourceDelta.ENCODING | IResourceDelta.REPLACED;
  private static WorkspaceChecker instance;

  private final Set<IFile> pending = ConcurrentHashMap.newKeySet();
  private volatile boolean scanned;

  private WorkspaceChecker() {
    super("Checking layouts");
    setSystem(true);
  }

  /** Only the first call does anything. */
  public static synchronized void start() {
    if (instance == null) {
      instance = new WorkspaceChecker();
      instance.listen();
    }
  }

  private void listen() {
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(
            event -> collect(event.getDelta()), IResourceChangeEvent.POST_CHANGE);
    Solving.addListener(
        new SolveListener() {
          /** Explain may have found a conflict. */
          @Override
          public void ended(Solve solve) {
            solve
                .analysis()
                .flatMap(any -> solve.layout().file())
                .ifPresent(WorkspaceChecker.this::check);
          }
        });
    Buffers buffers = new Buffers();
    FileBuffers.getTextFileBufferManager().addFileBufferListener(buffers);
    for (IFileBuffer open : FileBuffers.getTextFileBufferManager().getFileBuffers()) {
      buffers.bufferCreated(open);
    }
    schedule();
  }

  @Override
  protected IStatus run(IProgressMonitor monitor) {
    if (!scanned) {
      scanned = true;
      try {
        ResourcesPlugin.getWorkspace().getRoot().accept(this::scan, IResource.NONE);
      } catch (CoreException e) {
        ILog.get().log(e.getStatus());
      }
    }
    for (Iterator<IFile> files = pending.iterator(); files.hasNext() && !monitor.isCanceled(); ) {
      IFile file = files.next();
      files.remove();
      try {
        Markers.update(file);
      } catch (CoreException e) {
        if (file.exists()) {
          ILog.get().log(e.getStatus());
        }
      }
    }
    return Status.OK_STATUS;
  }

  private boolean scan(IResourceProxy proxy) {
    if (proxy.getType() == IResource.FILE && LayoutEditors.isLayout(proxy.requestResource())) {
      pending.add((IFile) proxy.requestResource());
    }
    return true;
  }

  private void collect(IResourceDelta delta) {
    if (delta.getKind() == IResourceDelta.ADDED || (delta.getFlags() & CHANGES) != 0) {
      check(delta.getResource());
    }
    for (IResourceDelta child :
        delta.getAffectedChildren(IResourceDelta.ADDED | IResourceDelta.CHANGED)) {
      collect(child);
    }
  }

  private void check(IResource resource) {
    if (LayoutEditors.isLayout(resource)
        && PlatformUI.isWorkbenchRunning()
        && !PlatformUI.getWorkbench().isClosing()) {
      pending.add((IFile) resource);
      schedule();
    }
  }

  private final class Buffers implements IFileBufferListener {
    @Override
    public void bufferCreated(IFileBuffer buffer) {
      if (buffer instanceof ITextFileBuffer text) {
        LayoutFiles.fileOf(buffer)
            .filter(LayoutEditors::isLayout)
            .ifPresent(
                file -> OpenLayout.of(text.getDocument()).addListener(parsed -> check(file)));
      }
    }

    /** Unsaved text is gone, and so must be its markers. */
    @Override
    public void bufferDisposed(IFileBuffer buffer) {
      LayoutFiles.fileOf(buffer).ifPresent(WorkspaceChecker.this::check);
    }

    @Override
    public void bufferContentAboutToBeReplaced(IFileBuffer buffer) {}

    @Override
    public void bufferContentReplaced(IFileBuffer buffer) {}

    @Override
    public void stateChanging(IFileBuffer buffer) {}

    @Override
    public void dirtyStateChanged(IFileBuffer buffer, boolean isDirty) {}

    @Override
    public void stateValidationChanged(IFileBuffer buffer, boolean isStateValidated) {}

    @Override
    public void underlyingFileMoved(IFileBuffer buffer, IPath path) {}

    @Override
    public void underlyingFileDeleted(IFileBuffer buffer) {}

    @Override
    public void stateChangeFailed(IFileBuffer buffer) {}
  }
}
