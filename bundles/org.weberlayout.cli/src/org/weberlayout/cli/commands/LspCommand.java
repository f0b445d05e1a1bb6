package org.weberlayout.cli.commands;

import org.weberlayout.cli.support.Console;
import org.weberlayout.cli.support.Subcommand;
import org.weberlayout.dsl.ide.server.LayoutServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "lsp", description = "Run the language server on standard input and output.")
final class LspCommand extends Subcommand {
  /** Many clients pass it to every server. */
  @Option(names = "--stdio", hidden = true)
  boolean stdio;

  LspCommand(Console console) {
    super(console);
  }

  @Override
  public Integer call() {
    return LayoutServer.serve(console.in(), console.rawOut());
  }
}
