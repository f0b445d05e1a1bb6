package org.weberlayout.exchange.importing;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.weberlayout.core.model.LayoutObject;
import org.weberlayout.core.model.Line;
import org.weberlayout.core.text.Decimals;
import org.weberlayout.core.text.Limits;
import org.weberlayout.exchange.importing.ImportOptions.Counting;
import org.weberlayout.exchange.sheet.CellBudget;
import org.weberlayout.exchange.sheet.CellText;
import org.weberlayout.exchange.sheet.ImportException;
import org.weberlayout.exchange.sheet.Numeral;
import org.weberlayout.exchange.text.Flow;

/**
 * Reads the benchmark files of single-row and double-row layout: the number of objects, their
 * lengths, and a matrix of weights that is symmetric or has one triangle filled or given.
 */
final class LiteratureReader {
  private static final Pattern TOKEN = Pattern.compile("[^\\s\\p{Z},;\\x1A]++");

  private static final Pattern WORDS =
      Pattern.compile("(?<=[\\r\\n])[ \\t]*+[\\p{L}#%/*=][^\\r\\n]*+");

  private final ProblemDraft draft;
  private final String file;
  private final String text;
  private final Matcher tokens;

  LiteratureReader(ProblemDraft draft, String file, String text) {
    this.draft = draft;
    this.file = file;
    this.text = text;
    tokens = TOKEN.matcher(text);
  }

  void read(int lines) throws ImportException {
    int size = size();
    List<String> names = IntStream.rangeClosed(1, size).mapToObj(number -> "X" + number).toList();
    BigDecimal total = BigDecimal.ZERO;
    for (String name : names) {
      BigDecimal length = next("the length of " + name);
      if (length.signum() == 0 || Limits.hasMoreDecimals(length, Limits.GEOMETRY_DECIMALS)) {
        throw refusal("a length must be greater than 0, with at most 6 decimals");
      }
      draft.add(LayoutObject.ofLength(name, length));
      total = total.add(length);
    }
    ChartCounting counting =
        new ChartCounting(
            names,
            names,
            matrix(size),
            (row, column) ->
                file + ", row " + (row + 1) + " and column " + (column + 1) + " of the matrix");
    Flow.Chart chart =
        counting.chart(draft.options.counting().or(() -> Optional.of(Counting.SYMMETRIC)));
    draft.flows.add(chart);
    for (int line = 1; line <= lines; line++) {
      draft.lines.add(new Line("L" + line, total, BigDecimal.ZERO));
    }
    draft.account.note(
        file
            + ": "
            + size
            + " lengths and a matrix in which "
            + (chart.symmetric() ? "each pair counts once" : "both directions add up")
            + (lines == 1 ? "; one line" : "; two lines at one height, each")
            + " as long as all objects.");
  }

  private int size() throws ImportException {
    BigDecimal size = next("the number of objects");
    if (size.signum() == 0 || size.scale() > 0) {
      throw refusal("the file must start with the number of objects");
    }
    if (size.intValue() > Limits.OBJECTS) {
      throw refusal("this is " + CellBudget.over(Limits.OBJECTS, "objects"));
    }
    return size.intValue();
  }

  private BigDecimal[][] matrix(int size) throws ImportException {
    int start = tokens.end();
    int end = endOfMatrix(start, size);
    long count = TOKEN.matcher(text).region(start, end).results().count();
    long strict = (long) size * (size - 1) / 2;
    boolean full = count == (long) size * size;
    requireEvenRows(start, end, size);
    if (!full && count != strict && count != strict + size) {
      throw new ImportException(
          file,
          "after the "
              + size
              + " lengths come "
              + count
              + " numbers, but a matrix has "
              + (long) size * size
              + " and a triangle "
              + strict
              + " or "
              + (strict + size));
    }
    int diagonal = count == strict ? 0 : 1;
    boolean upper = full || isUpper(start, end, size - 1 + diagonal);
    BigDecimal[][] cells = new BigDecimal[size][size];
    for (int row = 0; row < size; row++) {
      Arrays.fill(cells[row], BigDecimal.ZERO);
      int width = upper ? size : row + diagonal;
      for (int column = upper && !full ? row + 1 - diagonal : 0; column < width; column++) {
        BigDecimal weight = next("a weight");
        cells[row][column] = row == column ? BigDecimal.ZERO : weight;
      }
    }
    return cells;
  }

  /** Words that begin a line after the matrix, and all that follows them, are a remark. */
  private int endOfMatrix(int start, int size) {
    Matcher words = WORDS.matcher(text).region(start, text.length());
    if (!words.find()
        || TOKEN.matcher(text).region(start, words.start()).results().count()
            < (long) size * (size - 1) / 2) {
      return text.length();
    }
    draft.account.note(
        file
            + ": the text from line "
            + lineAt(words.end())
            + " on, "
            + CellText.quote(words.group())
            + ", is no part of the matrix and was left out.");
    return words.start();
  }

  /**
   * Where nearly every row has a line of its own, one that is longer or shorter has a slip in it.
   */
  private void requireEvenRows(int start, int end, int size) throws ImportException {
    List<Long> counts = numbersByLine(start, end).toList();
    List<Integer> rows =
        IntStream.range(0, counts.size()).filter(line -> counts.get(line) > 0).boxed().toList();
    List<IntUnaryOperator> shapes = List.of(row -> size, row -> rows.size() - row, row -> row + 1);
    for (IntUnaryOperator shape :
        rows.size() == size || rows.size() == size - 1 ? shapes : List.<IntUnaryOperator>of()) {
      int[] odd =
          IntStream.range(0, rows.size())
              .filter(row -> counts.get(rows.get(row)) != shape.applyAsInt(row))
              .toArray();
      if (odd.length > 0 && 2 * odd.length <= rows.size() && rows.size() > 2) {
        throw new ImportException(
            file + ", line " + (lineAt(start) + rows.get(odd[0])),
            "this row of the matrix has "
                + counts.get(rows.get(odd[0]))
                + " numbers, but should have "
                + shape.applyAsInt(odd[0]));
      }
      if (odd.length == 0) {
        return;
      }
    }
  }

  private Stream<Long> numbersByLine(int start, int end) {
    return text.substring(start, end).lines().map(line -> TOKEN.matcher(line).results().count());
  }

  /** That of the character before the offset. */
  private long lineAt(int offset) {
    return text.substring(0, offset).lines().count();
  }

  /** A triangle's rows shrink if it is the upper one, and grow if it is the lower. */
  private boolean isUpper(int start, int end, int longest) throws ImportException {
    List<Long> counts =
        numbersByLine(start, end).filter(count -> count > 0).limit(longest + 1L).toList();
    boolean upper = counts.size() == longest;
    boolean lower = upper;
    for (int row = 0; row < counts.size(); row++) {
      upper &= counts.get(row) == longest - row;
      lower &= counts.get(row) == row + 1;
    }
    if (!upper && !lower) {
      throw new ImportException(
          file, "the weights are one triangle, so each of its rows needs a line of its own");
    }
    return upper;
  }

  private BigDecimal next(String what) throws ImportException {
    if (!tokens.find()) {
      throw new ImportException(file, "the file ends before " + what);
    }
    Numeral numeral = Numeral.of(tokens.group());
    if (numeral == null || numeral.withPoint() == null || !numeral.unit().isEmpty()) {
      throw refusal(CellText.quote(tokens.group()) + " is not a number, as " + what + " must be");
    }
    BigDecimal value = Numeral.withoutNoise(numeral.withPoint());
    if (value.signum() < 0
        || Limits.isTooLarge(value)
        || Limits.hasMoreDecimals(value, Limits.FREE_DECIMALS)) {
      throw refusal(what + " must be from 0 to 1e9, but is " + CellText.quote(tokens.group()));
    }
    return draft.values.share(Decimals.canonical(value));
  }

  /** At the last number that was read. */
  private ImportException refusal(String reason) {
    String before = text.substring(0, tokens.end());
    int lineStart = Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1;
    long column = TOKEN.matcher(before.substring(lineStart)).results().count();
    return new ImportException(
        file + ", line " + lineAt(tokens.end()) + ", number " + column, reason);
  }
}
