package org.weberlayout.exchange.sheet;

import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Tells code pages apart by whether their words look like words. Statistical detectors need more
 * text than a table of a few names holds.
 */
final class CodePages {
  private static final List<String> LATIN = List.of("windows-1252", "windows-1250");
  private static final List<String> CYRILLIC = List.of("windows-1251", "KOI8-R", "IBM866");
  private static final List<String> OFFERED =
      List.of(
          "windows-1252",
          "windows-1251",
          "windows-1253",
          "GBK",
          "windows-31j",
          "x-windows-949",
          "Big5");

  /** Signs that tables hold beside their words. */
  private static final String SIGNS = "\u00A0–—°×№€£«»„“”‘’…·•µ→";

  private static final Pattern WORD = Pattern.compile("[A-Za-z[^\\x00-\\x7F" + SIGNS + "]]+");
  private static final Pattern LATIN_WORD = Pattern.compile("[\\p{IsLatin}&&\\p{L}&&[^ƒ]]+[²³]?");
  private static final Pattern THREE_ACCENTS = Pattern.compile("\\P{ASCII}{3}");
  private static final Pattern CYRILLIC_WORD =
      Pattern.compile("[А-ЯЁІЇЄҐЎ]*+[а-яёіїєґў]*+|(?:[А-Я][а-я]{2,}+){2,4}");
  private static final Pattern RARE_CYRILLIC = Pattern.compile("(?iu)[^оеаинтсрвлкмдпуяызбг]");
  private static final Pattern FOREIGN_CELL = Pattern.compile("\\P{ASCII}[^,;\"\\t\\r\\n]{0,15}");
  private static final int MOST_WORDS = 2_000;
  private static final int LONGEST_WORD = 100;

  /** A code page, and a word that it makes of the file. */
  record Guess(Charset charset, String word) {}

  private CodePages() {}

  static Guess guess(String file, byte[] bytes) throws ImportException {
    List<Guess> fitting = new ArrayList<>();
    CYRILLIC.forEach(name -> addIf(fitting, bytes, name, CodePages::isCyrillic));
    LATIN.forEach(name -> addIf(fitting, bytes, name, CodePages::isLatin));
    if (!fitting.isEmpty()) {
      return fitting.get(0);
    }
    OFFERED.forEach(name -> addIf(fitting, bytes, name, words -> true));
    List<String> readings =
        fitting.stream()
            .map(each -> firstCell(bytes, each.charset()) + " in " + each.charset())
            .toList();
    String choice = readings.isEmpty() ? "" : ": it reads " + String.join(", ", readings);
    throw new ImportException(
        file,
        "the text is not UTF-8, and its encoding is unclear" + choice,
        ImportSetting.ENCODING);
  }

  private static void addIf(
      List<Guess> guesses, byte[] bytes, String name, Predicate<List<String>> fits) {
    if (!Charset.isSupported(name) || DecodedText.firstBadByte(bytes, Charset.forName(name)) >= 0) {
      return;
    }
    Charset charset = Charset.forName(name);
    List<String> words =
        WORD.matcher(new String(bytes, charset))
            .results()
            .map(MatchResult::group)
            .filter(word -> word.chars().anyMatch(letter -> letter > Byte.MAX_VALUE))
            .map(word -> word.substring(0, Math.min(word.length(), LONGEST_WORD)))
            .limit(MOST_WORDS)
            .toList();
    if (fits.test(words)) {
      guesses.add(new Guess(charset, words.isEmpty() ? "" : words.get(0)));
    }
  }

  private static String firstCell(byte[] bytes, Charset charset) {
    Matcher cell = FOREIGN_CELL.matcher(new String(bytes, charset));
    return CellText.quote(cell.find() ? cell.group() : "");
  }

  /** Latin words carry an accent here and there, among plain letters. */
  private static boolean isLatin(List<String> words) {
    return mostly(
        words, word -> LATIN_WORD.matcher(word).matches() && !THREE_ACCENTS.matcher(word).find());
  }

  /** Cyrillic words have no Latin letters, capitals only in front, and mostly common letters. */
  private static boolean isCyrillic(List<String> words) {
    String letters = String.join("", words);
    boolean onlyUnits = !words.isEmpty() && letters.replace("м", "").isEmpty();
    return (onlyUnits || words.stream().anyMatch(word -> word.length() > 1))
        && mostly(words, word -> CYRILLIC_WORD.matcher(word).matches())
        && RARE_CYRILLIC.matcher(letters).results().count() * 3 <= letters.length();
  }

  private static boolean mostly(List<String> words, Predicate<String> test) {
    return words.stream().filter(test.negate()).count() * 8 <= words.size();
  }
}
