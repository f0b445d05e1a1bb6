package org.weberlayout.dsl.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.weberlayout.dsl.text.Span;

/** Finds the single cells in a run of numbers. */
public final class Cells {
  private Cells() {}

  public static List<Span> spans(String text, Span run) {
    List<Span> cells = new ArrayList<>();
    forEach(text, run, cells::add);
    return cells;
  }

  /** Keeps nothing, however long the run is. */
  public static void forEach(String text, Span run, Consumer<Span> visitor) {
    int start = run.offset();
    for (int offset = start; offset <= run.end(); offset++) {
      if (offset == run.end() || Tokenizer.isSpace(text.charAt(offset))) {
        if (offset > start) {
          visitor.accept(Span.between(start, offset));
        }
        start = offset + 1;
      }
    }
  }
}
