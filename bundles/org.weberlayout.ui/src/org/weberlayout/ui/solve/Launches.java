package org.weberlayout.ui.solve;

import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationType;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.weberlayout.solver.control.Options;
import org.weberlayout.ui.model.LayoutEditors;
import org.weberlayout.ui.model.Ui;
import org.weberlayout.ui.notice.Notice;

/** The launch configurations that say how to solve a file. */
public final class Launches {
  private static final String FILE = Ui.BUNDLE + ".file";
  private static final QualifiedName LAST_USED = new QualifiedName(Ui.BUNDLE, "lastLaunch");

  private Launches() {}

  /** The file's configuration; of several, the one that was run last. */
  public static Optional<ILaunchConfiguration> find(IFile file) throws CoreException {
    ILaunchConfiguration found = null;
    for (ILaunchConfiguration candidate : manager().getLaunchConfigurations(type())) {
      if (path(candidate).equals(file.getFullPath().toString())
          && (found == null || candidate.getName().equals(file.getPersistentProperty(LAST_USED)))) {
        found = candidate;
      }
    }
    return Optional.ofNullable(found);
  }

  public static ILaunchConfiguration findOrCreate(IFile file) throws CoreException {
    Optional<ILaunchConfiguration> found = find(file);
    if (found.isPresent()) {
      return found.get();
    }
    String name = file.getFullPath().removeFileExtension().lastSegment();
    ILaunchConfigurationWorkingCopy created =
        type().newInstance(null, manager().generateLaunchConfigurationName(name));
    setPath(created, file.getFullPath().toString());
    return created.doSave();
  }

  public static void markUsed(ILaunchConfiguration configuration) throws CoreException {
    file(configuration).setPersistentProperty(LAST_USED, configuration.getName());
  }

  public static String path(ILaunchConfiguration configuration) throws CoreException {
    return configuration.getAttribute(FILE, "");
  }

  public static void setPath(ILaunchConfigurationWorkingCopy configuration, String path) {
    Optional<IFile> file = layoutAt(path);
    configuration.setAttribute(
        FILE, file.map(found -> found.getFullPath().toString()).orElse(path));
    configuration.setMappedResources(file.map(found -> new IResource[] {found}).orElse(null));
  }

  /** Throws, with a message for the user, if the configuration names no layout. */
  public static IFile file(ILaunchConfiguration configuration) throws CoreException {
    String path = path(configuration);
    String missing =
        path.isBlank()
            ? "Choose the file to solve."
            : "The workspace has no .layout file " + path + ".";
    return layoutAt(path).orElseThrow(() -> new CoreException(Status.error(missing)));
  }

  /** Throws, with a message for the user, if a setting is wrong. */
  public static Options options(ILaunchConfiguration configuration) throws CoreException {
    Options options = Options.defaults();
    try {
      for (Setting setting : Setting.values()) {
        options = setting.applyTo(options, configuration.getAttribute(setting.key(), ""));
      }
    } catch (IllegalArgumentException e) {
      throw new CoreException(Status.error(Notice.sentence(e.getMessage())));
    }
    return options;
  }

  /** Empty where any number of objects may move. {@link #options} has checked the text. */
  public static OptionalInt maxMoves(ILaunchConfiguration configuration) throws CoreException {
    String text = configuration.getAttribute(Setting.MAX_MOVES.key(), "").strip();
    return text.isEmpty() ? OptionalInt.empty() : OptionalInt.of(Integer.parseInt(text));
  }

  private static Optional<IFile> layoutAt(String path) {
    return Optional.ofNullable(ResourcesPlugin.getWorkspace().getRoot().findMember(path))
        .filter(LayoutEditors::isLayout)
        .map(IFile.class::cast);
  }

  private static ILaunchConfigurationType type() {
    return manager().getLaunchConfigurationType(Ui.BUNDLE + ".launch");
  }

  private static ILaunchManager manager() {
    return DebugPlugin.getDefault().getLaunchManager();
  }
}
