package org.weberlayout.exchange.sheet;

import java.util.List;
import java.util.Optional;

/** A refusal, whose message gives the place and the cause. */
public final class ImportException extends Exception {
  private static final long serialVersionUID = 1L;

  private final String place;
  private final String reason;
  private final ImportSetting setting;
  private String[] leftOut = {};

  public ImportException(String place, String reason) {
    this(place, reason, null);
  }

  /** A doubt, which the setting settles. */
  public ImportException(String place, String reason, ImportSetting setting) {
    super(place + ": " + reason);
    this.place = place;
    this.reason = reason;
    this.setting = setting;
  }

  /** The file, with the sheet, row and column as far as they matter. */
  public String place() {
    return place;
  }

  public String reason() {
    return reason;
  }

  public Optional<ImportSetting> settledBy() {
    return Optional.ofNullable(setting);
  }

  /** The warnings of what had been left out before, which may be the deeper cause. */
  public List<String> leftOut() {
    return List.of(leftOut);
  }

  public ImportException after(List<String> warnings) {
    leftOut = warnings.toArray(String[]::new);
    return this;
  }
}
