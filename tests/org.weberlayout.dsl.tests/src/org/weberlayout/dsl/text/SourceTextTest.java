package org.weberlayout.dsl.text;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourceTextTest {
  private static final String TEXT = "layout A\r\nobject Пресс\r\n";
  private static final Charset CYRILLIC = Charset.forName("windows-1251");

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void aMarkDecidesTheEncodingAndIsKept(String encoding) throws Exception {
    SourceText source =
        SourceText.decode(("\ufeff" + TEXT).getBytes(encoding), Optional.of(CYRILLIC));
    assertEquals(TEXT, source.text());
    assertArrayEquals(("\ufeff@" + TEXT).getBytes(encoding), source.encode("@" + TEXT));
  }

  @ParameterizedTest
  @CsvSource({"windows-1251, windows-1251", "UTF-16LE, UTF-16", "UTF-16BE, UTF-16", "UTF-8, UTF-8"})
  void aNamedEncodingIsKeptAndGainsNoMark(String actual, String named) throws Exception {
    SourceText source =
        SourceText.decode(TEXT.getBytes(actual), Optional.of(Charset.forName(named)));
    assertEquals(TEXT, source.text());
    assertArrayEquals(("@" + TEXT).getBytes(actual), source.encode("@" + TEXT));
  }

  @Test
  void namesThePlaceOfAByteThatIsNoText() {
    Diagnostic fault = refusal(TEXT.getBytes(CYRILLIC));
    assertEquals(List.of(Code.ENCODING, 2, 8), List.of(fault.code(), fault.line(), fault.column()));
    assertTrue(fault.message().startsWith("byte 0xCF is not valid in the encoding UTF-8"));
    assertTrue(fault.message().contains("--encoding"));
  }

  @Test
  void recognisesUtf16WithoutAMark() {
    assertTrue(refusal(TEXT.getBytes(StandardCharsets.UTF_16LE)).message().contains("UTF-16"));
  }

  @Test
  void refusesAFileCutInTheMiddleOfACharacter() {
    byte[] whole = "layout Ж".getBytes(StandardCharsets.UTF_8);
    assertEquals(8, refusal(Arrays.copyOf(whole, whole.length - 1)).column());
  }

  @Test
  void neverWritesAQuestionMarkForACharacter() throws Exception {
    SourceText source = SourceText.decode(TEXT.getBytes(CYRILLIC), Optional.of(CYRILLIC));
    UnreadableTextException refused =
        assertThrows(UnreadableTextException.class, () -> source.encode(TEXT + "旋盤"));
    assertEquals(3, refused.diagnostic().line());
  }

  @Test
  void stopsReadingAnEndlessInput() {
    InputStream endless =
        new InputStream() {
          @Override
          public int read() {
            return ' ';
          }
        };
    UnreadableTextException refused =
        assertThrows(
            UnreadableTextException.class, () -> SourceText.read(endless, Optional.empty()));
    assertEquals(Code.LIMIT, refused.diagnostic().code());
  }

  @Test
  void countsLinesWithAnyLineEnd() {
    LineIndex lines = new LineIndex("a\r\nbc\rd\n\ne");
    assertEquals(
        List.of(1, 2, 3, 5), List.of(lines.line(2), lines.line(3), lines.line(6), lines.line(10)));
    assertEquals(
        List.of("bc", "", "\r\n"), List.of(lines.lineText(2), lines.lineText(4), lines.lineEnd()));
    assertEquals(
        List.of(2, 5, 10), List.of(lines.column(4), lines.offset(2, 99), lines.offset(99, 1)));
  }

  private static Diagnostic refusal(byte[] bytes) {
    return assertThrows(
            UnreadableTextException.class, () -> SourceText.decode(bytes, Optional.empty()))
        .diagnostic();
  }
}
