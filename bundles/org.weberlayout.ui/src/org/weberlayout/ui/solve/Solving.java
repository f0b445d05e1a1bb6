package org.weberlayout.ui.solve;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.statushandlers.StatusManager;
import org.weberlayout.solver.control.Options;
import org.weberlayout.solver.control.Progress;
import org.weberlayout.ui.model.LayoutEditors;
import org.weberlayout.ui.model.LayoutFiles;
import org.weberlayout.ui.model.OpenLayout;
import org.weberlayout.ui.model.Ui;
import org.weberlayout.ui.notice.Notice;
import org.weberlayout.ui.notice.Notice.Choice;
import org.weberlayout.ui.notice.Notice.Tone;
import org.weberlayout.ui.notice.Notices;

/** Starts and stops solves, one at a time for each layout. UI thread only. */
public final class Solving {
  public static final String REPLANNING_VIEW = Ui.BUNDLE + ".plan.replanning";

  private static final Map<OpenLayout, Solve> RUNNING = new HashMap<>();
  private static final ListenerList<SolveListener> LISTENERS = new ListenerList<>();
  private static boolean extensionsRead;

  private Solving() {}

  /** Solves with the file's launch configuration, or with the defaults if it has none. */
  public static void start(OpenLayout layout) {
    startAsConfigured(layout, Optional.empty());
  }

  /** Starts from the text's placement. Does nothing while this layout is being solved. */
  public static void start(OpenLayout layout, Options options, OptionalInt maxMoves) {
    start(new Solve(layout, options, maxMoves, Optional.empty(), new Broadcast()));
  }

  /** Runs with the settings that Solve would use, and shows the view that takes the answer. */
  public static void analyse(OpenLayout layout, Analysis analysis) {
    if (PlatformUI.getWorkbench().getViewRegistry().find(REPLANNING_VIEW) != null) {
      try {
        PlatformUI.getWorkbench()
            .getActiveWorkbenchWindow()
            .getActivePage()
            .showView(REPLANNING_VIEW, null, IWorkbenchPage.VIEW_VISIBLE);
      } catch (CoreException e) {
        StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
      }
    }
    // A view that has just been opened finds its editor in the next turn of the event loop.
    Ui.later(() -> startAsConfigured(layout, Optional.of(analysis)));
  }

  /** The file's shared text. Its editor is opened if nothing holds it, to take the result. */
  public static Optional<OpenLayout> opened(IFile file) {
    Optional<OpenLayout> open = LayoutFiles.ifOpen(file);
    try {
      return open.isPresent()
          ? open
          : Optional.of(
              LayoutEditors.open(
                  PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(), file));
    } catch (CoreException e) {
      StatusManager.getManager().handle(e.getStatus(), StatusManager.SHOW);
      return Optional.empty();
    }
  }

  public static Optional<Solve> running(OpenLayout layout) {
    return Optional.ofNullable(RUNNING.get(layout));
  }

  public static List<Solve> running() {
    return List.copyOf(RUNNING.values());
  }

  public static void addListener(SolveListener listener) {
    LISTENERS.add(listener);
  }

  public static void removeListener(SolveListener listener) {
    LISTENERS.remove(listener);
  }

  static Choice explaining(OpenLayout layout) {
    return new Choice("Explain", () -> analyse(layout, Analysis.EXPLANATION));
  }

  private static void startAsConfigured(OpenLayout layout, Optional<Analysis> analysis) {
    try {
      Optional<IFile> file = layout.file();
      Optional<ILaunchConfiguration> launch =
          file.isPresent() ? Launches.find(file.get()) : Optional.empty();
      Options options = launch.isPresent() ? Launches.options(launch.get()) : Options.defaults();
      OptionalInt maxMoves =
          launch.isPresent() ? Launches.maxMoves(launch.get()) : OptionalInt.empty();
      start(new Solve(layout, options, maxMoves, analysis, new Broadcast()));
    } catch (CoreException e) {
      Notices.post(layout, Notice.of(Tone.ERROR, "Not solved: " + e.getStatus().getMessage()));
    }
  }

  private static void start(Solve solve) {
    if (RUNNING.putIfAbsent(solve.layout(), solve) == null) {
      readExtensions();
      solve.start();
    }
  }

  private static void readExtensions() {
    if (!extensionsRead) {
      extensionsRead = true;
      for (IConfigurationElement element :
          Platform.getExtensionRegistry()
              .getConfigurationElementsFor(Ui.BUNDLE, "solveListeners")) {
        SafeRunner.run(
            () -> addListener((SolveListener) element.createExecutableExtension("class")));
      }
    }
  }

  private static final class Broadcast implements SolveListener {
    @Override
    public void started(Solve solve) {
      tell(listener -> listener.started(solve));
    }

    @Override
    public void progressed(Solve solve, Progress progress) {
      tell(listener -> listener.progressed(solve, progress));
    }

    @Override
    public void ended(Solve solve) {
      RUNNING.remove(solve.layout());
      tell(listener -> listener.ended(solve));
    }

    private static void tell(Consumer<SolveListener> news) {
      LISTENERS.forEach(listener -> SafeRunner.run(() -> news.accept(listener)));
    }
  }
}
