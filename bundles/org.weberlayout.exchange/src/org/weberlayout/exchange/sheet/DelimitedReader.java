package org.weberlayout.exchange.sheet;

import java.io.FilterReader;
import java.io.IOException;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.weberlayout.exchange.table.Escapes;

/** Reads text whose cells are separated by commas, semicolons, tabs or bars. */
final class DelimitedReader {
  private static final String SEPARATORS = "\t;|,";
  private static final List<String> SEPARATOR_NAMES =
      List.of("tabs", "semicolons", "bars", "commas");
  private static final Pattern EXCEL_HINT = Pattern.compile("(?i)\"?sep=([\\t;|,])\"?[\\r\\n]");
  private static final Pattern QUOTED = Pattern.compile("\"[^\"]*+\"");

  /** A comma that is neither part of a number nor of a phrase. */
  private static final Pattern SURE_COMMA = Pattern.compile("(?<!\\d),(?! )|,(?![\\d ])");

  private static final int SAMPLE_CHARACTERS = 1 << 20;
  private static final int SAMPLE_LINES = 200;
  private static final int LONGEST_ROW = 2_000_000;

  private DelimitedReader() {}

  static InputFile.Content read(String file, DecodedText decoded, CellBudget budget)
      throws ImportException {
    Matcher hint = EXCEL_HINT.matcher(decoded.text());
    boolean hinted = hint.lookingAt();
    char separator = hinted ? hint.group(1).charAt(0) : separator(decoded.text());
    Sheet sheet = new Sheet(file, InputFile.withoutExtension(file), separator, false, budget);
    parse(hinted ? decoded.text().substring(hint.end() - 1) : decoded.text(), sheet);
    String form = decoded.describe() + ", " + SEPARATOR_NAMES.get(SEPARATORS.indexOf(separator));
    return new InputFile.Content(List.of(sheet), form, !decoded.evidence().isEmpty());
  }

  private static void parse(String text, Sheet sheet) throws ImportException {
    CSVFormat format =
        CSVFormat.RFC4180
            .builder()
            .setDelimiter(sheet.separator())
            .setIgnoreSurroundingSpaces(true)
            .get();
    int row = 0;
    RowMeter meter = new RowMeter(text);
    try (CSVParser parser = format.parse(meter)) {
      List<Sheet.Entry> entries = new ArrayList<>();
      for (CSVRecord record : parser) {
        meter.unread = LONGEST_ROW;
        entries.clear();
        for (String field : record.values()) {
          entries.add(Sheet.Entry.ofText(Escapes.fromCsv(field)));
        }
        sheet.add(++row, entries);
      }
    } catch (IOException | UncheckedIOException malformed) {
      throw new ImportException(
          sheet.place() + ", row " + (row + 1),
          meter.unread < 0
              ? "the row is "
                  + CellBudget.over(LONGEST_ROW, "characters")
                  + ", or a quote is not closed"
              : "a cell starts with a double quote, but does not end with one");
    }
  }

  /** The sign that most lines have. A comma must prove itself, since it has other uses. */
  private static char separator(String text) {
    String sample = text.substring(0, Math.min(text.length(), SAMPLE_CHARACTERS));
    List<String> lines =
        sample
            .lines()
            .filter(line -> !line.isBlank())
            .limit(SAMPLE_LINES)
            .map(line -> QUOTED.matcher(line).replaceAll("q"))
            .toList();
    long withCommas = lines.stream().filter(line -> line.contains(",")).count();
    long withSureCommas = lines.stream().filter(SURE_COMMA.asPredicate()).count();
    long best = Math.max(withSureCommas - 1, withCommas / 2);
    char separator = ',';
    for (char sign : SEPARATORS.replace(",", "").toCharArray()) {
      long count = lines.stream().filter(line -> line.indexOf(sign) >= 0).count();
      if (count > best) {
        best = count;
        separator = sign;
      }
    }
    return separator;
  }

  /** Ends a row before the parser has gathered millions of cells for it. */
  private static final class RowMeter extends FilterReader {
    private int unread = LONGEST_ROW;

    RowMeter(String text) {
      super(new StringReader(text));
    }

    @Override
    public int read(char[] buffer, int offset, int length) throws IOException {
      int count = super.read(buffer, offset, length);
      unread -= Math.max(0, count);
      if (unread < 0) {
        throw new IOException("the row is too long");
      }
      return count;
    }
  }
}
