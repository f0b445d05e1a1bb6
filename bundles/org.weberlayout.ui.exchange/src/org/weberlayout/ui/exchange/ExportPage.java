package org.weberlayout.ui.exchange;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Group;
import org.eclipse.swt.widgets.Label;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.exchange.exporting.Export;
import org.weberlayout.exchange.exporting.ExportException;
import org.weberlayout.exchange.exporting.ExportFormat;
import org.weberlayout.ui.exchange.Sources.Source;
import org.weberlayout.ui.model.Ui;
import org.weberlayout.ui.notice.Notice;
import org.weberlayout.ui.solve.AppliedAnswers;

/** The layout, the format and the file. The format and the file's extension follow each other. */
final class ExportPage extends WizardPage {
  /** What was found in the chosen layout: an export, or else an error. */
  private record Reading(Source source, Export export, List<String> tables, String error) {}

  private final List<Source> sources;
  private final Map<ExportFormat, Button> formats = new EnumMap<>(ExportFormat.class);
  private Combo layout;
  private Combo table;
  private Destination destination;
  private ExportFormat format = ExportFormat.XLSX;

  /** Null while the layout is being read. */
  private Reading reading;

  ExportPage(List<Source> sources) {
    super("export", "Export a Layout", Ui.icon("wizard"));
    this.sources = sources;
    setDescription("The layout is exported as it stands in the editor, saved or not.");
    setPageComplete(false);
  }

  @Override
  public void createControl(Composite parent) {
    Composite page = new Composite(parent, SWT.NONE);
    GridLayoutFactory.swtDefaults().applyTo(page);
    layout =
        new Form(page, 1, this::read)
            .choice("&Layout:", sources.stream().map(Source::label).toList(), "The file to export");
    createFormats(page);
    table =
        new Form(page, 1, () -> {})
            .choice("&Table for .csv:", List.of(), "A sheet of the workbook");
    destination = new Destination(page, this::followExtension);
    setControl(page);
    read();
  }

  /** Writes the file; false if the page now says why not. */
  boolean finish() {
    validate();
    if (!isPageComplete()) {
      return false;
    }
    Export export = reading.export().table(table.getText());
    ExportFormat chosen = format;
    Path file = destination.file().orElseThrow();
    try {
      getContainer().run(true, false, monitor -> write(export, chosen, file, monitor));
      return true;
    } catch (InvocationTargetException failure) {
      setErrorMessage(Notice.sentence(String.valueOf(failure.getCause().getMessage())));
    } catch (InterruptedException stopped) {
      Thread.currentThread().interrupt();
    }
    return false;
  }

  private static void write(Export export, ExportFormat format, Path file, IProgressMonitor monitor)
      throws InvocationTargetException {
    monitor.beginTask("Writing " + file.getFileName(), IProgressMonitor.UNKNOWN);
    try {
      Destination.write(file, export.as(format));
    } catch (ExportException | CoreException refusal) {
      throw new InvocationTargetException(refusal);
    }
  }

  private void createFormats(Composite parent) {
    Group group = new Group(parent, SWT.NONE);
    group.setText("Format");
    GridLayoutFactory.swtDefaults().numColumns(2).spacing(20, 3).applyTo(group);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(group);
    for (ExportFormat each : ExportFormat.values()) {
      Button choice = new Button(group, SWT.RADIO);
      choice.setText(each.title() + " (" + each.extension() + ")");
      choice.setSelection(each == format);
      choice.addListener(
          SWT.Selection,
          event -> {
            if (choice.getSelection()) {
              format = each;
              destination.file().map(this::withExtension).ifPresent(destination::set);
              validate();
            }
          });
      formats.put(each, choice);
      new Label(group, SWT.NONE).setText(each.content());
    }
  }

  private Path withExtension(Path file) {
    return Path.of(IPath.fromPath(file).removeFileExtension().toOSString() + format.extension());
  }

  private void followExtension() {
    format = destination.file().flatMap(ExportFormat::of).orElse(format);
    formats.forEach((each, choice) -> choice.setSelection(each == format));
    validate();
  }

  private void read() {
    reading = null;
    if (sources.isEmpty()) {
      setErrorMessage("There is no .layout file in the workspace, and none is open.");
      return;
    }
    Source source = sources.get(layout.getSelectionIndex());
    destination.suggest(withExtension(source.path()));
    validate();
    ICoreRunnable work =
        monitor -> {
          Reading done = read(source);
          Ui.later(() -> show(done));
        };
    Job.createSystem("Reading " + source.label(), work).schedule();
  }

  private static Reading read(Source source) {
    try {
      LayoutDocument document = source.reader().read();
      if (document.hasErrors()) {
        throw new CoreException(
            Status.error(source.path().getFileName() + " has errors. Mend them first."));
      }
      Export export = new Export(document);
      source
          .analyses()
          .ifPresent(
              results -> {
                AppliedAnswers.curve(results, document).ifPresent(export::moves);
                AppliedAnswers.beforeAlternative(results, document).ifPresent(export::before);
              });
      return new Reading(source, export, export.tableTitles(), null);
    } catch (CoreException unreadable) {
      return new Reading(source, null, List.of(), unreadable.getStatus().getMessage());
    }
  }

  private void show(Reading done) {
    if (!layout.isDisposed() && done.source() == sources.get(layout.getSelectionIndex())) {
      reading = done;
      table.setItems(done.tables().toArray(String[]::new));
      table.select(0);
      validate();
    }
  }

  private void validate() {
    table.setEnabled(format == ExportFormat.CSV);
    if (reading == null) {
      setPageComplete(false);
      return;
    }
    Optional<String> error =
        Optional.ofNullable(reading.error()).or(destination::obstacle).or(this::wrongExtension);
    Optional<String> caveat =
        Optional.ofNullable(reading.export()).flatMap(export -> export.caveat(format));
    setMessage(caveat.map(Notice::sentence).orElse(null), WARNING);
    setErrorMessage(error.orElse(null));
    setPageComplete(error.isEmpty());
  }

  private Optional<String> wrongExtension() {
    return destination.file().flatMap(ExportFormat::of).isPresent()
        ? Optional.empty()
        : Optional.of("The file's name must end in " + format.extension() + ".");
  }
}
