package org.weberlayout.ui.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.math.BigDecimal;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.weberlayout.dsl.layout.LayoutFile;
import org.weberlayout.dsl.layout.ObjectStatement;
import org.weberlayout.ui.tests.support.CleanWorkbench;
import org.weberlayout.ui.tests.support.Shops;
import org.weberlayout.ui.tests.support.Workbench;

@ExtendWith(CleanWorkbench.class)
class EmfModelTest {
  @Test
  void aWorkspaceFileIsLoadedCheckedAndSavedWithNoSetUp() throws IOException, CoreException {
    IFile file = Workbench.file("shop.layout", Shops.SMALL);
    URI uri = URI.createPlatformResourceURI(file.getFullPath().toString(), true);
    Resource resource = new ResourceSetImpl().getResource(uri, true);
    LayoutFile model = (LayoutFile) resource.getContents().get(0);
    ObjectStatement saw = (ObjectStatement) model.getRoutes().get(0).getResolvedStops().get(0);

    saw.setLength(BigDecimal.valueOf(-7));
    assertEquals(Diagnostic.ERROR, Diagnostician.INSTANCE.validate(model).getSeverity());
    saw.setLength(BigDecimal.ONE);
    resource.save(null);
    assertEquals(Shops.SMALL.replace("Saw length 2", "Saw length 1"), file.readString());
    assertEquals(file.getLocalTimeStamp(), resource.getTimeStamp());
  }
}
