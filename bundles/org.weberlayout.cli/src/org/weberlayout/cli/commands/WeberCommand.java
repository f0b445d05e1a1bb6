package org.weberlayout.cli.commands;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.Supplier;
import org.weberlayout.cli.support.Console;
import org.weberlayout.cli.support.ExitCode;
import org.weberlayout.cli.support.Preloading;
import org.weberlayout.cli.support.Refusal;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.history.HistoryException;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ExecutionException;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Finds the command that the arguments name, runs it, and turns each failure into a message. */
@Command(
    name = "weber",
    mixinStandardHelpOptions = true,
    version = "Weber Layout 0.1.0",
    description =
        "Places machines along lines or on a floor, or depots on a plane, so that flows travel least.",
    synopsisSubcommandLabel = "COMMAND",
    commandListHeading = "%nCommands:%n",
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:Done; for solve, optimal or feasible",
      "1:A file cannot be read or written, or has errors",
      "2:Wrong usage",
      "3:Infeasible: proven that no placement exists",
      "4:Unknown: no placement found, and none ruled out"
    },
    footer = {"%nExamples:", "  weber solve examples/sewing-shop.layout", "  weber solve --help"})
public final class WeberCommand {
  private WeberCommand() {}

  public static int run(String[] arguments, Console console) {
    try {
      if (arguments.length == 0) {
        commandLine(arguments, console).usage(console.err());
        return ExitCode.USAGE;
      }
      ParseResult parsed =
          Preloading.beside(
              () -> loadGrammar(arguments), () -> parseAndPreload(arguments, console));
      return parsed.commandSpec().commandLine().getExecutionStrategy().execute(parsed);
    } catch (ParameterException wrongUsage) {
      console.error(wrongUsage.getMessage());
      UnmatchedArgumentException.printSuggestions(wrongUsage, console.err());
      console
          .err()
          .println(
              "See '" + wrongUsage.getCommandLine().getCommandSpec().qualifiedName() + " --help'.");
      return ExitCode.USAGE;
    } catch (ExecutionException failure) {
      return explain(failure.getCause() == null ? failure : failure.getCause(), console);
    } catch (VirtualMachineError failure) {
      return explain(failure, console);
    } finally {
      console.out().flush();
      console.err().flush();
    }
  }

  private static ParseResult parseAndPreload(String[] arguments, Console console) {
    ParseResult parsed = commandLine(arguments, console).parseArgs(arguments);
    if (parsed.hasSubcommand()
        && parsed.subcommand().commandSpec().userObject() instanceof SolveCommand solve) {
      solve.preloadHistory();
    }
    return parsed;
  }

  private static void loadGrammar(String[] arguments) {
    if (Arrays.stream(arguments).anyMatch(argument -> argument.endsWith(".layout"))) {
      LayoutDocument.parse("layout L line A length 2 object B length 1");
    }
  }

  private static CommandLine commandLine(String[] arguments, Console console) {
    Map<String, Supplier<Object>> commands = new LinkedHashMap<>();
    commands.put("solve", () -> new SolveCommand(console));
    commands.put("check", () -> new CheckCommand(console));
    commands.put("moves", () -> new MovesCommand(console));
    commands.put("explain", () -> new ExplainCommand(console));
    commands.put("draw", () -> new DrawCommand(console));
    commands.put("export", () -> new ExportCommand(console));
    commands.put("import", () -> new ImportCommand(console));
    commands.put("generate", () -> new GenerateCommand(console));
    commands.put("runs", () -> RunsCommand.withSubcommands(console));
    commands.put("format", () -> new FormatCommand(console));
    commands.put("lsp", () -> new LspCommand(console));
    commands.put("ide", () -> new IdeCommand(console));
    // Setting up a command costs start-up time, so only the one that was named is.
    if (arguments.length > 0 && commands.containsKey(arguments[0])) {
      commands.keySet().removeIf(name -> !name.equals(arguments[0]));
    }
    CommandLine weber = new CommandLine(new WeberCommand());
    commands.forEach((name, command) -> weber.addSubcommand(name, command.get()));
    Converters.register(weber);
    return weber
        .setOut(console.out())
        .setErr(console.err())
        .setExpandAtFiles(false)
        .setCaseInsensitiveEnumValuesAllowed(true)
        .setOverwrittenOptionsAllowed(true);
  }

  private static int explain(Throwable failure, Console console) {
    if (failure instanceof Refusal refusal) {
      console.error(refusal.getMessage());
      return refusal.exitCode();
    }
    if (failure instanceof HistoryException) {
      console.error(failure.getMessage());
    } else if (failure instanceof OutOfMemoryError) {
      console.error("out of memory; give Java more, for example with WEBER_OPTS=-Xmx8g");
    } else if (Boolean.getBoolean("weber.debug")) {
      failure.printStackTrace(console.err());
    } else {
      console.error("a fault in Weber Layout itself: " + failure);
      console.err().println("WEBER_OPTS=-Dweber.debug=true shows the details for a bug report.");
    }
    return ExitCode.INVALID;
  }
}
