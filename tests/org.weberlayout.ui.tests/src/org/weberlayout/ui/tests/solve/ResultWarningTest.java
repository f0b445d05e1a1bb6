package org.weberlayout.ui.tests.solve;

import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.weberlayout.ui.solve.Solving;
import org.weberlayout.ui.tests.support.CleanWorkbench;
import org.weberlayout.ui.tests.support.Editing;
import org.weberlayout.ui.tests.support.Workbench;

@ExtendWith(CleanWorkbench.class)
class ResultWarningTest {
  @Test
  void aCollisionInTheResultIsToldWithIt() {
    ITextEditor editor =
        Workbench.open(
            "pottery.layout",
            """
            layout Pottery
            line North length 10
            line South length 10 at y 1.5
            object Kiln length 2 width 2
            object Dryer length 2 width 2
            link Kiln -- Dryer weight 10
            """);
    Workbench.run("org.weberlayout.ui.solve");
    Workbench.waitUntil("the solve has ended", () -> Solving.running().isEmpty());
    String notice = Editing.notice(editor);
    assertTrue(notice.matches("Optimal: cost 15, .* Warning: .* collide.*"), notice);
  }
}
