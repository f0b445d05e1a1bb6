package org.weberlayout.ui.start;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IProjectDescription;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.Status;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.weberlayout.ui.model.LayoutFiles;

/** The example files that the build packs into this bundle. */
final class Examples {
  static final String PROJECT = "Examples";

  private static final String FIRST = "sewing-shop.layout";

  private Examples() {}

  /**
   * Makes the project, and returns the example to read first. A file that the folder has already is
   * kept.
   *
   * @param location null for the default
   */
  static IFile createIn(IProject project, URI location) throws CoreException {
    IProjectDescription description =
        project.getWorkspace().newProjectDescription(project.getName());
    description.setLocationURI(location);
    project.create(description, null);
    project.open(null);
    project.setDefaultCharset(StandardCharsets.UTF_8.name(), null);
    Bundle bundle = FrameworkUtil.getBundle(Examples.class);
    for (URL example :
        Collections.list(bundle.findEntries("examples", "*." + LayoutFiles.EXTENSION, false))) {
      IFile file = project.getFile(IPath.forPosix(example.getPath()).lastSegment());
      if (!file.exists()) {
        try (InputStream contents = example.openStream()) {
          file.create(contents, false, null);
        } catch (IOException e) {
          throw new CoreException(Status.error(file.getName() + " cannot be copied.", e));
        }
      }
    }
    return project.getFile(FIRST);
  }
}
