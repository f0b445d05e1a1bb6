package org.weberlayout.exchange.sheet;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import org.weberlayout.core.io.SafeFiles;
import org.weberlayout.core.text.Limits;

/** A file to import. Its content decides how it is read, whatever its extension says. */
public final class InputFile {
  private final String name;
  private final byte[] bytes;

  /**
   * The sheets of a file.
   *
   * @param form how the file was saved, in a few words; empty for a workbook
   */
  public record Content(List<Sheet> sheets, String form, boolean encodingGuessed) {}

  private InputFile(String name, byte[] bytes) {
    this.name = name;
    this.bytes = bytes;
  }

  public static InputFile read(Path path) throws ImportException {
    String name = String.valueOf(path.getFileName());
    try (InputStream stream = Files.newInputStream(path)) {
      byte[] bytes = stream.readNBytes(Limits.FILE_BYTES + 1);
      if (bytes.length > Limits.FILE_BYTES) {
        throw new ImportException(
            name, "the file is " + CellBudget.over(Limits.FILE_BYTES >> 20, "MB"));
      }
      return new InputFile(name, bytes);
    } catch (IOException failure) {
      throw new ImportException(path.toString(), "cannot be read: " + SafeFiles.describe(failure));
    }
  }

  public static String withoutExtension(String fileName) {
    int dot = fileName.lastIndexOf('.');
    return dot > 0 ? fileName.substring(0, dot) : fileName;
  }

  public String name() {
    return name;
  }

  public String text(Optional<Charset> encoding) throws ImportException {
    return DecodedText.of(name, bytes, encoding).text();
  }

  public Content sheets(Optional<Charset> encoding, CellBudget budget) throws ImportException {
    if (startsWith(bytes, "d0cf11e0")) {
      throw new ImportException(
          name,
          "this is an .xls workbook of Excel 97-2003, or one with a password; save it as plain .xlsx");
    }
    if (startsWith(bytes, "504b0304")) {
      return new Content(XmlPackage.sheets(name, bytes, budget), "", false);
    }
    return DelimitedReader.read(name, DecodedText.of(name, bytes, encoding), budget);
  }

  static boolean startsWith(byte[] bytes, String hex) {
    byte[] start = HexFormat.of().parseHex(hex);
    return bytes.length >= start.length
        && Arrays.equals(bytes, 0, start.length, start, 0, start.length);
  }
}
