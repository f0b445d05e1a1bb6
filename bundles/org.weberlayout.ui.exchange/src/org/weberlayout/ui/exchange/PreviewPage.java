package org.weberlayout.ui.exchange;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IWorkbenchPage;
import org.weberlayout.ui.model.LayoutEditors;
import org.weberlayout.ui.model.LayoutFiles;
import org.weberlayout.ui.model.Ui;

/** A page that makes a new {@code .layout} file of its inputs, and shows it as they change. */
abstract class PreviewPage extends WizardPage {
  static final String ENDING = "." + LayoutFiles.EXTENSION;

  private static final int DELAY_MILLIS = 200;
  private static final int SHOWN_LINES = 400;
  private static final int SHOWN_COLUMNS = 300;
  private static final int WIDTH = 760;

  private final Job job =
      Job.createSystem("Preview of a layout", (ICoreRunnable) monitor -> work());
  private Destination destination;
  private Text details;
  private Text preview;

  /** The work for the inputs as they are now; null while they give none. */
  private volatile Supplier<Outcome> wanted;

  /** Null until that work is done. */
  private Outcome outcome;

  PreviewPage(String title, String description) {
    super("layout", title, Ui.icon("wizard"));
    setDescription(description);
    setPageComplete(false);
  }

  abstract void createInputs(Composite parent);

  /** Reads the inputs, and returns the work to do with them in the background. */
  abstract Optional<Supplier<Outcome>> request();

  @Override
  public void createControl(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().applyTo(page);
    createInputs(page);
    new Label(page, SWT.NONE).setText("Preview:");
    preview = new Text(page, SWT.BORDER | SWT.READ_ONLY | SWT.MULTI | SWT.H_SCROLL | SWT.V_SCROLL);
    preview.setFont(JFaceResources.getTextFont());
    GridDataFactory.fillDefaults()
        .grab(true, true)
        .hint(WIDTH, details == null ? 300 : 140)
        .applyTo(preview);
    destination = new Destination(page, this::destinationChanged);
    page.addListener(SWT.Dispose, event -> wanted = null);
    setControl(page);
    inputsChanged();
  }

  /** A box for the outcome's details. */
  void createDetails(Composite parent, String label) {
    new Label(parent, SWT.NONE).setText(label);
    details = new Text(parent, SWT.BORDER | SWT.READ_ONLY | SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
    GridDataFactory.fillDefaults().grab(true, false).hint(WIDTH, 100).applyTo(details);
  }

  Destination destination() {
    return destination;
  }

  void destinationChanged() {
    validate();
  }

  void inputsChanged() {
    outcome = null;
    wanted = request().orElse(null);
    if (wanted == null) {
      show("", List.of());
    } else {
      job.schedule(DELAY_MILLIS);
    }
    validate();
  }

  /** Writes the file and opens it; false if the page now says why not. */
  boolean finish(IWorkbenchPage workbench) {
    validate();
    if (!isPageComplete()) {
      return false;
    }
    Path file = destination.file().orElseThrow();
    try {
      Destination.write(file, outcome.text().orElseThrow().getBytes(StandardCharsets.UTF_8));
      LayoutEditors.open(workbench, file);
      return true;
    } catch (CoreException failure) {
      setErrorMessage(failure.getStatus().getMessage());
      return false;
    }
  }

  private void work() {
    Supplier<Outcome> work = wanted;
    if (work == null) {
      return;
    }
    Outcome done = work.get();
    Ui.later(
        () -> {
          if (work == wanted) {
            outcome = done;
            show(done.text().orElse(""), done.details());
            validate();
          }
        });
  }

  private void show(String text, List<String> lines) {
    List<String> shown =
        text.lines()
            .limit(SHOWN_LINES + 1L)
            .map(
                line ->
                    line.length() > SHOWN_COLUMNS
                        ? line.substring(0, SHOWN_COLUMNS) + " ..."
                        : line)
            .toList();
    preview.setText(String.join("\n", shown) + (shown.size() > SHOWN_LINES ? "\n..." : ""));
    if (details != null) {
      details.setText(String.join("\n", lines));
    }
  }

  private void validate() {
    Optional<String> error = Optional.empty();
    if (outcome == null) {
      setMessage(wanted == null ? null : "Working...");
    } else if (outcome.text().isEmpty()) {
      error = Optional.of(outcome.headline());
    } else {
      setMessage(outcome.headline(), outcome.hasWarnings() ? WARNING : NONE);
      error = destination.obstacle().or(this::wrongEnding);
    }
    setErrorMessage(error.orElse(null));
    setPageComplete(outcome != null && error.isEmpty());
  }

  private Optional<String> wrongEnding() {
    return destination
        .file()
        .filter(file -> !file.toString().endsWith(ENDING))
        .map(file -> "The file's name must end in " + ENDING + ".");
  }
}
