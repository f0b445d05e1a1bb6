package org.weberlayout.drawing.compose;

import java.util.Optional;
import org.weberlayout.drawing.plan.DragPreview;

/** What the user is busy with: the name selected, and the drag under way. */
public record Focus(Optional<String> selected, Optional<DragPreview> move) {
  public static final Focus NONE = new Focus(Optional.empty(), Optional.empty());

  public static Focus on(String name) {
    return new Focus(Optional.of(name), Optional.empty());
  }

  public static Focus on(DragPreview move) {
    return new Focus(Optional.of(move.name()), Optional.of(move));
  }

  boolean isOn(String name) {
    return selected.filter(name::equals).isPresent();
  }
}
