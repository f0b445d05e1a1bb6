package org.weberlayout.cli.support;

import org.weberlayout.core.model.Status;

/** The exit codes that scripts rely on. */
public final class ExitCode {
  public static final int OK = 0;
  public static final int INVALID = 1;
  public static final int USAGE = 2;
  public static final int INFEASIBLE = 3;
  public static final int UNKNOWN = 4;

  private ExitCode() {}

  public static int of(Status status) {
    return switch (status) {
      case OPTIMAL, FEASIBLE -> OK;
      case INFEASIBLE -> INFEASIBLE;
      case UNKNOWN -> UNKNOWN;
    };
  }
}
