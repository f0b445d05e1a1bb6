package org.weberlayout.sirius.session;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.IExecutableExtensionFactory;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.jface.viewers.StructuredViewer;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.weberlayout.sirius.adapter.Sirius;
import org.weberlayout.sirius.adapter.SiriusSession;
import org.weberlayout.sirius.model.PlanResource;
import org.weberlayout.ui.model.Ui;

/**
 * Prepares each Sirius session before it loads its models. Everywhere else in Eclipse, a {@code
 * .layout} file loads as the language's own model; in a session it loads as a plan, which is what
 * stored diagrams refer to.
 */
public final class SessionSetup implements IExecutableExtensionFactory {
  private static final String EXTENSION = "layout";

  @Override
  public Object create() {
    return Sirius.sessionListener(SessionSetup::prepare);
  }

  /** Also for a file whose extension is in capitals. */
  static void loadAsPlans(ResourceSet resources, String extension) {
    Resource.Factory plans = PlanResource::new;
    resources.getResourceFactoryRegistry().getExtensionToFactoryMap().put(extension, plans);
  }

  private static void prepare(SiriusSession session) {
    ResourceSet resources = session.resourceSet();
    loadAsPlans(resources, EXTENSION);
    loadAsPlans(resources, EXTENSION.toUpperCase(Locale.ROOT));
    // Migrating the .aird file of an older Sirius may have loaded its models already.
    for (Resource early : List.copyOf(resources.getResources())) {
      if (EXTENSION.equals(early.getURI().fileExtension()) && !(early instanceof PlanResource)) {
        early.unload();
        resources.getResources().remove(early);
      }
    }
    session.addTrigger(new PlanTrigger(session));
    URI aird = session.uri();
    if (aird.isPlatformResource()) {
      session.onStateChange(() -> Ui.later(() -> relabel(Diagrams.fileOf(aird))));
    }
  }

  /** Sirius marks an unsaved session with a star in the Project Explorer, and leaves it there. */
  private static void relabel(IFile aird) {
    for (IWorkbenchWindow window : PlatformUI.getWorkbench().getWorkbenchWindows()) {
      Optional.ofNullable(window.getActivePage())
          .map(page -> page.findViewReference(IPageLayout.ID_PROJECT_EXPLORER))
          .map(reference -> reference.getView(false))
          .map(view -> view.getSite().getSelectionProvider())
          .filter(StructuredViewer.class::isInstance)
          .map(StructuredViewer.class::cast)
          .ifPresent(tree -> tree.update(new Object[] {aird, aird.getProject()}, null));
    }
  }
}
