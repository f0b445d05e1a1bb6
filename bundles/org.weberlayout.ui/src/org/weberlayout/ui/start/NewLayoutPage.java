package org.weberlayout.ui.start;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Group;
import org.eclipse.ui.dialogs.WizardNewFileCreationPage;
import org.weberlayout.ui.model.LayoutFiles;

/** Asks for the new file's folder, name and kind of problem. */
final class NewLayoutPage extends WizardNewFileCreationPage {
  private Starter starter = Starter.ONE_LINE;

  NewLayoutPage(IStructuredSelection selection) {
    super("file", selection);
    setTitle("Layout");
    setDescription("Create a small problem to change into your own.");
    setFileExtension(LayoutFiles.EXTENSION);
  }

  @Override
  public void createControl(Composite parent) {
    super.createControl(parent);
    IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();
    if (getContainerFullPath() == null) {
      Arrays.stream(root.getProjects())
          .filter(IProject::isOpen)
          .findFirst()
          .ifPresent(project -> setContainerFullPath(project.getFullPath()));
    }
    IPath folder = getContainerFullPath();
    if (folder == null) {
      setMessage("A layout lives in a project. Make one first: File > New > Project.", WARNING);
      return;
    }
    String ending = "." + LayoutFiles.EXTENSION;
    setFileName(
        FreeNames.first("shop", name -> root.exists(folder.append(name + ending))) + ending);
  }

  /** Takes the place of the controls for linked files, which make no sense here. */
  @Override
  protected void createAdvancedControls(Composite parent) {
    Group kinds = new Group(parent, SWT.NONE);
    kinds.setText("What is to be placed");
    GridDataFactory.fillDefaults().grab(true, false).applyTo(kinds);
    GridLayoutFactory.swtDefaults().applyTo(kinds);
    for (Starter kind : Starter.values()) {
      Button choice = new Button(kinds, SWT.RADIO);
      choice.setText(kind.label());
      choice.setSelection(kind == starter);
      choice.addListener(SWT.Selection, event -> starter = choice.getSelection() ? kind : starter);
    }
  }

  @Override
  protected IStatus validateLinkedResource() {
    return Status.OK_STATUS;
  }

  @Override
  protected void createLinkTarget() {}

  @Override
  protected InputStream getInitialContents() {
    String name = IPath.forPosix(getFileName()).removeFileExtension().lastSegment();
    return new ByteArrayInputStream(starter.text(name).getBytes(StandardCharsets.UTF_8));
  }
}
