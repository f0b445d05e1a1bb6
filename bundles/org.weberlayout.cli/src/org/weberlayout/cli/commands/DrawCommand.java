package org.weberlayout.cli.commands;

import java.nio.file.Path;
import java.util.Set;
import org.weberlayout.cli.support.Console;
import org.weberlayout.cli.support.EncodingOption;
import org.weberlayout.cli.support.ExitCode;
import org.weberlayout.cli.support.LayoutInput;
import org.weberlayout.cli.support.OutputFiles;
import org.weberlayout.cli.support.Refusal;
import org.weberlayout.cli.support.Subcommand;
import org.weberlayout.drawing.plan.Plan;
import org.weberlayout.exchange.exporting.Export;
import org.weberlayout.exchange.exporting.ExportException;
import org.weberlayout.exchange.exporting.ExportFormat;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "draw",
    description = "Draw the plan to scale as SVG, PNG or DXF.",
    footer = {
      "%nIt draws what the file's @at annotations say, so solve the file first.",
      "%nExamples:",
      "  weber draw shop.layout -o plan.svg",
      "  weber draw shop.layout -o plan.png -o plan.dxf"
    })
final class DrawCommand extends Subcommand {
  private static final Set<ExportFormat> PICTURES =
      Set.of(ExportFormat.SVG, ExportFormat.PNG, ExportFormat.DXF);

  @Parameters(paramLabel = "FILE", description = "The .layout file to draw.")
  private Path file;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "OUT",
      required = true,
      description = "The picture: .svg, .png or .dxf. Repeat it for several.")
  private Path[] outputs;

  @Mixin private EncodingOption encoding;

  DrawCommand(Console console) {
    super(console);
  }

  @Override
  public Integer call() throws Refusal {
    for (Path output : outputs) {
      if (ExportFormat.of(output).filter(PICTURES::contains).isEmpty()) {
        throw Refusal.usage(
            "cannot draw to " + output + ": its name must end in .svg, .png or .dxf");
      }
    }
    // Otherwise Java looks for a display to paint a PNG, and fails if DISPLAY is stale.
    System.getProperties().putIfAbsent("java.awt.headless", "true");
    Export export = new Export(LayoutInput.readValid(file, encoding, console).document());
    Plan plan = export.plan();

    for (Path output : outputs) {
      OutputFiles.write(output, picture(export, output));
      console.out().println("Wrote " + output + ": " + plan.summary());
    }
    if (plan.infeasibility().isPresent()) {
      console.warn(plan.infeasibility().get());
    } else if (!plan.evaluation().unplaced().isEmpty()) {
      console.warn("objects with no @at are listed under the plan; 'weber solve' places them");
    }
    return ExitCode.OK;
  }

  private static byte[] picture(Export export, Path output) throws Refusal {
    try {
      return export.as(ExportFormat.of(output).orElseThrow());
    } catch (ExportException failure) {
      throw Refusal.invalid("cannot draw to " + output + ": " + failure.getMessage());
    }
  }
}
