package org.weberlayout.cli.support;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The command line that {@code weber.cmd} leaves in the environment. Java's launcher would turn
 * each character outside the ANSI code page into a question mark or a look-alike, and so name
 * another file.
 */
public final class WindowsArguments {
  private static final String VARIABLE = "WEBER_ARGUMENTS";

  private WindowsArguments() {}

  public static String[] orElse(String[] given) {
    String line = System.getenv(VARIABLE);
    return line == null || given.length > 0 ? given : parse(line).toArray(String[]::new);
  }

  /**
   * Splits at blanks outside quotes, and expands wildcards outside quotes. Two quotes within quotes
   * are one. A backslash escapes nothing, since cmd completes a folder's name with one.
   */
  public static List<String> parse(String line) {
    List<String> arguments = new ArrayList<>();
    int next = 0;
    while (next < line.length()) {
      if (isBlank(line.charAt(next))) {
        next++;
        continue;
      }
      StringBuilder word = new StringBuilder();
      boolean quoted = false;
      boolean wildcard = false;
      while (next < line.length() && (quoted || !isBlank(line.charAt(next)))) {
        char character = line.charAt(next++);
        if (character != '"') {
          word.append(character);
          wildcard |= !quoted && (character == '*' || character == '?');
        } else if (quoted && line.startsWith("\"", next)) {
          word.append(line.charAt(next++));
        } else {
          quoted = !quoted;
        }
      }
      List<String> files = wildcard ? matchingFiles(word.toString()) : List.of();
      arguments.addAll(files.isEmpty() ? List.of(word.toString()) : files);
    }
    return arguments;
  }

  private static boolean isBlank(char character) {
    return character == ' ' || character == '\t';
  }

  /** Hidden files are left out: Excel keeps one beside each open workbook. */
  private static List<String> matchingFiles(String pattern) {
    int nameStart = Math.max(pattern.lastIndexOf('\\'), pattern.lastIndexOf('/')) + 1;
    String folder = pattern.substring(0, nameStart);
    String glob = pattern.substring(nameStart).replaceAll("[\\[\\]{}]", "\\\\$0");
    List<String> files = new ArrayList<>();
    try (DirectoryStream<Path> matches = Files.newDirectoryStream(Path.of(folder), glob)) {
      for (Path match : matches) {
        if (!Files.isHidden(match)) {
          files.add(folder + match.getFileName());
        }
      }
    } catch (IOException | IllegalArgumentException noSuchFolder) {
      return List.of();
    }
    return files.stream().sorted().toList();
  }
}
