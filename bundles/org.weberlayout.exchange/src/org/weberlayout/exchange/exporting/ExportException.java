package org.weberlayout.exchange.exporting;

/** Says to the user why a file cannot be made. */
public final class ExportException extends Exception {
  private static final long serialVersionUID = 1L;

  ExportException(String message) {
    super(message);
  }
}
