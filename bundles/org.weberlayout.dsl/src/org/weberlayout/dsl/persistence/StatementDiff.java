package org.weberlayout.dsl.persistence;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.emf.ecore.EObject;
import org.weberlayout.dsl.layout.ChartStatement;
import org.weberlayout.dsl.syntax.Comments;
import org.weberlayout.dsl.syntax.TokenEraser;
import org.weberlayout.dsl.text.LineIndex;
import org.weberlayout.dsl.text.Span;
import org.weberlayout.dsl.text.TextEdit;

/**
 * The edits that add, remove and reorder statements, and likewise the rows of a chart. What moves
 * takes its comments along; what is removed leaves them. An instance makes one edited text.
 */
final class StatementDiff {
  private static final int NEW = -1;
  private static final String ROW_INDENT = "  ";

  private final ModelSource source;
  private final String text;
  private final String lineEnd;
  private final TokenEraser eraser;
  private final List<TextEdit> edits = new ArrayList<>();

  StatementDiff(ModelSource source) {
    this.source = source;
    text = source.document().text();
    lineEnd = source.document().lines().lineEnd();
    eraser = new TokenEraser(text);
  }

  /** Each element has its printed form in {@code wanted}, and the first is the header. */
  String apply(List<TextPart> old, List<EObject> elements, List<TextPart> wanted) {
    merge(old, elements, wanted, old.isEmpty() ? text.length() : old.get(0).span().offset(), "");
    return TextEdit.apply(text, eraser.editsWith(edits));
  }

  private void merge(
      List<TextPart> old, List<EObject> elements, List<TextPart> wanted, int start, String indent) {
    int[] origins = origins(old, elements, wanted);
    BitSet staying = longestAscending(origins);
    BitSet used = new BitSet();
    List<String> lines = new ArrayList<>();
    int anchor = start;
    boolean atTop = indent.isEmpty();
    for (int index = 0; index < origins.length; index++) {
      TextPart part = wanted.get(index);
      int origin = origins[index];
      if (staying.get(index)) {
        insert(lines, anchor, atTop);
        TextPart before = old.get(origin);
        update(before, elements.get(index), part);
        anchor = before.span().end();
        atTop = false;
      } else if (origin == NEW) {
        if (indent.isEmpty() && index > 0 && part.beginsParagraphAfter(wanted.get(index - 1))) {
          lines.add("");
        }
        lines.add(indent + part.text());
      } else {
        int previousEnd = origin == 0 ? start : old.get(origin - 1).span().end();
        lines.add(indent + takeOut(old.get(origin), previousEnd, elements.get(index), part));
      }
      used.set(origin + 1);
    }
    insert(lines, anchor, atTop);
    for (int index = 0; index < old.size(); index++) {
      if (!used.get(index + 1)) {
        old.get(index).all().forEach(term -> eraser.add(term.span()));
      }
    }
  }

  private void insert(List<String> lines, int anchor, boolean atTop) {
    if (lines.isEmpty()) {
      return;
    }
    String joined = String.join(lineEnd, lines);
    boolean beginsLine = anchor == 0 || LineIndex.isBreak(text.charAt(anchor - 1));
    edits.add(
        atTop
            ? TextEdit.insert(anchor, (beginsLine ? "" : lineEnd) + joined + lineEnd)
            : Comments.lineBehind(text, anchor, joined, lineEnd));
    lines.clear();
  }

  private void update(TextPart old, EObject element, TextPart wanted) {
    if (old.annotation().isEmpty() && !wanted.annotation().isEmpty()) {
      int start = old.span().offset();
      String indent = text.substring(TokenEraser.blanksBefore(text, start), start);
      edits.add(TextEdit.insert(start, wanted.annotationText() + lineEnd + indent));
    } else {
      new TokenDiff(old.annotation(), wanted.annotation()).addTo(edits, eraser);
    }
    new TokenDiff(old.body(), wanted.body()).addTo(edits, eraser);
    if (element instanceof ChartStatement chart) {
      merge(old.rows(), List.copyOf(chart.getRows()), wanted.rows(), old.bodyEnd(), ROW_INDENT);
    }
  }

  /** Erases a part that moves, and gives its updated text with its comments. */
  private String takeOut(TextPart old, int previousEnd, EObject element, TextPart wanted) {
    Span extent = Comments.around(text, previousEnd, old.span());
    eraser.add(extent);
    StatementDiff inner = new StatementDiff(source);
    inner.update(old, element, wanted);
    List<TextEdit> shifted = new ArrayList<>();
    for (TextEdit edit : inner.eraser.editsWith(inner.edits)) {
      int from = Math.max(0, edit.offset() - extent.offset());
      int to = Math.min(extent.length(), edit.offset() + edit.length() - extent.offset());
      shifted.add(TextEdit.replace(Span.between(from, to), edit.text()));
    }
    return TextEdit.apply(extent.in(text), shifted).strip();
  }

  /** The old part that each element was read from, or else a spare one about the same things. */
  private int[] origins(List<TextPart> old, List<EObject> elements, List<TextPart> wanted) {
    Map<Integer, Integer> unclaimed = new TreeMap<>();
    for (int index = 0; index < old.size(); index++) {
      unclaimed.put(old.get(index).span().offset(), index);
    }
    int[] origins = new int[elements.size()];
    Arrays.setAll(
        origins, index -> source.offset(elements.get(index)).map(unclaimed::remove).orElse(NEW));
    Map<List<String>, Deque<Integer>> spare = new HashMap<>();
    for (int index : unclaimed.values()) {
      spare.computeIfAbsent(old.get(index).subject(), subject -> new ArrayDeque<>()).add(index);
    }
    for (int index = 0; index < origins.length && !spare.isEmpty(); index++) {
      Deque<Integer> alike = origins[index] == NEW ? spare.get(wanted.get(index).subject()) : null;
      if (alike != null && !alike.isEmpty()) {
        origins[index] = alike.remove();
      }
    }
    return origins;
  }

  /** The places of a longest increasing subsequence, by patience sorting: all others must move. */
  private static BitSet longestAscending(int[] origins) {
    TreeMap<Integer, Integer> pileTops = new TreeMap<>();
    int[] previous = new int[origins.length];
    for (int index = 0; index < origins.length; index++) {
      if (origins[index] != NEW) {
        Map.Entry<Integer, Integer> lower = pileTops.lowerEntry(origins[index]);
        previous[index] = lower == null ? NEW : lower.getValue();
        pileTops.tailMap(origins[index], false).pollFirstEntry();
        pileTops.put(origins[index], index);
      }
    }
    BitSet places = new BitSet();
    for (int index = pileTops.isEmpty() ? NEW : pileTops.lastEntry().getValue();
        index != NEW;
        index = previous[index]) {
      places.set(index);
    }
    return places;
  }
}
