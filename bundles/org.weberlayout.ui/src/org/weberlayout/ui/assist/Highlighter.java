package org.weberlayout.ui.assist;

import java.util.List;
import java.util.Locale;
import org.eclipse.jface.resource.ColorRegistry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.ITypedRegion;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.TextPresentation;
import org.eclipse.jface.text.presentation.IPresentationDamager;
import org.eclipse.jface.text.presentation.IPresentationRepairer;
import org.eclipse.jface.text.presentation.PresentationReconciler;
import org.eclipse.jface.util.IPropertyChangeListener;
import org.eclipse.jface.util.PropertyChangeEvent;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.weberlayout.dsl.ide.assist.Highlight;
import org.weberlayout.dsl.ide.assist.Highlight.Style;
import org.weberlayout.ui.model.Ui;

/** Colours the text. After an edit it repaints just the stretch whose highlights differ. */
public final class Highlighter extends PresentationReconciler {
  private static final String COLOUR_PREFIX = Ui.BUNDLE + ".colour.";

  /** A longer text takes too long to scan at every key, so its colours wait for a pause. */
  private static final int LONGEST_SCANNED_AT_ONCE = 250_000;

  private static final int PAUSE_MILLIS = 400;

  private final ColorRegistry colours = JFaceResources.getColorRegistry();
  private final IPropertyChangeListener themeListener = this::themeChanged;
  private final Runnable repaint = this::repaint;
  private ITextViewer viewer;

  public Highlighter() {
    Painter painter = new Painter();
    setDamager(painter, IDocument.DEFAULT_CONTENT_TYPE);
    setRepairer(painter, IDocument.DEFAULT_CONTENT_TYPE);
  }

  @Override
  public void install(ITextViewer textViewer) {
    viewer = textViewer;
    super.install(viewer);
    colours.addListener(themeListener);
  }

  @Override
  public void uninstall() {
    colours.removeListener(themeListener);
    super.uninstall();
    viewer = null;
  }

  private void themeChanged(PropertyChangeEvent event) {
    if (event.getProperty().startsWith(COLOUR_PREFIX)) {
      repaint();
    }
  }

  private void repaint() {
    if (viewer != null) {
      viewer.invalidateTextPresentation();
    }
  }

  private final class Painter implements IPresentationDamager, IPresentationRepairer {
    private IDocument document;
    private String text = "";
    private List<Highlight> highlights = List.of();

    @Override
    public void setDocument(IDocument next) {
      document = next;
    }

    @Override
    public IRegion getDamageRegion(ITypedRegion partition, DocumentEvent event, boolean moved) {
      if (document.getLength() > LONGEST_SCANNED_AT_ONCE) {
        viewer.getTextWidget().getDisplay().timerExec(PAUSE_MILLIS, repaint);
        return new Region(event.getOffset(), 0);
      }
      List<Highlight> before = highlights;
      int oldLength = text.length();
      List<Highlight> after = scan();
      int shift = text.length() - oldLength;
      int inserted = event.getText() == null ? 0 : event.getText().length();
      if (shift != inserted - event.getLength()) {
        return new Region(0, text.length());
      }
      int start = 0;
      for (int i = 0; i < Math.min(before.size(), after.size()); i++) {
        if (!isShifted(before.get(i), after.get(i), 0)
            || after.get(i).span().end() > event.getOffset()) {
          break;
        }
        start = after.get(i).span().end();
      }
      int end = text.length();
      for (int i = before.size() - 1, j = after.size() - 1; i >= 0 && j >= 0; i--, j--) {
        int offset = after.get(j).span().offset();
        if (!isShifted(before.get(i), after.get(j), shift)
            || offset < event.getOffset() + inserted) {
          break;
        }
        end = offset;
      }
      return new Region(start, end - start);
    }

    @Override
    public void createPresentation(TextPresentation presentation, ITypedRegion damage) {
      int damageEnd = damage.getOffset() + damage.getLength();
      presentation.setDefaultStyleRange(
          new StyleRange(damage.getOffset(), damage.getLength(), null, null));
      for (Highlight highlight : scan()) {
        int start = Math.max(highlight.span().offset(), damage.getOffset());
        int end = Math.min(highlight.span().end(), damageEnd);
        if (start < end) {
          presentation.addStyleRange(range(highlight.style(), start, end));
        }
      }
    }

    private List<Highlight> scan() {
      String now = document.get();
      if (!now.equals(text)) {
        text = now;
        highlights = Highlight.all(now);
      }
      return highlights;
    }

    private static boolean isShifted(Highlight before, Highlight after, int shift) {
      return before.style() == after.style()
          && before.span().length() == after.span().length()
          && before.span().offset() + shift == after.span().offset();
    }

    private StyleRange range(Style style, int start, int end) {
      String colour = COLOUR_PREFIX + style.name().toLowerCase(Locale.ROOT);
      int font = style == Style.KEYWORD || style == Style.DECLARATION ? SWT.BOLD : SWT.NORMAL;
      return new StyleRange(start, end - start, colours.get(colour), null, font);
    }
  }
}
