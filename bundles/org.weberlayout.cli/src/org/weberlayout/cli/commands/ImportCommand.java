package org.weberlayout.cli.commands;

import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.weberlayout.cli.support.Console;
import org.weberlayout.cli.support.ExitCode;
import org.weberlayout.cli.support.OutputFiles;
import org.weberlayout.cli.support.Refusal;
import org.weberlayout.cli.support.Subcommand;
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
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "import",
    sortOptions = false,
    header = "Make a .layout file of spreadsheets.",
    description = {
      "",
      "Give a table of objects (name, length) and the flows: a from-to chart, a relationship chart, links (from, to, weight) or routes (product, quantity, step 1, step 2 ...). Tables of lines, zones, points and rules may join them. They come in any order, as files or as the sheets of a workbook. Customers (x, y, demand) need nothing else.",
      ""
    },
    footer = {
      "%nExamples:",
      "  weber import machines.csv from-to.csv -o shop.layout",
      "  weber import shop.xlsx --chart symmetric -o shop.layout --force",
      "  weber import shop.xlsx --floor 40x24 --keep-apart 5 -o hall.layout",
      "  weber import H20.txt --format srflp -o h20.layout"
    })
final class ImportCommand extends Subcommand {
  @Parameters(
      paramLabel = "TABLE",
      arity = "1..*",
      description = "The .csv, .tsv, .xlsx or .ods files.")
  private List<Path> files;

  @Mixin private NewLayoutOptions output;

  @Option(
      names = "--format",
      paramLabel = "tables|srflp|drflp",
      description = "srflp and drflp read a benchmark file of the literature, for one row or two.")
  private Format format;

  @Option(
      names = "--encoding",
      paramLabel = "NAME",
      description =
          "The encoding of the text files, such as windows-1250, where the guess is wrong.")
  private Charset encoding;

  @Option(
      names = "--decimal",
      paramLabel = "point|comma",
      description = "The decimal mark, for numbers such as 1,200 that have two readings.")
  private DecimalMark decimalMark;

  @Option(
      names = "--chart",
      paramLabel = "directed|symmetric",
      description = "Whether A to B and B to A add up, or say the same and count once.")
  private Counting counting;

  @Option(
      names = "--length",
      paramLabel = "L",
      description = "For every length, and on a floor width, that is missing.")
  private BigDecimal length;

  @Option(
      names = "--sheet",
      paramLabel = "NAME",
      description = "Read only this sheet of the workbooks. Give it once for each sheet.")
  private List<String> sheets = new ArrayList<>();

  @Option(
      names = "--column",
      paramLabel = "HEADING=ROLE",
      description =
          "What a column or a chart is, as in Pallets=weight or C=ignore. Roles: name, length, width, x, y, from, to, weight, rating, product, step, machine, quantity, distance, ignore ...")
  private List<String> columns = new ArrayList<>();

  @Option(
      names = "--floor",
      paramLabel = "LxW",
      description =
          "Place the objects freely in a hall of this size, such as 40x24, in their own unit.")
  private String floor;

  @Option(
      names = "--ratings",
      paramLabel = "LIST",
      description = "The weights of Muther's letters; " + Ratings.USUAL + " by default.")
  private String ratings = "";

  @Option(
      names = "--keep-apart",
      paramLabel = "D",
      description = "The least gap of a pair that is rated X, or negative.")
  private BigDecimal keepApart;

  ImportCommand(Console console) {
    super(console);
  }

  @Override
  public Integer call() throws Refusal {
    ImportOptions options = options();
    output.requireFree();
    for (Path file : files) {
      if (output.file().filter(target -> OutputFiles.isSame(file, target)).isPresent()) {
        throw Refusal.usage(file + " is both a table and the output");
      }
    }
    Imported imported;
    try {
      imported = Importer.read(files, options);
    } catch (ImportException refusal) {
      refusal.leftOut().forEach(console::warn);
      String advice = refusal.settledBy().map(setting -> ". " + advice(setting)).orElse("");
      throw Refusal.invalid(refusal.getMessage() + advice);
    }
    imported.notes().forEach(output.remarks(console)::println);
    imported.warnings().forEach(console::warn);
    for (ImportSetting guess : imported.guessed()) {
      output.remarks(console).println(correction(guess));
    }
    output.write(console, imported.problem(), imported.text());
    return ExitCode.OK;
  }

  private ImportOptions options() throws Refusal {
    String name = output.file().orElse(files.get(0)).toFile().getName();
    try {
      return new ImportOptions(
          Importer.nameFor(name),
          Optional.ofNullable(format),
          Optional.ofNullable(encoding),
          Optional.ofNullable(decimalMark),
          Optional.ofNullable(counting),
          Optional.ofNullable(length),
          sheets,
          StatedRoles.parse(columns),
          Optional.ofNullable(floor).map(ImportOptions::floorOf),
          Ratings.parse(ratings, Optional.ofNullable(keepApart)));
    } catch (IllegalArgumentException wrong) {
      throw Refusal.usage(wrong.getMessage());
    }
  }

  private static String correction(ImportSetting guess) {
    return switch (guess) {
      case ENCODING -> "If a name looks wrong, give the encoding with --encoding.";
      case DECIMAL_MARK -> "If that misreads a number, give --decimal point or --decimal comma.";
      default -> advice(guess);
    };
  }

  private static String advice(ImportSetting setting) {
    return switch (setting) {
      case FORMAT -> "Say what the file is with --format srflp, --format drflp or --format tables.";
      case ENCODING -> "Name the encoding with --encoding, or save the file as UTF-8.";
      case DECIMAL_MARK -> "Settle it with --decimal point or --decimal comma.";
      case CHART -> "With --chart symmetric a pair counts once; with --chart directed both add up.";
      case LENGTH ->
          "Fill in the table, or let --length L stand for every missing length and width.";
      case SHEET -> "--sheet NAME picks the sheets to read.";
      case COLUMN ->
          "--column HEADING=ROLE says what a column or a chart is, as in --column Pallets=weight.";
      case FLOOR -> "--floor LxW, as in --floor 40x24, places the objects freely in a hall.";
      case KEEP_APART -> "Give the least gap with --keep-apart D.";
    };
  }
}
