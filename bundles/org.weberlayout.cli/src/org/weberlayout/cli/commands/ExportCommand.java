package org.weberlayout.cli.commands;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Collectors;
import org.weberlayout.cli.support.Console;
import org.weberlayout.cli.support.EncodingOption;
import org.weberlayout.cli.support.ExitCode;
import org.weberlayout.cli.support.LayoutInput;
import org.weberlayout.cli.support.OutputFiles;
import org.weberlayout.cli.support.Refusal;
import org.weberlayout.cli.support.Subcommand;
import org.weberlayout.exchange.exporting.Export;
import org.weberlayout.exchange.exporting.ExportException;
import org.weberlayout.exchange.exporting.ExportFormat;
import org.weberlayout.exchange.table.TableFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "export",
    sortOptions = false,
    description = {
      "Write a workbook, a table, a report or the integer model.",
      "  .xlsx      the problem, the coordinates, the blocks and each link's cost",
      "  .csv       one table of the workbook",
      "  .html      a report with the plan, in one file",
      "  .lp, .mps  the integer model, for other solvers"
    },
    footer = {
      "%nExamples:",
      "  weber export shop.layout -o shop.xlsx",
      "  weber export shop.layout --table links -o costs.csv",
      "  weber export shop.layout --before today.layout -o report.html",
      "%nFor a report with the saving of 1, 2, 3 ... moves, see 'weber moves --report'."
    })
final class ExportCommand extends Subcommand {
  @Parameters(paramLabel = "FILE", description = "The .layout file.")
  private Path file;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      required = true,
      description = "The file to write; its extension chooses the format.")
  private Path output;

  @Option(
      names = "--table",
      paramLabel = "NAME",
      description =
          "For .csv: objects (the default, with their coordinates), links, blocks, result, lines, zones, regions, points, rules, clearances or settings.")
  private String table;

  @Option(
      names = "--before",
      paramLabel = "FILE",
      description =
          "For .html: compare with this file's placement, and not with the one that the solve started from.")
  private Path before;

  @Option(names = "--force", description = "Replace even a workbook that a spreadsheet has saved.")
  private boolean force;

  @Mixin private EncodingOption encoding;

  ExportCommand(Console console) {
    super(console);
  }

  @Override
  public Integer call() throws Refusal {
    ExportFormat format = format();
    if (!force && TableFormat.isForeignWorkbook(output)) {
      throw Refusal.invalid(
          output
              + " was saved by a spreadsheet and may hold someone's work; add --force to replace it");
    }
    Export export = new Export(LayoutInput.readValid(file, encoding, console).document());
    if (table != null) {
      export.table(table);
    }
    if (before != null) {
      export.before(LayoutInput.readValid(before, encoding, console).document().placement());
    }
    try {
      OutputFiles.write(output, export.as(format));
    } catch (ExportException refusal) {
      throw Refusal.invalid("cannot export " + file + ": " + refusal.getMessage());
    }
    export.warnings().forEach(console::warn);
    console.out().println("Wrote " + output + ".");
    return ExitCode.OK;
  }

  private ExportFormat format() throws Refusal {
    String known =
        Arrays.stream(ExportFormat.values())
            .map(ExportFormat::extension)
            .collect(Collectors.joining(", "));
    ExportFormat format =
        ExportFormat.of(output)
            .orElseThrow(
                () -> Refusal.usage("the name " + output + " must end in one of " + known));
    if (table != null && format != ExportFormat.CSV) {
      throw Refusal.usage("--table is for .csv; a workbook holds all tables");
    }
    if (before != null && format != ExportFormat.HTML) {
      throw Refusal.usage("--before is for the .html report");
    }
    return format;
  }
}
