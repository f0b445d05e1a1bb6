package org.weberlayout.ui.history;

import java.nio.file.Path;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.notifications.NotificationPopup;
import org.eclipse.swt.widgets.Display;
import org.weberlayout.core.model.Result;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.ui.notice.Notice;
import org.weberlayout.ui.solve.Solve;
import org.weberlayout.ui.solve.SolveListener;

/** Records every solve of the workbench. */
public final class Recorder implements SolveListener {
  @Override
  public void ended(Solve solve) {
    solve.result().ifPresent(result -> record(solve, result));
  }

  private static void record(Solve solve, Result result) {
    LayoutDocument input = solve.input();
    String file =
        solve.layout().isConnected() ? solve.layout().path().map(Path::toString).orElse("") : "";
    String options =
        solve.options()
            + (solve.maxMoves().isPresent() ? " --max-moves " + solve.maxMoves().getAsInt() : "");
    HistoryJobs.change(history -> history.record(file, input, options, result), Recorder::warn);
  }

  /** Not above the text, where it would replace the result. */
  private static void warn(String message) {
    NotificationPopup.forDisplay(Display.getCurrent())
        .title("The run was not recorded", true)
        .text(LegacyActionTools.escapeMnemonics(Notice.sentence(message)))
        .open();
  }
}
