package org.weberlayout.cli.support;

import java.util.concurrent.Callable;
import picocli.CommandLine.Option;

/** What every command has: its surroundings, and {@code --help} as its last option. */
public abstract class Subcommand implements Callable<Integer> {
  protected final Console console;

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      order = Integer.MAX_VALUE,
      description = "Show this help.")
  boolean help;

  protected Subcommand(Console console) {
    this.console = console;
  }
}
