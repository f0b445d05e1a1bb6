package org.weberlayout.ui.solve;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.weberlayout.core.replanning.Explanation;
import org.weberlayout.core.replanning.Restriction;
import org.weberlayout.core.replanning.RestrictionPrice;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.merge.EditConflict;
import org.weberlayout.dsl.text.Span;
import org.weberlayout.ui.model.OpenLayout;

/**
 * The last answer of each {@link Analysis} of an open layout, for any thread. An answer holds for
 * as long as the text states the same problem, wherever its objects stand.
 */
public final class AnalysisResults {
  private static final Map<OpenLayout, AnalysisResults> KNOWN = new WeakHashMap<>();

  private final Map<Class<?>, Answer<?>> answers = new ConcurrentHashMap<>();

  /** What was found, and in which text. */
  public record Answer<T>(LayoutDocument input, T value) {
    public boolean holdsFor(LayoutDocument now) {
      return EditConflict.between(input, now).map(EditConflict::mayBeOverruled).orElse(true);
    }
  }

  /** A sentence about a statement of today's text. */
  public record Remark(Span span, String text) {}

  private AnalysisResults() {}

  public static synchronized AnalysisResults of(OpenLayout layout) {
    return KNOWN.computeIfAbsent(layout, first -> new AnalysisResults());
  }

  public <T> Optional<Answer<T>> last(Class<T> type) {
    return Optional.ofNullable(answers.get(type))
        .map(answer -> new Answer<>(answer.input, type.cast(answer.value)));
  }

  /** What each pin, limit and rule costs. */
  public List<Remark> prices(LayoutDocument now) {
    List<RestrictionPrice> prices = explanation(now).map(Explanation::prices).orElse(List.of());
    return remarks(now, prices, RestrictionPrice::restriction, AnalysisMessages::of);
  }

  /** The statements that cannot all hold. */
  public List<Remark> conflict(LayoutDocument now) {
    List<Restriction> all = explanation(now).map(Explanation::conflict).orElse(List.of());
    return remarks(now, all, member -> member, member -> AnalysisMessages.conflictOf(member, all));
  }

  void store(LayoutDocument input, Object value) {
    answers.put(value.getClass(), new Answer<>(input, value));
  }

  private Optional<Explanation> explanation(LayoutDocument now) {
    return last(Explanation.class).filter(answer -> answer.holdsFor(now)).map(Answer::value);
  }

  private static <T> List<Remark> remarks(
      LayoutDocument now,
      List<T> items,
      Function<T, Restriction> subject,
      Function<T, String> text) {
    if (items.isEmpty()) {
      return List.of();
    }
    RestrictionPlaces places = new RestrictionPlaces(now);
    return items.stream()
        .flatMap(
            item ->
                places.of(subject.apply(item)).map(at -> new Remark(at, text.apply(item))).stream())
        .toList();
  }
}
