package org.weberlayout.sirius.editor;

import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.weberlayout.ui.model.Ui;
import org.weberlayout.ui.solve.Solving;

/** Leaves most of the window to the diagram, with the files and the properties on its left. */
public final class DiagramPerspective implements IPerspectiveFactory {
  private static final String ID = "org.weberlayout.sirius.perspective";
  private static final String TEXT_ID = Ui.BUNDLE + ".perspective";

  @Override
  public void createInitialLayout(IPageLayout layout) {
    IFolderLayout files =
        layout.createFolder("files", IPageLayout.LEFT, 0.28f, layout.getEditorArea());
    files.addView(IPageLayout.ID_PROJECT_EXPLORER);
    // A step of the Re-planning view is previewed there, so the two must not cover each other.
    files.addPlaceholder(Ui.BUNDLE + ".plan.view");
    IFolderLayout details = layout.createFolder("details", IPageLayout.BOTTOM, 0.4f, "files");
    details.addView(IPageLayout.ID_PROP_SHEET);
    details.addView(IPageLayout.ID_PROBLEM_VIEW);
    details.addView(IPageLayout.ID_OUTLINE);
    details.addPlaceholder(Solving.REPLANNING_VIEW);
    layout.addNewWizardShortcut(Ui.BUNDLE + ".newLayout");
  }

  /** Only our own perspective is left for it; any other gains the Properties view. */
  public static void enter(IWorkbenchPage page) throws PartInitException {
    change(page, TEXT_ID, ID);
    page.showView(IPageLayout.ID_PROP_SHEET, null, IWorkbenchPage.VIEW_VISIBLE);
  }

  public static void leave(IWorkbenchPage page) {
    change(page, ID, TEXT_ID);
  }

  private static void change(IWorkbenchPage page, String from, String to) {
    if (page.getPerspective() != null && from.equals(page.getPerspective().getId())) {
      page.setPerspective(
          PlatformUI.getWorkbench().getPerspectiveRegistry().findPerspectiveWithId(to));
    }
  }
}
