package org.weberlayout.cli.commands;

import java.util.concurrent.Callable;
import org.weberlayout.cli.support.Console;
import org.weberlayout.cli.support.HelpOption;
import org.weberlayout.dsl.ide.server.LayoutServer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "lsp", description = "Run the language server on standard input and output.")
final class LspCommand implements Callable<Integer> {
  private final Console console;

  /** Many clients pass it to every server. */
  @Option(names = "--stdio", hidden = true)
  boolean stdio;

  @Mixin HelpOption help;

  LspCommand(Console console) {
    this.console = console;
  }

  @Override
  public Integer call() {
    return LayoutServer.serve(console.in(), console.rawOut());
  }
}
