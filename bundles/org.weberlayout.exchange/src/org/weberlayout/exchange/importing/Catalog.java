package org.weberlayout.exchange.importing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.weberlayout.core.text.Names;
import org.weberlayout.exchange.sheet.Cell;
import org.weberlayout.exchange.sheet.CellText;
import org.weberlayout.exchange.sheet.ImportException;
import org.weberlayout.exchange.sheet.Marks;

/** The declared names, found again whatever their letter case. */
final class Catalog {
  /** What a name stands for. */
  enum Sort {
    LINE,
    REGION,
    ROUTE,
    /** An object, a zone or a point. */
    LINK_END
  }

  private record Entry(String name, Sort sort, String place) {}

  private final Map<String, Entry> exact = new LinkedHashMap<>();
  private final Map<String, List<Entry>> folded = new HashMap<>();
  private final Map<String, List<Entry>> codes = new HashMap<>();
  private final Map<String, Integer> lastSuffix = new HashMap<>();

  String declare(Cell cell, Sort sort) throws ImportException {
    requireName(cell);
    Entry earlier = exact.get(cell.text());
    if (earlier != null) {
      throw cell.refusal("the name " + cell.quoted() + " is already taken, in " + earlier.place());
    }
    return add(new Entry(cell.text(), sort, cell.sheet().place(cell.row())));
  }

  /** Declares the name, with a number after it if it is taken. */
  String declareLike(String wish, Sort sort) {
    return add(new Entry(freeLike(wish), sort, ""));
  }

  String freeLike(String wish) {
    String name = wish;
    while (exact.containsKey(name)) {
      name = wish + "_" + lastSuffix.merge(wish, 2, (last, unused) -> last + 1);
    }
    return name;
  }

  /** Lets other tables call the thing by its code. */
  void alias(Cell code, String name) {
    if (!Marks.isBlank(code)) {
      codes.computeIfAbsent(code.folded(), unused -> new ArrayList<>()).add(exact.get(name));
    }
  }

  boolean knows(String text, Sort sort) {
    return !matches(text, sort).isEmpty();
  }

  /** Whether the cell names an object, a zone or a point. */
  boolean knows(Cell cell) {
    return !cell.isEmpty() && knows(cell.text(), Sort.LINK_END);
  }

  String find(Cell cell, Sort sort) throws ImportException {
    requireName(cell);
    return find(cell, cell.text(), sort);
  }

  /** The objects, zones and points of a cell that may hold several names. */
  List<String> findAll(Cell cell) throws ImportException {
    List<String> names = new ArrayList<>();
    for (String text : NameList.split(cell, name -> knows(name, Sort.LINK_END))) {
      names.add(find(cell, text, Sort.LINK_END));
    }
    return names;
  }

  /** The text is the cell's, or a part of it. */
  String find(Cell cell, String text, Sort sort) throws ImportException {
    List<Entry> matches = matches(text, sort);
    if (matches.size() == 1) {
      return matches.get(0).name();
    }
    if (matches.size() > 1) {
      String both =
          CellText.quote(matches.get(0).name()) + " or " + CellText.quote(matches.get(1).name());
      throw cell.refusal(CellText.quote(text) + " may be " + both);
    }
    List<String> names =
        exact.values().stream().filter(entry -> entry.sort() == sort).map(Entry::name).toList();
    Optional<String> nearest = Names.nearest(text, names);
    throw cell.refusal(
        "no "
            + (sort == Sort.LINK_END
                ? "object, zone or point"
                : sort.name().toLowerCase(Locale.ROOT))
            + " is named "
            + CellText.quote(text)
            + nearest.map(name -> "; did you mean " + CellText.quote(name) + "?").orElse(""));
  }

  private List<Entry> matches(String text, Sort sort) {
    Entry entry = exact.get(text);
    if (entry != null && entry.sort() == sort) {
      return List.of(entry);
    }
    String key = CellText.fold(text);
    List<Entry> named =
        folded.getOrDefault(key, List.of()).stream().filter(each -> each.sort() == sort).toList();
    return named.isEmpty() && sort == Sort.LINK_END ? codes.getOrDefault(key, List.of()) : named;
  }

  private String add(Entry entry) {
    exact.put(entry.name(), entry);
    if (entry.sort() != Sort.ROUTE) {
      folded.computeIfAbsent(CellText.fold(entry.name()), unused -> new ArrayList<>()).add(entry);
    }
    return entry.name();
  }

  private static void requireName(Cell cell) throws ImportException {
    if (Marks.isBlank(cell)) {
      throw cell.refusal("a name is missing");
    }
    if (Set.of(Cell.Kind.DATE, Cell.Kind.FORMULA).contains(cell.kind())) {
      throw cell.refusal("a name is expected, but this is a date or a formula with no saved value");
    }
  }
}
