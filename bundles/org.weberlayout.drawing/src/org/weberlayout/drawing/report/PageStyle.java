package org.weberlayout.drawing.report;

/** The look of the report, on screen and on paper. */
final class PageStyle {
  static final String CSS =
      """
      body { max-width: 1000px; margin: 36px auto; padding: 0 20px; color: #1c2733;
        background: #fff; font: 15px/1.45 system-ui, Arial, sans-serif; overflow-wrap: break-word; }
      h1 { margin: 0; font-size: 30px; }
      h2 { margin: 34px 0 10px; font-size: 20px; break-after: avoid; }
      small, .note { color: #66707d; font-size: 14px; font-weight: normal; }
      h2 small { margin-left: 8px; }
      p.note { margin: 2px 0 20px; }
      footer { margin-top: 36px; }
      .tiles { display: grid; grid-template-columns: repeat(auto-fit, minmax(150px, 1fr));
        gap: 12px; }
      .tiles div { padding: 12px 16px; border: 1px solid #dde2e8; border-radius: 8px;
        color: #66707d; font-size: 13px; }
      .tiles span { font-size: 12px; letter-spacing: .05em; text-transform: uppercase; }
      .tiles b { display: block; color: #1c2733; font-size: 25px; }
      .tiles .good b, td.good { color: #1a7f37; }
      .tiles .bad b, td.bad { color: #cf222e; }
      .faults { padding: 10px 16px 10px 34px; border-radius: 8px; background: #fff1f0;
        color: #a40e26; }
      figure { margin: 0; border: 1px solid #dde2e8; border-radius: 8px; overflow: hidden;
        break-inside: avoid; }
      figure svg { display: block; width: 100%; height: auto; }
      figure + .scroll { margin-top: 12px; }
      .scroll { overflow-x: auto; }
      table { width: 100%; border-collapse: collapse; font-size: 14px; }
      th, td { padding: 5px 12px; border-bottom: 1px solid #eceff3; text-align: left; }
      th { border-color: #b9c1cb; color: #66707d; font-weight: 600; }
      tr { break-inside: avoid; }
      .n { text-align: right; font-variant-numeric: tabular-nums; white-space: nowrap; }
      .bar { width: 18%; }
      .bar i { display: block; height: 10px; border-radius: 2px; background: #5db0ad;
        print-color-adjust: exact; }
      @media print { body { margin: 0; padding: 0; } }
      """;

  private PageStyle() {}
}
