package org.weberlayout.sirius.adapter;

import static org.weberlayout.sirius.adapter.Reflection.call;
import static org.weberlayout.sirius.adapter.Reflection.constant;
import static org.weberlayout.sirius.adapter.Reflection.create;
import static org.weberlayout.sirius.adapter.Reflection.implement;
import static org.weberlayout.sirius.adapter.Sirius.API;

import java.lang.reflect.Proxy;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.common.command.CommandStack;
import org.eclipse.emf.common.command.CommandStackListener;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.weberlayout.sirius.model.Elements;

/** A Sirius session: an .aird file, its models and their undo history. */
public record SiriusSession(Object session) {
  private static final String UI = "org.eclipse.sirius.ui.business.api.";

  /** Behind all of Sirius's own triggers. */
  private static final int TRIGGER_PRIORITY = 100;

  /** Has a say in a transaction before it ends. It may cancel it, by throwing. */
  public interface Trigger {
    /** Called again for what the triggers changed, until nothing changes. */
    Optional<Runnable> aboutToCommit(List<Notification> changes, boolean isFirstRound);
  }

  /** What becomes of a resource whose file has changed on disk, or is gone. */
  public enum Reaction {
    NONE,
    RELOAD,
    REMOVE,
    CLOSE_SESSION
  }

  /** Decides on that reaction. Sirius's own decision may involve a question to the user. */
  public interface ReloadAdvice {
    Reaction decide(Resource resource, boolean isGone, Supplier<Reaction> askSirius);
  }

  public ResourceSet resourceSet() {
    return domain().getResourceSet();
  }

  /** Runs the change as one undoable step. */
  public void execute(String label, Runnable change) {
    domain().getCommandStack().execute(command(label, change));
  }

  public void addTrigger(Trigger trigger) {
    Object[] last = {null};
    Function<Object[], Object> aboutToCommit =
        arguments -> {
          List<Notification> changes =
              ((Collection<?>) arguments[0]).stream().map(Notification.class::cast).toList();
          Object transaction = rootTransaction();
          Optional<Runnable> reaction = trigger.aboutToCommit(changes, transaction != last[0]);
          last[0] = transaction;
          Command command = reaction.map(change -> command("Update Plan", change)).orElse(null);
          return call(
              Reflection.type("org.eclipse.sirius.ext.base.Options"), "fromNullable", command);
        };
    call(
        call(session, "getEventBroker"),
        "addLocalTrigger",
        constant("org.eclipse.emf.transaction.NotificationFilter", "NOT_TOUCH"),
        implement(
            API + "session.ModelChangeTrigger",
            Map.of(
                "priority", none -> TRIGGER_PRIORITY, "localChangesAboutToCommit", aboutToCommit)));
  }

  /** May be called again and again, since Sirius's editors put their own policy back. */
  public void adviseReloading(ReloadAdvice advice) {
    Object standard = call(session, "getReloadingPolicy");
    if (Proxy.isProxyClass(standard.getClass())) {
      return;
    }
    Function<Object[], Object> actions =
        arguments -> {
          String status = arguments[2].toString();
          if (!status.startsWith("CONFLICTING") && !status.endsWith("DELETED")) {
            return call(standard, "getActions", arguments);
          }
          Supplier<Reaction> ask =
              () ->
                  ((List<?>) call(standard, "getActions", arguments))
                      .stream()
                          .map(action -> Reaction.valueOf(action.toString()))
                          .findFirst()
                          .orElse(Reaction.NONE);
          Reaction reaction =
              advice.decide((Resource) arguments[1], status.endsWith("DELETED"), ask);
          return reaction == Reaction.NONE
              ? List.of()
              : List.of(constant(API + "session.ReloadingPolicy$Action", reaction.name()));
        };
    call(
        session,
        "setReloadingPolicy",
        implement(API + "session.ReloadingPolicy", Map.of("getActions", actions)));
  }

  public boolean isDirty() {
    return "DIRTY".equals(call(session, "getStatus").toString());
  }

  public boolean isOpen() {
    return (Boolean) call(session, "isOpen");
  }

  /** Of the .aird file. */
  public URI uri() {
    return ((Resource) call(session, "getSessionResource")).getURI();
  }

  /** Saves nothing. */
  public void close() {
    call(session, "close", new NullProgressMonitor());
  }

  public void forgetUndo() {
    if (isOpen()) {
      domain().getCommandStack().flush();
    }
  }

  public void save() {
    call(session, "save", new NullProgressMonitor());
  }

  public Optional<Resource> model(URI uri) {
    return ((Collection<?>) call(session, "getSemanticResources"))
        .stream().map(Resource.class::cast).filter(each -> each.getURI().equals(uri)).findFirst();
  }

  public void addModel(URI uri) {
    execute(
        "Add Model", () -> call(session, "addSemanticResource", uri, new NullProgressMonitor()));
  }

  /** The model's representation of that kind; it and the viewpoint are added if need be. */
  public EObject representation(String viewpointName, String kind, EObject root, String title) {
    if (viewpoint(viewpointName).isEmpty()) {
      call(create(UI + "session.UserSession", session), "selectViewpoint", viewpointName);
    }
    Object description =
        named(call(viewpoint(viewpointName).orElseThrow(), "getOwnedRepresentations"), kind)
            .orElseThrow();
    for (Object each : (Collection<?>) call(dialects(), "getRepresentations", root, session)) {
      if (call(dialects(), "getDescription", each) == description) {
        return (EObject) each;
      }
    }
    Object creation =
        create(
            API + "dialect.command.CreateRepresentationCommand",
            session,
            description,
            root,
            title,
            new NullProgressMonitor());
    domain().getCommandStack().execute((Command) creation);
    return (EObject) call(creation, "getCreatedRepresentation");
  }

  /**
   * Sirius saves a session without editors in the background, and a diagram that is added during
   * such a save never hears of its own changes. This holds those saves back, or allows them again.
   */
  public void holdSaves(boolean hold) {
    Object uiSession = call(uiSessions(), "getOrCreateUISession", session);
    call(uiSession, "open");
    String event =
        hold
            ? "REPRESENTATION_ABOUT_TO_BE_CREATED_BEFORE_OPENING"
            : "REPRESENTATION_CREATED_BEFORE_OPENING";
    call(uiSession, "notify", constant(UI + "session.EditingSessionEvent", event));
  }

  public void openEditor(EObject representation) {
    call(
        constant(UI + "dialect.DialectUIManager", "INSTANCE"),
        "openEditor",
        session,
        representation,
        new NullProgressMonitor());
  }

  public List<SiriusEditor> editors() {
    Object uiSession = call(uiSessions(), "getUISession", session);
    Collection<?> editors =
        uiSession == null ? List.of() : (Collection<?>) call(uiSession, "getEditors");
    return editors.stream().map(SiriusEditor::of).flatMap(Optional::stream).toList();
  }

  /** The diagrams and tables that have an editor. */
  public List<EObject> openRepresentations() {
    return editors().stream().map(SiriusEditor::representation).flatMap(Optional::stream).toList();
  }

  /** Does what Sirius does by itself unless the user has turned that off. */
  public void refreshIfManual(EObject representation) {
    if (!(Boolean) call(call(session, "getSiriusPreferences"), "isAutoRefresh")) {
      refresh(representation);
    }
  }

  /** Turns the diagram's one optional layer on or off. */
  public void toggleLayer(EObject diagram) {
    Object toggle =
        create(
            "org.eclipse.sirius.diagram.tools.api.command.ChangeLayerActivationCommand",
            domain(),
            diagram,
            optionalLayer(diagram),
            new NullProgressMonitor());
    domain().getCommandStack().execute((Command) toggle);
  }

  public static boolean showsLayer(EObject diagram) {
    return Elements.children(diagram, "activatedLayers").contains(optionalLayer(diagram));
  }

  /** Hears of every command, undo and redo. Returns what stops that. */
  public Runnable onChange(Runnable listener) {
    CommandStack stack = domain().getCommandStack();
    CommandStackListener relay = event -> listener.run();
    stack.addCommandStackListener(relay);
    return () -> stack.removeCommandStackListener(relay);
  }

  /** Hears, on any thread, that the session has become unsaved or saved, or has closed. */
  public void onStateChange(Runnable listener) {
    Function<Object[], Object> relay =
        arguments -> {
          listener.run();
          return null;
        };
    String contract = Sirius.API + "session.SessionListener";
    call(session, "addListener", Reflection.implement(contract, Map.of("notify", relay)));
  }

  private static EObject optionalLayer(EObject diagram) {
    return Elements.children(Elements.child(diagram, "description"), "additionalLayers").get(0);
  }

  private static void refresh(EObject representation) {
    call(dialects(), "refresh", representation, new NullProgressMonitor());
  }

  private Optional<?> viewpoint(String name) {
    return named(call(session, "getSelectedViewpoints", false), name);
  }

  private static Optional<?> named(Object collection, String name) {
    return ((Collection<?>) collection)
        .stream().filter(each -> name.equals(call(each, "getName"))).findFirst();
  }

  /** A command that records what the change does, and so can undo it. */
  private Command command(String label, Runnable change) {
    Function<Object[], Object> execute =
        none -> {
          try {
            change.run();
          } catch (OperationCanceledException refused) {
            throw refused;
          } catch (RuntimeException failure) {
            // The transaction is rolled back, but would not say why.
            ILog.get().error(label + " failed", failure);
            throw failure;
          }
          return null;
        };
    Object task =
        implement(
            API + "helper.task.ICommandTask",
            Map.of(
                "execute",
                execute,
                "getLabel",
                none -> label,
                "canExecute",
                none -> true,
                "executeMyselfChildrenTasks",
                none -> true,
                "getChildrenTasks",
                none -> List.of()));
    Object command = create("org.eclipse.sirius.tools.api.command.SiriusCommand", domain(), label);
    @SuppressWarnings("unchecked")
    List<Object> tasks = (List<Object>) call(command, "getTasks");
    tasks.add(task);
    return (Command) command;
  }

  private Object rootTransaction() {
    return call(call(domain(), "getActiveTransaction"), "getRoot");
  }

  private EditingDomain domain() {
    return (EditingDomain) call(session, "getTransactionalEditingDomain");
  }

  private static Object dialects() {
    return constant(API + "dialect.DialectManager", "INSTANCE");
  }

  private static Object uiSessions() {
    return constant(UI + "session.SessionUIManager", "INSTANCE");
  }
}
