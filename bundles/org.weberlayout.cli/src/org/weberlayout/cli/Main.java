package org.weberlayout.cli;

import java.io.InputStream;
import java.io.OutputStream;
import org.weberlayout.cli.commands.WeberCommand;
import org.weberlayout.cli.support.Console;
import org.weberlayout.cli.support.ExitCode;
import org.weberlayout.cli.support.Interrupt;
import org.weberlayout.cli.support.WindowsArguments;

/** The {@code weber} command. */
public final class Main {
  private Main() {}

  public static void main(String[] arguments) {
    Interrupt interrupt = Interrupt.ofProcess();
    boolean terminal = Boolean.getBoolean("weber.terminal");
    int exitCode = ExitCode.INVALID;
    try {
      exitCode =
          WeberCommand.run(
              WindowsArguments.orElse(arguments),
              new Console(System.in, System.out, System.err, terminal, interrupt));
    } finally {
      interrupt.finish(exitCode);
    }
    System.exit(exitCode);
  }

  /** Runs a command within this process, writes UTF-8 to the streams and returns the exit code. */
  public static int run(String[] arguments, InputStream in, OutputStream out, OutputStream err) {
    return WeberCommand.run(arguments, new Console(in, out, err, false, new Interrupt()));
  }
}
