package org.weberlayout.dsl.persistence;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.weberlayout.dsl.syntax.Cells;
import org.weberlayout.dsl.syntax.Literals;
import org.weberlayout.dsl.syntax.Term;
import org.weberlayout.dsl.syntax.Token;
import org.weberlayout.dsl.syntax.TokenEraser;
import org.weberlayout.dsl.text.TextEdit;

/**
 * The edits that turn the tokens of a text into the wanted ones. A token that keeps its value keeps
 * its spelling, and what lies between tokens stays.
 */
final class TokenDiff {
  /** Bounds the table of the alignment. Beyond it, all between the common ends is rewritten. */
  private static final long LARGEST_TABLE = 5_000_000;

  private static final int NONE = -1;

  private final List<Term> old;
  private final List<Term> wanted;

  /** For each wanted token, the old one that becomes it. */
  private final int[] origins;

  TokenDiff(List<Term> old, List<Term> wanted) {
    this.old = withSingleCells(old);
    this.wanted = withSingleCells(wanted);
    origins = new int[this.wanted.size()];
    if (!matchByRole()) {
      Arrays.fill(origins, NONE);
      align();
    }
  }

  boolean isEmpty() {
    for (int index = 0; index < origins.length; index++) {
      if (origins[index] == NONE || !sameValue(old.get(origins[index]), wanted.get(index))) {
        return false;
      }
    }
    return old.size() == wanted.size();
  }

  /** There must be an old token, to say where new ones go. */
  void addTo(List<TextEdit> edits, TokenEraser eraser) {
    BitSet kept = new BitSet();
    for (int index = 0; index < origins.length; index++) {
      if (origins[index] == NONE) {
        int first = index;
        while (index + 1 < origins.length && origins[index + 1] == NONE) {
          index++;
        }
        edits.add(insertion(first, index));
      } else {
        kept.set(origins[index]);
        Term term = old.get(origins[index]);
        if (!sameValue(term, wanted.get(index))) {
          edits.add(
              TokenEraser.replacement(
                  term.token().source(), term.span(), wanted.get(index).token().text()));
        }
      }
    }
    for (int index = kept.nextClearBit(0);
        index < old.size();
        index = kept.nextClearBit(index + 1)) {
      eraser.add(old.get(index).span());
    }
  }

  private TextEdit insertion(int first, int last) {
    StringBuilder text = new StringBuilder();
    for (int index = first; index <= last; index++) {
      text.append(gapBefore(index)).append(wanted.get(index).token().text());
    }
    if (first == 0) {
      return TextEdit.insert(old.get(0).span().offset(), text + " ");
    }
    int offset = old.get(origins[first - 1]).span().end();
    boolean touchesNext =
        last + 1 < origins.length && old.get(origins[last + 1]).span().offset() == offset;
    return TextEdit.insert(offset, text + (touchesNext ? gapBefore(last + 1) : ""));
  }

  private String gapBefore(int index) {
    return index == 0 || wanted.get(index - 1).span().end() == wanted.get(index).span().offset()
        ? ""
        : " ";
  }

  /** Where only values differ, the order of the clauses stays the author's. */
  private boolean matchByRole() {
    if (old.size() != wanted.size()) {
      return false;
    }
    Map<Object, Deque<Integer>> unmatched = new HashMap<>();
    for (int index = 0; index < old.size(); index++) {
      unmatched.computeIfAbsent(role(old.get(index)), role -> new ArrayDeque<>()).add(index);
    }
    for (int index = 0; index < origins.length; index++) {
      Deque<Integer> candidates = unmatched.get(role(wanted.get(index)));
      if (candidates == null || candidates.isEmpty()) {
        return false;
      }
      origins[index] = candidates.remove();
    }
    return true;
  }

  /** A heaviest common subsequence, by dynamic programming between the common ends. */
  private void align() {
    int start = 0;
    int oldEnd = old.size();
    int end = wanted.size();
    for (; start < Math.min(oldEnd, end) && sameValue(old.get(start), wanted.get(start)); start++) {
      origins[start] = start;
    }
    while (start < Math.min(oldEnd, end) && sameValue(old.get(oldEnd - 1), wanted.get(end - 1))) {
      origins[--end] = --oldEnd;
    }
    int rows = oldEnd - start;
    int columns = end - start;
    if ((long) rows * columns > LARGEST_TABLE) {
      return;
    }
    int[][] best = new int[rows + 1][columns + 1];
    for (int row = rows - 1; row >= 0; row--) {
      for (int column = columns - 1; column >= 0; column--) {
        int matched =
            likeness(old.get(start + row), wanted.get(start + column)) + best[row + 1][column + 1];
        best[row][column] =
            Math.max(matched, Math.max(best[row + 1][column], best[row][column + 1]));
      }
    }
    for (int row = 0, column = 0; best[row][column] > 0; ) {
      if (best[row][column] == best[row + 1][column]) {
        row++;
      } else if (best[row][column] == best[row][column + 1]) {
        column++;
      } else {
        origins[start + column++] = start + row++;
      }
    }
  }

  private static int likeness(Term one, Term other) {
    if (sameValue(one, other)) {
      return 2;
    }
    return one.feature() != null && one.feature() == other.feature() ? 1 : 0;
  }

  private static Object role(Term term) {
    return term.feature() == null ? term.token().text() : term.feature();
  }

  private static boolean sameValue(Term one, Term other) {
    if (one.feature() != other.feature()) {
      return false;
    }
    String spelled = one.token().text();
    if (other.token().is(spelled)) {
      return true;
    }
    return one.token().kind() == Token.Kind.NUMBER
        ? Literals.number(spelled).compareTo(Literals.number(other.token().text())) == 0
        : one.name().equals(other.name());
  }

  private static List<Term> withSingleCells(List<Term> terms) {
    List<Term> single = new ArrayList<>();
    for (Term term : terms) {
      String text = term.token().source();
      if (term.token().kind() == Token.Kind.NUMBERS) {
        Cells.forEach(
            text,
            term.span(),
            cell ->
                single.add(
                    new Term(
                        new Token(Token.Kind.NUMBER, text, cell.offset(), cell.end()),
                        term.feature())));
      } else {
        single.add(term);
      }
    }
    return single;
  }
}
