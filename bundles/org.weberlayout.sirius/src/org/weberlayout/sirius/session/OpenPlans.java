package org.weberlayout.sirius.session;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.emf.ecore.EObject;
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
import org.weberlayout.sirius.model.PlanResource;
import org.weberlayout.sirius.services.Warnings;

/** Follows Sirius's sessions and editors, and links each file that has an editor to its text. */
public final class OpenPlans implements IPartListener2, IWindowListener {
  private static final OpenPlans INSTANCE = new OpenPlans();

  private final Map<PlanResource, TextLink> links = new HashMap<>();

  private OpenPlans() {}

  /** Returns what stops the watch on new sessions. */
  public static Runnable start() {
    if (PlatformUI.isWorkbenchRunning()) {
      PlatformUI.getWorkbench().getDisplay().asyncExec(INSTANCE::watchWindows);
    }
    return Sirius.onEverySession(session -> session.addTrigger(new PlanTrigger(session)));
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

  private void watchWindows() {
    PlatformUI.getWorkbench().addWindowListener(this);
    Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows()).forEach(this::windowOpened);
    update();
  }

  private void updateLater() {
    Display.getCurrent().asyncExec(this::update);
  }

  private void update() {
    Set<PlanResource> shown = new HashSet<>();
    for (SiriusSession session : Sirius.sessions()) {
      for (EObject representation : session.openRepresentations()) {
        Optional<PlanResource> resource = Notation.resourceOf(representation);
        resource.ifPresent(present -> session.adviseReloading(this::reloads));
        resource.filter(shown::add).flatMap(this::linkOf).ifPresent(TextLink::sync);
        // The text may have changed while the diagram was closed.
        if (Notation.of(representation)
            .filter(notation -> !notation.corrections().isEmpty())
            .isPresent()) {
          session.execute("Update Plan", () -> Notation.of(representation).orElseThrow().correct());
        }
      }
    }
    for (PlanResource closed : List.copyOf(links.keySet())) {
      if (!shown.contains(closed)) {
        links.remove(closed).close();
      }
    }
  }

  private Optional<TextLink> linkOf(PlanResource resource) {
    Optional<SiriusSession> session =
        Sirius.sessions().stream()
            .filter(each -> each.resourceSet() == resource.getResourceSet())
            .findFirst();
    if (!links.containsKey(resource) && session.isPresent() && resource.file().isPresent()) {
      try {
        resource.reportTo(Warnings::warn);
        links.put(resource, new TextLink(session.get(), resource, resource.file().get()));
      } catch (CoreException failure) {
        ILog.get().log(failure.getStatus());
      }
    }
    return Optional.ofNullable(links.get(resource));
  }

  /** Sirius would ask whether to drop the diagram's changes, though the editor has saved them. */
  private boolean reloads(Resource resource, BooleanSupplier askSirius) {
    if (!(resource instanceof PlanResource) || !PlatformUI.isWorkbenchRunning()) {
      return askSirius.getAsBoolean();
    }
    Display display = PlatformUI.getWorkbench().getDisplay();
    if (display.syncCall(() -> links.containsKey(resource) && links.get(resource).adoptSave())) {
      return false;
    }
    boolean agrees = askSirius.getAsBoolean();
    if (agrees) {
      display.syncExec(() -> Optional.ofNullable(links.get(resource)).ifPresent(TextLink::revert));
    }
    return agrees;
  }
}
