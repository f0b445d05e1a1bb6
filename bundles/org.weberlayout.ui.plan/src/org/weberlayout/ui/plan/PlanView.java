package org.weberlayout.ui.plan;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.part.ViewPart;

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
