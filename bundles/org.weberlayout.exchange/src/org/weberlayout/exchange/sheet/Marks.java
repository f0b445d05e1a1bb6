package org.weberlayout.exchange.sheet;

import java.util.Set;
import java.util.regex.Pattern;

/** The cells of a table that are neither names nor numbers. */
public final class Marks {
  private static final Set<String> DASHES =
      Set.of("-", "--", "---", "‐", "‑", "‒", "–", "—", "―", "−", "－");
  private static final String TOTAL_WORD =
      "(?:(?:sub|grand )?totals?|sums?|summe|gesamt|insgesamt|gesamtsumme|totale|totaux|suma|razem|toplam|итого|итог|всего|сумма|[σ∑]|合计|合計)";
  private static final Pattern TOTAL = Pattern.compile(TOTAL_WORD + " ?:?");
  private static final Pattern WITH_TOTAL =
      Pattern.compile("(?<!\\p{L})" + TOTAL_WORD + "(?!\\p{L})");
  private static final Pattern REMARK =
      Pattern.compile("# |\\*|//|```|(?:notes?|source|примечание|источник|hinweis|quelle) ?:");

  private static final Pattern FRACTION = Pattern.compile("[\\d.,]+ ?%|\\d+/\\d+|[¼½¾]");

  private Marks() {}

  /** Empty, or a dash that stands for nothing. */
  public static boolean isBlank(Cell cell) {
    return cell.isEmpty() || cell.kind() == Cell.Kind.TEXT && DASHES.contains(cell.text());
  }

  /** Just a word for a total. */
  public static boolean isTotal(Cell cell) {
    return cell.kind() == Cell.Kind.TEXT && TOTAL.matcher(cell.folded()).matches();
  }

  /** Such as {@code Total out}, which may also be a name. */
  public static boolean mentionsTotal(Cell cell) {
    return cell.kind() == Cell.Kind.TEXT && WITH_TOTAL.matcher(cell.folded()).find();
  }

  /** A comment or a footnote, if it is alone in its row. */
  public static boolean isRemark(Cell cell) {
    return cell.kind() == Cell.Kind.TEXT && REMARK.matcher(cell.folded()).lookingAt();
  }

  /** The cell that gives back exactly this name when it is read. */
  public static String protect(String name) {
    String folded = CellText.fold(name);
    boolean misleads =
        name.isEmpty()
            || name.startsWith("\"")
            || !name.equals(CellText.tidy(name))
            || DASHES.contains(name)
            || WITH_TOTAL.matcher(folded).find()
            || REMARK.matcher(folded).lookingAt();
    return misleads ? CellText.literal(name) : name;
  }

  /** A number that is not whole, a ratio or a percentage: an amount, and no machine's number. */
  public static boolean isFraction(Cell cell) {
    Numeral numeral = cell.kind() == Cell.Kind.LITERAL ? null : Numeral.of(cell);
    return numeral == null
        ? FRACTION.matcher(cell.text()).matches()
        : !cell.text().matches("\\d+\\.?");
  }

  /** A sentence, or the lead-in to one. */
  public static boolean isProse(Cell cell) {
    return cell.kind() == Cell.Kind.TEXT
        && (cell.text().split(" ").length > 3 || cell.text().endsWith(":"));
  }
}
