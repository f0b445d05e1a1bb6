package org.weberlayout.ui.tests.support;

import static org.junit.jupiter.api.Assertions.fail;

import java.nio.charset.StandardCharsets;
import java.time.Duration;
import java.util.function.BooleanSupplier;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.weberlayout.ui.model.OpenLayout;

/** What tests do in the running workbench, on its UI thread. */
public final class Workbench {
  /** Only ends a test that hangs; no test measures time. */
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  private static final int POLL_MILLIS = 10;

  private Workbench() {}

  public static IWorkbenchPage page() {
    return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
  }

  public static IProject project() {
    return ResourcesPlugin.getWorkspace().getRoot().getProject("test");
  }

  /** Creates the file, or replaces its contents. */
  public static IFile file(String name, String text) {
    return file(name, text.getBytes(StandardCharsets.UTF_8));
  }

  public static IFile file(String name, byte[] bytes) {
    IFile file = project().getFile(name);
    try {
      file.write(bytes, true, false, false, null);
      return file;
    } catch (CoreException e) {
      return fail(e);
    }
  }

  public static ITextEditor open(String name, String text) {
    return open(file(name, text));
  }

  /** Opens the file as a double click does, and waits for its first parse. */
  public static ITextEditor open(IFile file) {
    try {
      ITextEditor editor = (ITextEditor) IDE.openEditor(page(), file);
      awaitParse(editor);
      return editor;
    } catch (CoreException e) {
      return fail(e);
    }
  }

  public static OpenLayout layout(ITextEditor editor) {
    return editor.getAdapter(OpenLayout.class);
  }

  public static String text(ITextEditor editor) {
    return layout(editor).document().get();
  }

  public static void awaitParse(ITextEditor editor) {
    waitUntil("the text is parsed", () -> layout(editor).upToDate().isPresent());
    dispatch();
  }

  public static IViewPart showView(String id) {
    try {
      IViewPart view = page().showView(id);
      dispatch();
      return view;
    } catch (CoreException e) {
      return fail(e);
    }
  }

  /** Runs a command as its key or menu item does. */
  public static void run(String commandId) {
    try {
      page()
          .getActivePart()
          .getSite()
          .getService(IHandlerService.class)
          .executeCommand(commandId, null);
    } catch (CommandException e) {
      fail(e);
    }
  }

  public static void undo(ITextEditor editor) {
    editor.getAdapter(ITextOperationTarget.class).doOperation(ITextOperationTarget.UNDO);
  }

  /** Keeps the workbench running until the condition holds. */
  public static void waitUntil(String what, BooleanSupplier condition) {
    Display display = Display.getCurrent();
    long deadline = System.nanoTime() + PATIENCE.toNanos();
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() > deadline) {
        fail("Waited in vain until " + what);
      }
      if (!display.readAndDispatch()) {
        display.timerExec(POLL_MILLIS, () -> {});
        display.sleep();
      }
    }
  }

  /** Handles the events that are waiting. */
  public static void dispatch() {
    boolean more = true;
    while (more) {
      more = Display.getCurrent().readAndDispatch();
    }
  }
}
