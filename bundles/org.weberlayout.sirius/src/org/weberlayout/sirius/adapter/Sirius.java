package org.weberlayout.sirius.adapter;

import static org.weberlayout.sirius.adapter.Reflection.call;
import static org.weberlayout.sirius.adapter.Reflection.constant;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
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

  /** Hands over each session, present or future, and returns what stops that. */
  public static Runnable onEverySession(Consumer<SiriusSession> visitor) {
    Function<Object[], Object> added =
        arguments -> {
          visitor.accept(new SiriusSession(arguments[0]));
          return null;
        };
    Object listener =
        Reflection.implement(
            API + "session.SessionManagerListener", Map.of("notifyAddSession", added));
    call(manager(), "addSessionsListener", listener);
    sessions().forEach(visitor);
    return () -> call(manager(), "removeSessionsListener", listener);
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

  /**
   * Whether the running command comes from a drag with the mouse. Arrange All and Sirius's own
   * layout change bounds by the very same requests, so only the caller tells them apart.
   */
  public static boolean isDragging() {
    return StackWalker.getInstance().walk(frames -> frames.anyMatch(Sirius::isToolCommand));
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

  private static boolean isToolCommand(StackWalker.StackFrame frame) {
    return "org.eclipse.gef.tools.AbstractTool".equals(frame.getClassName())
        && "executeCommand".equals(frame.getMethodName());
  }

  private static Object manager() {
    return constant(API + "session.SessionManager", "INSTANCE");
  }
}
