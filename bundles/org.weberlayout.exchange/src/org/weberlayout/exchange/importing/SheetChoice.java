package org.weberlayout.exchange.importing;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.weberlayout.exchange.sheet.CellBudget;
import org.weberlayout.exchange.sheet.CellText;
import org.weberlayout.exchange.sheet.ImportException;
import org.weberlayout.exchange.sheet.ImportSetting;
import org.weberlayout.exchange.sheet.InputFile;
import org.weberlayout.exchange.sheet.Sheet;

/** Opens the files, and picks the sheets to read. */
final class SheetChoice {
  private static final int SAMPLED_ROWS = 4;

  private final ImportOptions options;
  private final Account account;
  private final CellBudget budget = new CellBudget();
  private final List<Sheet> ofWorkbooks = new ArrayList<>();

  SheetChoice(ImportOptions options, Account account) {
    this.options = options;
    this.account = account;
  }

  List<Sheet> open(List<Path> files) throws ImportException {
    List<Sheet> sheets = new ArrayList<>();
    Set<Path> seen = new HashSet<>();
    for (Path path : files) {
      if (!seen.add(path.toAbsolutePath().normalize())) {
        throw new ImportException(path.toString(), "the file is given twice");
      }
      sheets.addAll(open(InputFile.read(path)));
    }
    for (String name : options.sheets()) {
      if (ofWorkbooks.stream().noneMatch(sheet -> isNamed(sheet, name))) {
        List<String> titles =
            ofWorkbooks.stream().map(sheet -> CellText.quote(sheet.title())).toList();
        throw new ImportException(
            String.valueOf(files.get(0).getFileName()),
            "no sheet is named "
                + CellText.quote(name)
                + (titles.isEmpty()
                    ? "; only workbooks have sheets"
                    : "; there are " + String.join(", ", titles)));
      }
    }
    return sheets;
  }

  private List<Sheet> open(InputFile file) throws ImportException {
    InputFile.Content content = file.sheets(options.encoding(), budget);
    if (content.encodingGuessed()) {
      account.guess(ImportSetting.ENCODING);
    }
    if (content.sheets().stream().allMatch(sheet -> sheet.rows() == 0)) {
      throw new ImportException(file.name(), "the file is empty");
    }
    List<Sheet> picked = new ArrayList<>();
    for (Sheet sheet : content.sheets()) {
      boolean text = sheet.separator() != Sheet.NO_SEPARATOR;
      if (!text) {
        ofWorkbooks.add(sheet);
      } else if (options.format().isEmpty() && isBenchmark(sheet)) {
        throw new ImportException(
            file.name(),
            "a count followed by bare numbers is a benchmark file of the literature, which may be for one row or for two",
            ImportSetting.FORMAT);
      }
      if (text
          || (options.sheets().isEmpty()
              ? !sheet.isHidden()
              : options.sheets().stream().anyMatch(name -> isNamed(sheet, name)))) {
        account.open(sheet, content.form());
        picked.add(sheet);
      } else if (options.sheets().isEmpty() && sheet.rows() > 0) {
        account.warn(
            sheet.place(), "the sheet was left out, since it is hidden", ImportSetting.SHEET);
      }
    }
    return picked;
  }

  private static boolean isNamed(Sheet sheet, String name) {
    return CellText.fold(sheet.title()).equals(CellText.fold(name));
  }

  private static boolean isBenchmark(Sheet sheet) {
    return sheet.rows() > 2
        && sheet.width(0) == 1
        && sheet.cell(0, 0).text().matches("\\d{1,4}")
        && IntStream.range(1, Math.min(SAMPLED_ROWS, sheet.rows()))
            .allMatch(
                row ->
                    sheet.filled(row).stream().allMatch(cell -> cell.text().matches("[\\d., ]+")));
  }
}
