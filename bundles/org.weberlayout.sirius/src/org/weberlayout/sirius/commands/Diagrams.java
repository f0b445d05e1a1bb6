package org.weberlayout.sirius.commands;

import java.io.IOException;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.common.util.URI;
import org.weberlayout.sirius.adapter.Sirius;
import org.weberlayout.sirius.adapter.SiriusSession;
import org.weberlayout.sirius.model.Captions;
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
    SiriusSession session = running.isPresent() ? running.get() : Sirius.open(uriOf(airdFor(file)));
    boolean wasDirty = running.isPresent() && session.isDirty();
    session.holdSaves(true);
    try {
      PlanResource resource = show(session, uri, kind);
      if (running.isEmpty()) {
        // Undo must not take the diagram itself away.
        session.forgetUndo();
      }
      if (!wasDirty && resource.text().equals(resource.savedText()) && session.isDirty()) {
        session.save();
      }
    } finally {
      session.holdSaves(false);
    }
  }

  private static PlanResource show(SiriusSession session, URI uri, String kind) throws IOException {
    if (session.model(uri).isEmpty()) {
      session.addModel(uri);
    }
    if (!(session.model(uri).orElse(null) instanceof PlanResource resource)) {
      throw new IOException("another plug-in has taken over the loading of .layout files");
    }
    String title = Captions.of(resource, resource.plan()) + " " + kind.toLowerCase(Locale.ROOT);
    session.openEditor(session.representation(VIEWPOINT, kind, resource.plan(), title));
    return resource;
  }

  /** A Modeling Project has one for all its models; elsewhere it lies beside the file. */
  private static IFile airdFor(IFile file) throws CoreException {
    IProject project = file.getProject();
    return project.hasNature(MODELING_NATURE)
        ? project.getFile("representations.aird")
        : project.getFile(
            file.getProjectRelativePath().removeFileExtension().addFileExtension("aird"));
  }

  private static URI uriOf(IFile file) {
    return URI.createPlatformResourceURI(file.getFullPath().toString(), true);
  }
}
