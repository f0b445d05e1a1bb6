package org.weberlayout.ui.plan;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;
import org.weberlayout.core.model.Placement;
import org.weberlayout.ui.model.Ui;

/** Shows the layout of the active editor to scale, and lets its objects be moved and pinned. */
public final class PlanView extends ViewPart {
  public static final String ID = "org.weberlayout.ui.plan.view";

  private PlanCanvas canvas;
  private PlanSource source;

  @Override
  public void createPartControl(Composite parent) {
    canvas = new PlanCanvas(parent);
    source = new PlanSource(getSite().getPage(), canvas);
    PlanGestures.install(canvas, source);
    PlanActions.install(getViewSite().getActionBars(), canvas, source);
  }

  public PlanCanvas canvas() {
    return canvas;
  }

  /**
   * Shows another placement of the followed layout, with arrows from the file's own, and changes
   * nothing. It lasts until the text changes, a solve starts, Esc is pressed, or {@link
   * #endPreview}.
   *
   * @param title completes "Preview of …"
   */
  public void preview(Placement placement, String title) {
    // A view that has just been opened finds its editor in the next turn of the event loop.
    Ui.later(() -> source.preview(placement, title));
  }

  public void endPreview() {
    Ui.later(source::endPreview);
  }

  @Override
  public void setFocus() {
    canvas.control().setFocus();
  }

  @Override
  public void dispose() {
    if (source != null) {
      source.dispose();
    }
    super.dispose();
  }
}
