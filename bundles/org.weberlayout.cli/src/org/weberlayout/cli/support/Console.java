package org.weberlayout.cli.support;

import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;

/** A command's surroundings. Text is UTF-8 in every locale. */
public final class Console {
  private final InputStream in;
  private final OutputStream rawOut;
  private final PrintWriter out;
  private final PrintWriter err;
  private final boolean terminal;
  private final Interrupt interrupt;

  /** {@code terminal} says whether a person is watching standard error. */
  public Console(
      InputStream in, OutputStream out, OutputStream err, boolean terminal, Interrupt interrupt) {
    this.in = in;
    rawOut = out;
    this.out = new PrintWriter(out, true, StandardCharsets.UTF_8);
    this.err = new PrintWriter(err, true, StandardCharsets.UTF_8);
    this.terminal = terminal;
    this.interrupt = interrupt;
  }

  public InputStream in() {
    return in;
  }

  public OutputStream rawOut() {
    return rawOut;
  }

  public PrintWriter out() {
    return out;
  }

  public PrintWriter err() {
    return err;
  }

  public boolean isTerminal() {
    return terminal;
  }

  public Interrupt interrupt() {
    return interrupt;
  }

  public void warn(String message) {
    err.println("weber: warning: " + message);
  }

  public void error(String message) {
    err.println("weber: error: " + message);
  }
}
