package org.weberlayout.ui.notice;

import java.util.List;
import java.util.Locale;

/** A sentence about a layout, and what the user can do about it. */
public record Notice(Tone tone, String text, List<Choice> choices) {
  /** How the notice looks, and how long it stays. */
  public enum Tone {
    /** Work goes on: the notice stays while the user types. */
    BUSY,
    GOOD,
    PLAIN,
    WARNING,
    ERROR
  }

  /** A link after the text. */
  public record Choice(String label, Runnable action) {}

  public Notice {
    text = sentence(text);
    choices = List.copyOf(choices);
  }

  /** The language's and the solver's messages are phrases, with no capital and no full stop. */
  public static String sentence(String phrase) {
    String capital = phrase.substring(0, 1).toUpperCase(Locale.ROOT) + phrase.substring(1);
    return capital.endsWith(".") || capital.endsWith("?") ? capital : capital + ".";
  }

  public static Notice of(Tone tone, String text, Choice... choices) {
    return new Notice(tone, text, List.of(choices));
  }
}
