package org.weberlayout.sirius.session;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.emf.common.util.URI;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.weberlayout.sirius.adapter.Sirius;
import org.weberlayout.sirius.adapter.SiriusSession;
import org.weberlayout.sirius.editor.DiagramPerspective;
import org.weberlayout.sirius.model.PlanResource;
import org.weberlayout.sirius.model.Snapshot;

/** Opens a diagram or table of a file, after setting up all that Sirius needs for it. */
public final class Diagrams {
  public static final String PLAN = "Plan";
  public static final String WEIGHTS = "Weights";

  private static final String VIEWPOINT = "WeberLayout";
  private static final String MODELING_NATURE = "org.eclipse.sirius.nature.modelingproject";

  private Diagrams() {}

  /** The kind is {@link #PLAN} or {@link #WEIGHTS}. */
  public static void open(IFile file, String kind) throws CoreException, IOException {
    file.refreshLocal(IResource.DEPTH_ZERO, null);
    URI uri = uriOf(file);
    Optional<SiriusSession> running =
        Sirius.sessions().stream().filter(each -> each.model(uri).isPresent()).findFirst();
    // A file that cannot be shown fails here, before anything is created for it.
    PlanResource trial = new PlanResource(uri);
    trial.load(Map.of());
    if (WEIGHTS.equals(kind) && !trial.snapshot().fitsTable()) {
      throw new IOException(
          "a table holds at most "
              + Snapshot.LARGEST_TABLE
              + " objects, zones and points; edit its chart in the text");
    }
    if (PLAN.equals(kind)) {
      DiagramPerspective.enter(page());
    }
    SiriusSession session = running.isPresent() ? running.get() : Sirius.open(uriOf(airdFor(file)));
    boolean wasDirty = running.isPresent() && session.isDirty();
    session.holdSaves(true);
    try {
      PlanResource resource = show(session, uri, kind);
      if (running.isEmpty()) {
        // Undo must not take the diagram itself away.
        session.forgetUndo();
      }
      if (!wasDirty && !resource.isUnsaved() && session.isDirty()) {
        session.save();
      }
    } finally {
      session.holdSaves(false);
    }
  }

  private static PlanResource show(SiriusSession session, URI uri, String kind) throws IOException {
    if (session.model(uri).isEmpty()) {
      SessionSetup.loadAsPlans(session.resourceSet(), uri.fileExtension());
      session.addModel(uri);
    }
    if (!(session.model(uri).orElse(null) instanceof PlanResource resource)) {
      throw new IOException("another plug-in has taken over the loading of .layout files");
    }
    session.openEditor(session.representation(VIEWPOINT, kind, resource.plan(), title(uri, kind)));
    return resource;
  }

  /** Lets the .aird file beside a layout follow it, with the user's notes. */
  static void moveAird(IFile from, IFile to) throws CoreException {
    IFile old = airdBeside(from);
    IFile aird = airdFor(to);
    if (!old.isAccessible() || aird.exists()) {
      return;
    }
    String content = new String(old.readAllBytes(), StandardCharsets.UTF_8);
    String oldName = uriOf(from).lastSegment().replace("&", "&amp;");
    String newName = uriOf(to).lastSegment().replace("&", "&amp;");
    if (content.contains(">" + oldName + "<")) {
      String moved =
          content
              .replace(">" + oldName + "<", ">" + newName + "<")
              .replace("\"" + oldName + "#", "\"" + newName + "#");
      for (String kind : List.of(PLAN, WEIGHTS)) {
        moved = moved.replace(nameAttribute(from, kind), nameAttribute(to, kind));
      }
      aird.write(moved.getBytes(StandardCharsets.UTF_8), false, false, false, null);
      old.delete(IResource.KEEP_HISTORY, null);
    }
  }

  static IFile airdBeside(IFile file) {
    return file.getProject()
        .getFile(file.getProjectRelativePath().removeFileExtension().addFileExtension("aird"));
  }

  static IFile fileOf(URI uri) {
    return ResourcesPlugin.getWorkspace()
        .getRoot()
        .getFile(IPath.fromPortableString(uri.toPlatformString(true)));
  }

  static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage();
  }

  /** A Modeling Project has one for all its models; elsewhere it lies beside the file. */
  private static IFile airdFor(IFile file) throws CoreException {
    IProject project = file.getProject();
    return project.hasNature(MODELING_NATURE)
        ? project.getFile("representations.aird")
        : airdBeside(file);
  }

  private static String nameAttribute(IFile file, String kind) {
    String title = title(uriOf(file), kind);
    return " name=\""
        + title.replace("&", "&amp;").replace("<", "&lt;").replace("\"", "&quot;")
        + "\"";
  }

  private static String title(URI uri, String kind) {
    return URI.decode(uri.trimFileExtension().lastSegment()) + " " + kind.toLowerCase(Locale.ROOT);
  }

  private static URI uriOf(IFile file) {
    return URI.createPlatformResourceURI(file.getFullPath().toString(), true);
  }
}
