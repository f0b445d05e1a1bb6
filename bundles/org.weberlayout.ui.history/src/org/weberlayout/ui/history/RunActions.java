package org.weberlayout.ui.history;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IWorkbenchPartSite;
import org.weberlayout.core.io.SafeFiles;
import org.weberlayout.core.text.Words;
import org.weberlayout.dsl.edit.EditRefusedException;
import org.weberlayout.exchange.table.TableFormat;
import org.weberlayout.history.PastRun;
import org.weberlayout.history.Run;
import org.weberlayout.history.Statistics;
import org.weberlayout.ui.model.LayoutEditors;
import org.weberlayout.ui.model.OpenLayout;
import org.weberlayout.ui.notice.Notice;
import org.weberlayout.ui.notice.Notice.Tone;
import org.weberlayout.ui.notice.Notices;

/** What a person can do with past runs. */
final class RunActions {
  private final IWorkbenchPartSite site;

  RunActions(IWorkbenchPartSite site) {
    this.site = site;
  }

  /** Into the run's own file, as an edit that can be undone. */
  void restorePlacement(Run run) {
    HistoryJobs.run(history -> history.load(run.id()), this::place, this::complain);
  }

  void restoreProblem(Run run) {
    askForFile("Restore Problem", "run-" + run.id() + ".layout", "*.layout")
        .ifPresent(
            file ->
                HistoryJobs.run(
                    history -> history.load(run.id()),
                    past -> saveAndOpen(past, file),
                    this::complain));
  }

  void delete(List<Run> runs) {
    String question = "Delete " + Words.count(runs.size(), "run") + " for good?";
    if (MessageDialog.openConfirm(site.getShell(), "Delete Runs", question)) {
      HistoryJobs.change(
          history -> history.delete(runs.stream().map(Run::id).toList()), this::complain);
    }
  }

  void export(List<Run> runs) {
    askForFile("Export Statistics", "runs.xlsx", "*.xlsx", "*.csv")
        .ifPresent(file -> export(runs, file));
  }

  private void export(List<Run> runs, Path file) {
    TableFormat.of(file)
        .ifPresentOrElse(
            format -> save(file, format.write(Statistics.tables(runs))),
            () -> complain("the name must end in .xlsx or .csv"));
  }

  private void place(PastRun past) {
    Path file = Path.of(past.run().file());
    if (!file.toFile().isFile()) {
      complain("the file " + file + " is gone; Restore Problem writes it anew");
      return;
    }
    try {
      OpenLayout layout = LayoutEditors.open(site.getPage(), file);
      layout.edit(past::placeInto);
      Notices.post(
          layout,
          Notice.of(Tone.PLAIN, "The placement of run " + past.run().id() + " is restored."));
    } catch (CoreException | EditRefusedException failure) {
      complain(failure.getMessage());
    }
  }

  private void saveAndOpen(PastRun past, Path file) {
    try {
      if (save(file, past.solvedText().getBytes(StandardCharsets.UTF_8))) {
        LayoutEditors.open(site.getPage(), file);
      }
    } catch (CoreException | EditRefusedException failure) {
      complain(failure.getMessage());
    }
  }

  private boolean save(Path file, byte[] content) {
    try {
      SafeFiles.write(file, content);
      return true;
    } catch (IOException failure) {
      complain("cannot write " + file + ": " + SafeFiles.describe(failure));
      return false;
    }
  }

  private Optional<Path> askForFile(String title, String name, String... patterns) {
    FileDialog dialog = new FileDialog(site.getShell(), SWT.SAVE);
    dialog.setText(title);
    dialog.setFileName(name);
    dialog.setFilterExtensions(patterns);
    dialog.setOverwrite(true);
    return Optional.ofNullable(dialog.open()).map(Path::of);
  }

  private void complain(String message) {
    MessageDialog.openError(site.getShell(), "Runs", Notice.sentence(message));
  }
}
