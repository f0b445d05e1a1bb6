package org.weberlayout.exchange.shape;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.weberlayout.exchange.sheet.Cell;
import org.weberlayout.exchange.sheet.CellText;
import org.weberlayout.exchange.sheet.ImportException;
import org.weberlayout.exchange.sheet.ImportSetting;
import org.weberlayout.exchange.sheet.Sheet;

/**
 * What a person says that columns and charts are. Each statement names its place by a heading, a
 * column's letters or a cell's address, which may follow a sheet's name and an exclamation mark.
 */
public final class StatedRoles {
  public static final StatedRoles NONE = new StatedRoles(List.of());

  private static final Pattern ADDRESS = Pattern.compile("[a-z]{1,2}(\\d{1,7})?");

  private final List<Statement> statements;

  /** Sheet and place are folded. The sheet is empty for any. */
  private record Statement(
      String text, String sheet, String place, ColumnRole role, boolean isAddress) {
    boolean covers(Sheet other) {
      return sheet.isEmpty()
          || sheet.equals(CellText.fold(other.title()))
          || sheet.equals(CellText.fold(other.file()));
    }

    boolean names(Cell cell, boolean byLetters) {
      String letters = cell.columnLetters().toLowerCase(Locale.ROOT);
      return covers(cell.sheet())
          && (isAddress
              ? byLetters && place.equals(letters)
                  || place.equals(letters + cell.sheet().rowNumber(cell.row()))
              : isSpelledBy(cell.folded()));
    }

    /** The heading's unit may be left off. */
    private boolean isSpelledBy(String heading) {
      return heading.startsWith(place)
          && heading.substring(place.length()).matches("( ?[(\\[].*)?");
    }

    boolean names(Sheet other) {
      return !isAddress && place.equals(CellText.fold(other.title()));
    }

    boolean occursIn(Sheet other) {
      return names(other)
          || covers(other)
              && IntStream.range(0, other.rows())
                  .anyMatch(row -> other.filled(row).stream().anyMatch(cell -> names(cell, false)));
    }
  }

  private StatedRoles(List<Statement> statements) {
    this.statements = statements;
  }

  /**
   * Reads statements such as {@code Trips=weight}. Throws {@link IllegalArgumentException}, with a
   * message for the user.
   */
  public static StatedRoles parse(List<String> texts) {
    List<Statement> statements = new ArrayList<>();
    for (String text : texts) {
      int equals = text.lastIndexOf('=');
      String place = CellText.fold(text.substring(0, Math.max(0, equals)));
      ColumnRole role = Vocabulary.roleOf(CellText.fold(text.substring(equals + 1)));
      if (place.isEmpty() || role == null) {
        throw new IllegalArgumentException(
            CellText.quote(text)
                + " must be a heading, an equals sign and a role, such as name, length, width, from, to, weight, rating, quantity or ignore");
      }
      int mark = place.lastIndexOf('!', place.length() - 2);
      statements.add(
          new Statement(
              text, place.substring(0, Math.max(0, mark)), place.substring(mark + 1), role, false));
    }
    return new StatedRoles(statements);
  }

  /** A place that no cell spells is an address. One that is neither is refused. */
  StatedRoles locatedIn(List<Sheet> sheets) throws ImportException {
    List<Statement> located = new ArrayList<>();
    for (Statement each : statements) {
      boolean spelled = sheets.stream().anyMatch(each::occursIn);
      if (!spelled
          && !(ADDRESS.matcher(each.place).matches() && sheets.stream().anyMatch(each::covers))) {
        throw new ImportException(
            sheets.get(0).file(),
            CellText.quote(each.text) + " names no heading, column or sheet",
            ImportSetting.COLUMN);
      }
      located.add(new Statement(each.text, each.sheet, each.place, each.role, !spelled));
    }
    return new StatedRoles(located);
  }

  /** A column's letters count only in a row that can be a header. */
  Heading heading(Cell cell, boolean byLetters) {
    Heading own = Heading.of(cell);
    return find(each -> each.names(cell, byLetters))
        .map(role -> new Heading(cell, role, Heading.STATED, own.unit(), own.number()))
        .orElse(own);
  }

  Optional<ColumnRole> ofCaption(Cell cell) {
    return find(each -> each.names(cell, false) && !each.role.isName());
  }

  Optional<ColumnRole> ofSheet(Sheet sheet) {
    return find(each -> each.names(sheet) && !each.role.isName());
  }

  private Optional<ColumnRole> find(Predicate<Statement> test) {
    return statements.stream().filter(test).map(Statement::role).findFirst();
  }
}
