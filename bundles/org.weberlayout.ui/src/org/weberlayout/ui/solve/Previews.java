package org.weberlayout.ui.solve;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ListenerList;
import org.eclipse.core.runtime.SafeRunner;
import org.weberlayout.core.model.Placement;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.ui.model.OpenLayout;

/** The placements that the Plan view shows in place of their layout's text. UI thread only. */
public final class Previews {
  private static final Map<OpenLayout, Preview> SHOWN = new HashMap<>();
  private static final ListenerList<Consumer<OpenLayout>> LISTENERS = new ListenerList<>();

  /**
   * A placement that is not in the text.
   *
   * @param input has the problem, and the places that the objects would leave
   */
  public record Preview(LayoutDocument input, Placement placement, String title) {}

  private Previews() {}

  /** An empty preview ends the one that is shown. */
  public static void show(OpenLayout layout, Optional<Preview> preview) {
    Preview old = preview.isPresent() ? SHOWN.put(layout, preview.get()) : SHOWN.remove(layout);
    if (old != null || preview.isPresent()) {
      LISTENERS.forEach(listener -> SafeRunner.run(() -> listener.accept(layout)));
    }
  }

  public static Optional<Preview> of(OpenLayout layout) {
    return Optional.ofNullable(SHOWN.get(layout));
  }

  /** The listener hears of each layout whose preview begins, changes or ends. */
  public static void addListener(Consumer<OpenLayout> listener) {
    LISTENERS.add(listener);
  }

  public static void removeListener(Consumer<OpenLayout> listener) {
    LISTENERS.remove(listener);
  }
}
