package org.weberlayout.ui.tests.start;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IWorkbenchWizard;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.edit.EditRefusedException;
import org.weberlayout.dsl.edit.Edits;
import org.weberlayout.ui.model.LayoutEditors;
import org.weberlayout.ui.model.OpenLayout;
import org.weberlayout.ui.start.Starter;
import org.weberlayout.ui.start.Startup;
import org.weberlayout.ui.tests.support.CleanWorkbench;
import org.weberlayout.ui.tests.support.Workbench;

@ExtendWith(CleanWorkbench.class)
class GettingStartedTest {
  @ParameterizedTest
  @EnumSource(Starter.class)
  void aNewFileIsFlawlessAndFormatted(Starter starter) throws EditRefusedException {
    LayoutDocument document = LayoutDocument.parse(starter.text("my \"new\" shop"));
    assertEquals(List.of(), document.diagnostics());
    assertTrue(Edits.format(document).isEmpty());
  }

  @Test
  void theFileWizardSuggestsAFreeNameAndOpensTheFile() throws CoreException {
    Workbench.file("shop.layout", "layout Taken");
    OpenLayout opened = finish("org.weberlayout.ui.newLayout");
    assertEquals("shop2.layout", opened.name());
    assertEquals("shop2", opened.current().problem().orElseThrow().name());
  }

  @Test
  void theProjectWizardCopiesTheExamples() throws CoreException {
    OpenLayout opened = finish("org.weberlayout.ui.newExamples");
    assertFalse(opened.current().hasErrors());
    assertTrue(examples().getFile("механический-цех.layout").exists());
  }

  @Test
  void anEmptyWorkspaceIsShownAnExampleOnce() throws CoreException {
    Workbench.project().delete(true, null);
    Startup.welcome(Workbench.page().getWorkbenchWindow());
    assertEquals("sewing-shop.layout", LayoutEditors.target(Workbench.page()).orElseThrow().name());

    Workbench.page().closeAllEditors(false);
    examples().delete(true, null);
    Startup.welcome(Workbench.page().getWorkbenchWindow());
    assertFalse(examples().exists());
  }

  private static IProject examples() {
    return ResourcesPlugin.getWorkspace().getRoot().getProject("Examples");
  }

  private static OpenLayout finish(String id) throws CoreException {
    IWorkbenchWizard wizard =
        PlatformUI.getWorkbench().getNewWizardRegistry().findWizard(id).createWizard();
    wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
    WizardDialog dialog =
        new WizardDialog(Workbench.page().getWorkbenchWindow().getShell(), wizard);
    dialog.create();
    assertTrue(wizard.canFinish());
    assertTrue(wizard.performFinish());
    dialog.close();
    return LayoutEditors.target(Workbench.page()).orElseThrow();
  }
}
