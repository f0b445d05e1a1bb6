package org.weberlayout.dsl.edit;

/** An edit that would harm the file or makes no sense in it. The message is for the user. */
public final class EditRefusedException extends Exception {
  private static final long serialVersionUID = 1L;

  public EditRefusedException(String message) {
    super(message);
  }
}
