package org.weberlayout.exchange.sheet;

/** What a person can state where the files leave it open. */
public enum ImportSetting {
  FORMAT,
  ENCODING,
  DECIMAL_MARK,
  CHART,
  LENGTH,
  SHEET,
  COLUMN,
  FLOOR,
  KEEP_APART
}
