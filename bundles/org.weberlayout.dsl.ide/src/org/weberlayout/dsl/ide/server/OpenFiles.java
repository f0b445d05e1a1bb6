package org.weberlayout.dsl.ide.server;

import java.util.Set;
import org.eclipse.emf.common.util.URI;
import org.eclipse.xtext.workspace.IProjectConfig;
import org.eclipse.xtext.workspace.ISourceFolder;
import org.eclipse.xtext.workspace.IWorkspaceConfig;

/**
 * A workspace of one project that takes in any file and searches no folder. A layout file refers to
 * no other, so it is served wherever it lies, and only once it is opened.
 */
final class OpenFiles implements IWorkspaceConfig, IProjectConfig, ISourceFolder {
  @Override
  public Set<? extends IProjectConfig> getProjects() {
    return Set.of(this);
  }

  @Override
  public IProjectConfig findProjectContaining(URI member) {
    return this;
  }

  @Override
  public IProjectConfig findProjectByName(String name) {
    return this;
  }

  @Override
  public String getName() {
    return "layouts";
  }

  @Override
  public URI getPath() {
    return URI.createURI("file:///");
  }

  @Override
  public Set<? extends ISourceFolder> getSourceFolders() {
    return Set.of();
  }

  @Override
  public ISourceFolder findSourceFolderContaining(URI member) {
    return this;
  }

  @Override
  public IWorkspaceConfig getWorkspaceConfig() {
    return this;
  }
}
