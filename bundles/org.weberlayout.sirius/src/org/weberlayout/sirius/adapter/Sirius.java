package org.weberlayout.sirius.adapter;

import static org.weberlayout.sirius.adapter.Reflection.call;
import static org.weberlayout.sirius.adapter.Reflection.constant;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IWorkbenchPage;
import org.weberlayout.sirius.model.Elements;

/** Sirius's registries. */
public final class Sirius {
  static final String API = "org.eclipse.sirius.business.api.";

  private Sirius() {}

  /** Registers the viewpoints of an .odesign, and returns what takes them out again. */
  public static Runnable register(String path) {
    Object registry =
        call(Reflection.type(API + "componentization.ViewpointRegistry"), "getInstance");
    Collection<?> viewpoints = (Collection<?>) call(registry, "registerFromPlugin", path);
    return () -> viewpoints.forEach(viewpoint -> call(registry, "disposeFromPlugin", viewpoint));
  }

  /** A listener for Sirius's session manager, which hands over each session as it opens. */
  public static Object sessionListener(Consumer<SiriusSession> visitor) {
    Function<Object[], Object> added =
        arguments -> {
          visitor.accept(new SiriusSession(arguments[0]));
          return null;
        };
    return Reflection.implement(
        API + "session.SessionManagerListener", Map.of("notifyAddSession", added));
  }

  public static List<SiriusSession> sessions() {
    return ((Collection<?>) call(manager(), "getSessions"))
        .stream().map(SiriusSession::new).toList();
  }

  /** Opens the session of an .aird file, which is created if it is not there. */
  public static SiriusSession open(URI aird) {
    Object session = call(manager(), "getSession", aird, new NullProgressMonitor());
    if (!(Boolean) call(session, "isOpen")) {
      call(session, "open", new NullProgressMonitor());
    }
    return new SiriusSession(session);
  }

  /** What has changed the bounds of nodes. */
  public enum Mover {
    MOUSE,
    KEYS,
    /** An automatic layout, or anything else that the user did not aim at these nodes. */
    SIRIUS
  }

  /** All change bounds by the very same requests, so only the caller tells them apart. */
  public static Mover mover() {
    Set<String> calls =
        StackWalker.getInstance()
            .walk(
                frames ->
                    frames
                        .filter(
                            frame ->
                                "org.eclipse.gef.tools.AbstractTool".equals(frame.getClassName()))
                        .map(StackWalker.StackFrame::getMethodName)
                        .collect(Collectors.toSet()));
    if (!calls.contains("executeCommand")) {
      return Mover.SIRIUS;
    }
    return calls.contains("mouseUp") ? Mover.MOUSE : Mover.KEYS;
  }

  /** Has the Properties view read its values again, such as after one was refused. */
  public static void refreshProperties(IWorkbenchPage page) {
    try {
      Optional.ofNullable(page.findView(IPageLayout.ID_PROP_SHEET))
          .map(view -> call(view, "getCurrentPage"))
          .filter(sheet -> call(sheet, "getCurrentTab") != null)
          .ifPresent(sheet -> call(sheet, "refresh"));
    } catch (UnsupportedOperationException notTabbed) {
      // Another kind of page, which shows nothing of ours.
    }
  }

  /** Calls off the automatic layout that Sirius plans for the new nodes of a GMF diagram. */
  public static void cancelArrange(EObject diagram) {
    Elements.child(diagram, "element")
        .eAdapters()
        .removeIf(
            adapter -> "NotYetOpenedDiagramAdapter".equals(adapter.getClass().getSimpleName()));
    call(
        constant(
            "org.eclipse.sirius.diagram.ui.business.api.view.SiriusLayoutDataManager", "INSTANCE"),
        "removeLayoutViews",
        diagram);
  }

  private static Object manager() {
    return constant(API + "session.SessionManager", "INSTANCE");
  }
}
