package org.weberlayout.exchange.sheet;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Optional;

/**
 * The text of a file. A byte-order mark decides the encoding, then the person's choice, then the
 * bytes themselves.
 *
 * @param evidence the word from which a code page was guessed; empty if nothing was guessed
 */
record DecodedText(String text, Charset charset, String evidence) {
  private static final String[][] MARKS = {
    {"efbbbf", "UTF-8"},
    {"fffe0000", "UTF-32LE"},
    {"0000feff", "UTF-32BE"},
    {"fffe", "UTF-16LE"},
    {"feff", "UTF-16BE"}
  };
  private static final int SAMPLE = 4_096;

  static DecodedText of(String file, byte[] bytes, Optional<Charset> chosen)
      throws ImportException {
    Optional<Charset> known = marked(bytes).or(() -> chosen).or(() -> wide(bytes));
    DecodedText decoded;
    if (known.isEmpty()
        && firstBadByte(bytes, StandardCharsets.UTF_8) >= 0
        && !isMostlyUtf8(bytes)) {
      requireText(
          file, new String(bytes, 0, Math.min(SAMPLE, bytes.length), StandardCharsets.ISO_8859_1));
      CodePages.Guess guess = CodePages.guess(file, bytes);
      decoded =
          new DecodedText(decode(file, bytes, guess.charset()), guess.charset(), guess.word());
    } else {
      Charset charset = known.orElse(StandardCharsets.UTF_8);
      decoded = new DecodedText(decode(file, bytes, charset), charset, "");
    }
    requireText(file, decoded.text());
    return decoded;
  }

  String describe() {
    return charset.name() + (evidence.isEmpty() ? "" : " judging by " + CellText.quote(evidence));
  }

  /** The offset of the first byte that is not text in this encoding, or -1. */
  static int firstBadByte(byte[] bytes, Charset charset) {
    CharsetDecoder decoder = charset.newDecoder();
    ByteBuffer input = ByteBuffer.wrap(bytes);
    CharBuffer discarded = CharBuffer.allocate(SAMPLE);
    while (input.hasRemaining()) {
      if (decoder.decode(input, discarded.clear(), true).isError()) {
        return input.position();
      }
    }
    return -1;
  }

  private static String decode(String file, byte[] bytes, Charset charset) throws ImportException {
    int bad = firstBadByte(bytes, charset);
    if (bad >= 0) {
      long row = (new String(bytes, 0, bad, charset) + ".").lines().count();
      throw new ImportException(
          file + ", row " + row,
          "these bytes are not text in the encoding " + charset.name(),
          ImportSetting.ENCODING);
    }
    String text = new String(bytes, charset);
    return text.startsWith("\uFEFF") ? text.substring(1) : text;
  }

  private static Optional<Charset> marked(byte[] bytes) {
    for (String[] mark : MARKS) {
      if (InputFile.startsWith(bytes, mark[0])) {
        return Optional.of(Charset.forName(mark[1]));
      }
    }
    return Optional.empty();
  }

  /** UTF-16 without a mark: digits and separators put a zero in every other byte. */
  private static Optional<Charset> wide(byte[] bytes) {
    int length = Math.min(SAMPLE, bytes.length);
    int[] zeros = new int[2];
    for (int index = 0; index < length; index++) {
      zeros[index % 2] += bytes[index] == 0 ? 1 : 0;
    }
    int most = Math.max(zeros[0], zeros[1]);
    if (most * 10 <= length || Math.min(zeros[0], zeros[1]) * 10 > most) {
      return Optional.empty();
    }
    return Optional.of(zeros[0] == most ? StandardCharsets.UTF_16BE : StandardCharsets.UTF_16LE);
  }

  /** A code page seldom forms UTF-8 by chance, so such a file is UTF-8 with a damaged spot. */
  private static boolean isMostlyUtf8(byte[] bytes) {
    String text = new String(bytes, StandardCharsets.UTF_8);
    long bad = text.chars().filter(character -> character == '\uFFFD').count();
    return text.chars().filter(character -> character > Byte.MAX_VALUE).count() > 3 * bad;
  }

  private static void requireText(String file, String text) throws ImportException {
    int length = Math.min(SAMPLE, text.length());
    long controls =
        text.chars()
            .limit(length)
            .filter(each -> each < ' ' && !Character.isWhitespace(each))
            .count();
    if (controls > 4 && controls * 16 > length) {
      throw new ImportException(file, "this is neither text nor an .xlsx or .ods workbook");
    }
  }
}
