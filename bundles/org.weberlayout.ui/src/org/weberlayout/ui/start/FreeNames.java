package org.weberlayout.ui.start;

import java.util.function.Predicate;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;

/** Names for the wizards to suggest. */
final class FreeNames {
  private FreeNames() {}

  static String project(String wanted) {
    IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
    return first(wanted, name -> root.getProject(name).exists());
  }

  /** The wanted name, with a number after it if it is taken. */
  static String first(String wanted, Predicate<String> taken) {
    String name = wanted;
    for (int number = 2; taken.test(name); number++) {
      name = wanted + number;
    }
    return name;
  }
}
