package org.weberlayout.ui.exchange;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.weberlayout.exchange.importing.ImportOptions;
import org.weberlayout.exchange.importing.ImportOptions.Counting;
import org.weberlayout.exchange.importing.ImportOptions.DecimalMark;
import org.weberlayout.exchange.importing.ImportOptions.Format;
import org.weberlayout.exchange.importing.Imported;
import org.weberlayout.exchange.importing.Importer;
import org.weberlayout.exchange.importing.Ratings;
import org.weberlayout.exchange.shape.StatedRoles;
import org.weberlayout.exchange.sheet.ImportException;
import org.weberlayout.exchange.sheet.ImportSetting;
import org.weberlayout.ui.notice.Notice;

/** The files, the settings that settle doubts about them, and how they were read. */
final class ImportPage extends PreviewPage {
  private static final String AUTOMATIC = "Automatic";
  private static final List<String> ENCODINGS =
      List.of(
          "UTF-8",
          "UTF-16LE",
          "windows-1250",
          "windows-1251",
          "windows-1252",
          "windows-1253",
          "windows-1254",
          "windows-1255",
          "windows-1256",
          "windows-1257",
          "KOI8-R",
          "IBM850",
          "IBM866",
          "x-MacRoman",
          "GBK",
          "Big5",
          "windows-31j",
          "x-windows-949");

  private final IStructuredSelection selection;
  private FileList files;
  private Combo format;
  private Combo encoding;
  private Combo decimalMark;
  private Combo counting;
  private Text length;
  private Text floor;
  private Text keepApart;
  private Text ratings;
  private Text sheets;
  private Text columns;

  ImportPage(IStructuredSelection selection) {
    super(
        "Layout from Spreadsheets",
        "Add a table of objects (name, length) and the flows: a from-to chart, links or routes.");
    this.selection = selection;
  }

  @Override
  void createInputs(Composite parent) {
    files = new FileList(parent, selectedTables(), this::inputsChanged);
    Form form = new Form(parent, 3, this::inputsChanged);
    counting =
        form.choice(
            "&Chart:",
            List.of(AUTOMATIC, "Both ways add up", "Each pair once"),
            "How A to B and B to A count");
    decimalMark =
        form.choice(
            "&Decimal mark:",
            List.of(AUTOMATIC, "Point: 1,200.5", "Comma: 1.200,5"),
            "For numbers such as 1,200 that have two readings");
    length = form.text("Missing &lengths:", "", "The length of each object that has none");
    format =
        form.choice(
            "F&ormat:",
            List.of(AUTOMATIC, "Tables", "SRFLP", "DRFLP"),
            "SRFLP and DRFLP are the literature's benchmark files, for one row and for two");
    encoding =
        form.choice(
            "&Encoding:",
            Stream.concat(Stream.of(AUTOMATIC), ENCODINGS.stream().filter(Charset::isSupported))
                .toList(),
            "Of the text files, if names look wrong");
    floor =
        form.text(
            "Floor si&ze:",
            "",
            "The hall's length and width, in the objects' unit. With it, they are placed freely.");
    floor.setMessage("such as 40x24");
    ratings =
        form.text(
            "Ratin&gs:",
            "",
            "The weights of Muther's letters, usually "
                + Ratings.USUAL
                + ". A negative one keeps the pair apart.");
    ratings.setMessage("such as A=16");
    keepApart =
        form.text("&Keep apart:", "", "The least gap of a pair that is rated X, or negative");
    sheets = form.text("S&heets:", "", "The sheets to read, with semicolons between them");
    sheets.setMessage("all");
    columns =
        form.wideText(
            "Col&umns:",
            "What columns or charts are, by heading or letter, with semicolons between them. Roles: name, length, width, x, y, from, to, weight, rating, product, step, machine, quantity, distance, ignore");
    columns.setMessage("such as Pallets=weight; C=ignore");
    createDetails(parent, "How the files were read:");
  }

  /** The layout is named after its file. */
  @Override
  void destinationChanged() {
    inputsChanged();
  }

  @Override
  Optional<Supplier<Outcome>> request() {
    List<Path> paths = files.files();
    boolean oneFile = paths.size() == 1;
    String name = oneFile ? Importer.nameFor(paths.get(0).toFile().getName()) : "shop";
    destination().suggestFree(Destination.folderFor(selection), name, ENDING);
    if (paths.isEmpty()) {
      return Optional.empty();
    }
    try {
      ImportOptions options =
          options(destination().file().map(file -> file.toFile().getName()).orElse(name));
      return Optional.of(() -> read(paths, options));
    } catch (IllegalArgumentException wrong) {
      return Optional.of(() -> Outcome.refused(Notice.sentence(wrong.getMessage()), List.of()));
    }
  }

  private ImportOptions options(String fileName) {
    return new ImportOptions(
        Importer.nameFor(fileName),
        chosen(format, Format.values()),
        Optional.of(encoding.getText())
            .filter(text -> !text.equals(AUTOMATIC))
            .map(Charset::forName),
        chosen(decimalMark, DecimalMark.values()),
        chosen(counting, Counting.values()),
        number(length, "Missing lengths"),
        items(sheets),
        StatedRoles.parse(items(columns)),
        typed(floor).map(ImportOptions::floorOf),
        Ratings.parse(ratings.getText(), number(keepApart, "Keep apart")));
  }

  private static Optional<String> typed(Text field) {
    return Optional.of(field.getText().strip()).filter(text -> !text.isEmpty());
  }

  private static Optional<BigDecimal> number(Text field, String label) {
    if (typed(field).filter(text -> !text.matches("\\d{1,12}(\\.\\d{1,12})?")).isPresent()) {
      throw new IllegalArgumentException(label + ": give a number, such as 2.5");
    }
    return typed(field).map(BigDecimal::new);
  }

  private static List<String> items(Text field) {
    return Stream.of(field.getText().split(";"))
        .map(String::strip)
        .filter(item -> !item.isEmpty())
        .toList();
  }

  private static <T> Optional<T> chosen(Combo combo, T[] values) {
    return Optional.of(combo.getSelectionIndex() - 1)
        .filter(index -> index >= 0)
        .map(index -> values[index]);
  }

  private static Outcome read(List<Path> paths, ImportOptions options) {
    try {
      Imported imported = Importer.read(paths, options);
      List<String> lines =
          Stream.concat(
                  imported.warnings().stream().map(warning -> "Warning: " + warning + "."),
                  imported.notes().stream())
              .toList();
      return Outcome.of(imported.problem(), imported.text(), lines, !imported.warnings().isEmpty());
    } catch (ImportException refusal) {
      String advice =
          refusal
              .settledBy()
              .map(ImportPage::advice)
              .orElse("The files cannot be imported as they are.");
      List<String> lines =
          new ArrayList<>(List.of(refusal.place() + ":", Notice.sentence(refusal.reason())));
      refusal.leftOut().forEach(warning -> lines.add("Warning: " + warning + "."));
      return Outcome.refused(advice, lines);
    }
  }

  private static String advice(ImportSetting setting) {
    return switch (setting) {
      case FORMAT -> "Say under Format what the file is.";
      case ENCODING -> "The encoding is unclear. Choose it under Encoding.";
      case DECIMAL_MARK -> "A number has two readings. Choose the Decimal mark.";
      case CHART -> "Say under Chart whether both ways add up, or each pair counts once.";
      case LENGTH ->
          "Lengths are missing. Add them as a table, or give one for all under Missing lengths.";
      case SHEET -> "Two tables disagree. Name those to read under Sheets.";
      case COLUMN -> "Say under Columns what a column or a chart is, or add what is missing.";
      case FLOOR -> "The objects stand on a floor. Give the hall's size under Floor size.";
      case KEEP_APART -> "Some pairs are to be kept apart. Say how far under Keep apart.";
    };
  }

  private List<Path> selectedTables() {
    return selection.stream()
        .flatMap(element -> Adapters.of(element, IFile.class).stream())
        .filter(
            file ->
                FileList.EXTENSIONS.contains(
                    String.valueOf(file.getFileExtension()).toLowerCase(Locale.ROOT)))
        .map(IFile::getLocation)
        .filter(Objects::nonNull)
        .map(IPath::toPath)
        .toList();
  }
}
