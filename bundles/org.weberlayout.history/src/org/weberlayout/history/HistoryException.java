package org.weberlayout.history;

/** The run database cannot be used, or lacks what was asked for. The message is for the user. */
public final class HistoryException extends Exception {
  private static final long serialVersionUID = 1L;

  HistoryException(String message) {
    super(message);
  }

  HistoryException(String message, Throwable cause) {
    super(message, cause);
  }
}
