package org.weberlayout.sirius.session;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWindowListener;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.weberlayout.sirius.adapter.Sirius;
import org.weberlayout.sirius.adapter.SiriusEditor;
import org.weberlayout.sirius.adapter.SiriusSession;
import org.weberlayout.sirius.adapter.SiriusSession.Reaction;
import org.weberlayout.sirius.editor.DiagramControls;
import org.weberlayout.sirius.editor.DiagramMenus;
import org.weberlayout.sirius.editor.DiagramPerspective;
import org.weberlayout.sirius.editor.TableControls;
import org.weberlayout.sirius.model.PlanResource;
import org.weberlayout.sirius.services.Warnings;
import org.weberlayout.ui.model.OpenLayout;
import org.weberlayout.ui.model.Ui;

/** Follows Sirius's sessions and editors, and links each file that has an editor to its text. */
public final class OpenPlans implements IPartListener2, IWindowListener, IResourceChangeListener {
  private static final OpenPlans INSTANCE = new OpenPlans();

  private final Map<PlanResource, TextLink> links = new ConcurrentHashMap<>();

  /** The editors in which each linked file was last seen; a closed session has forgotten them. */
  private final Map<PlanResource, Set<SiriusEditor>> views = new HashMap<>();

  private final Map<TextLink, IPath> moves = new ConcurrentHashMap<>();

  private OpenPlans() {}

  public static void start() {
    if (PlatformUI.isWorkbenchRunning()) {
      Ui.later(INSTANCE::watch);
    }
  }

  /** The file that a diagram or table editor shows. */
  public static Optional<PlanResource> resourceOf(Object editor) {
    return SiriusEditor.of(editor)
        .flatMap(SiriusEditor::representation)
        .flatMap(Notation::resourceOf);
  }

  /** The shared text of that file, up to date. */
  public static Optional<IDocument> documentOf(Object editor) {
    return resourceOf(editor).flatMap(INSTANCE::linkOf).map(TextLink::document);
  }

  @Override
  public void windowOpened(IWorkbenchWindow window) {
    window.getPartService().addPartListener(this);
  }

  @Override
  public void windowClosed(IWorkbenchWindow window) {
    window.getPartService().removePartListener(this);
  }

  @Override
  public void windowActivated(IWorkbenchWindow window) {
    // Its parts report for themselves.
  }

  @Override
  public void windowDeactivated(IWorkbenchWindow window) {
    // Its parts report for themselves.
  }

  @Override
  public void partOpened(IWorkbenchPartReference part) {
    updateLater();
  }

  @Override
  public void partActivated(IWorkbenchPartReference part) {
    updateLater();
  }

  @Override
  public void partClosed(IWorkbenchPartReference part) {
    updateLater();
  }

  @Override
  public void resourceChanged(IResourceChangeEvent event) {
    for (TextLink link : links.values()) {
      if (!link.file().isAccessible()) {
        Optional.ofNullable(event.getDelta().findMember(link.file().getFullPath()))
            .map(IResourceDelta::getMovedToPath)
            .ifPresent(path -> moves.put(link, path));
        updateLater();
      }
    }
  }

  private void watch() {
    ResourcesPlugin.getWorkspace()
        .addResourceChangeListener(this, IResourceChangeEvent.POST_CHANGE);
    PlatformUI.getWorkbench().addWindowListener(this);
    Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows()).forEach(this::windowOpened);
    update();
  }

  private void updateLater() {
    Ui.later(this::update);
  }

  private void update() {
    if (PlatformUI.getWorkbench().isClosing()) {
      return;
    }
    Map<PlanResource, Set<SiriusEditor>> shown = new HashMap<>();
    for (SiriusSession session : Sirius.sessions()) {
      for (SiriusEditor editor : session.editors()) {
        Optional<TextLink> link = resourceOf(editor.part()).flatMap(this::linkOf);
        if (link.isPresent() && link.get().file().isAccessible()) {
          shown.computeIfAbsent(link.get().resource(), first -> new HashSet<>()).add(editor);
          refresh(editor, link.get());
        }
      }
    }
    Optional.ofNullable(PlatformUI.getWorkbench().getActiveWorkbenchWindow())
        .map(IWorkbenchWindow::getActivePage)
        .flatMap(page -> SiriusEditor.of(page.getActiveEditor()))
        .filter(SiriusEditor::isDiagram)
        .map(SiriusEditor::part)
        .ifPresent(part -> DiagramMenus.fitMenuBar(part, resourceOf(part).isPresent()));
    views.putAll(shown);
    for (TextLink link : List.copyOf(links.values())) {
      if (!shown.containsKey(link.resource()) && links.remove(link.resource(), link)) {
        new Handover(link)
            .finish(
                Optional.ofNullable(moves.remove(link)),
                Objects.requireNonNullElse(views.remove(link.resource()), Set.of()));
        if (links.isEmpty()) {
          DiagramPerspective.leave(Diagrams.page());
        }
      }
    }
  }

  private void refresh(SiriusEditor editor, TextLink link) {
    SiriusSession session = link.session();
    session.adviseReloading(this::react);
    link.sync();
    // The text may have changed while the diagram was closed.
    editor
        .representation()
        .flatMap(Notation::of)
        .filter(notation -> !notation.corrections().isEmpty())
        .ifPresent(notation -> session.execute("Update Plan", notation::correct));
    if (editor.isDiagram()) {
      DiagramControls.install(session, editor, OpenLayout.of(link.document()), link::sync);
    } else {
      TableControls.install(session, editor);
    }
  }

  private Optional<TextLink> linkOf(PlanResource resource) {
    Optional<SiriusSession> session =
        Sirius.sessions().stream()
            .filter(each -> each.resourceSet() == resource.getResourceSet())
            .findFirst();
    if (!links.containsKey(resource)
        && session.isPresent()
        && resource.file().filter(IFile::isAccessible).isPresent()) {
      try {
        resource.reportTo(Warnings::warn);
        links.put(resource, new TextLink(session.get(), resource, resource.file().get()));
      } catch (CoreException failure) {
        ILog.get().log(failure.getStatus());
      }
    }
    return Optional.ofNullable(links.get(resource));
  }

  private Reaction react(Resource resource, boolean isGone, Supplier<Reaction> askSirius) {
    boolean awaitsHandover =
        links.values().stream()
            .anyMatch(
                link ->
                    link.resource().getResourceSet() == resource.getResourceSet()
                        && !link.file().isAccessible());
    if (isGone && awaitsHandover) {
      return Reaction.NONE;
    }
    if (!(resource instanceof PlanResource plan) || !PlatformUI.isWorkbenchRunning()) {
      return askSirius.get();
    }
    if (isGone) {
      return Reaction.REMOVE;
    }
    // Sirius would ask whether to drop the diagram's changes, though the editor has saved them.
    Display display = PlatformUI.getWorkbench().getDisplay();
    if (display.syncCall(() -> links.containsKey(plan) && links.get(plan).adoptSave())) {
      return Reaction.NONE;
    }
    Reaction reaction = plan.isUnsaved() ? askSirius.get() : Reaction.RELOAD;
    if (reaction == Reaction.RELOAD) {
      display.syncExec(() -> Optional.ofNullable(links.get(plan)).ifPresent(TextLink::revert));
    }
    return reaction;
  }
}
