package org.weberlayout.sirius.commands;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;

/** Greys out commands such as Paste, which would add or move what only the text can. */
public final class UnavailableHandler extends AbstractHandler {
  public UnavailableHandler() {
    setBaseEnabled(false);
  }

  @Override
  public Object execute(ExecutionEvent event) {
    return null;
  }
}
