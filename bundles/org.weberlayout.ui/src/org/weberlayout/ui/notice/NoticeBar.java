package org.weberlayout.ui.notice;

import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.weberlayout.ui.model.Ui;
import org.weberlayout.ui.notice.Notice.Choice;
import org.weberlayout.ui.notice.Notice.Tone;

/** The strip above the text, which shows one notice at a time. */
public final class NoticeBar {
  private final Composite strip;
  private final ResourceManager images;
  private final Label icon;
  private final Label text;
  private final Link links;
  private Notice shown;

  /** The parent lays its children out in a grid. */
  public NoticeBar(Composite parent) {
    strip = new Composite(parent, SWT.NONE);
    images = JFaceResources.managerFor(strip);
    GridDataFactory.fillDefaults().grab(true, false).applyTo(strip);
    GridLayoutFactory.fillDefaults().numColumns(3).margins(8, 5).spacing(8, 0).applyTo(strip);
    icon = new Label(strip, SWT.NONE);
    text = new Label(strip, SWT.WRAP);
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(text);
    links = new Link(strip, SWT.NO_FOCUS);
    links.addListener(SWT.Selection, event -> choose(event.text));
    show(Notice.of(Tone.PLAIN, "Reading…"));
  }

  public Notice shown() {
    return shown;
  }

  /** Grows to show the whole text. */
  public void show(Notice notice) {
    show(notice, false);
  }

  /** Keeps to one line, so that the text below does not jump while the user types. */
  public void showBriefly(Notice notice) {
    show(notice, true);
  }

  private void show(Notice notice, boolean oneLine) {
    if (strip.isDisposed()) {
      return;
    }
    shown = notice;
    icon.setImage(images.get(Ui.icon("notice-" + notice.tone().name().toLowerCase(Locale.ROOT))));
    text.setText(LegacyActionTools.escapeMnemonics(notice.text()));
    text.setToolTipText(oneLine ? text.getText() : null);
    ((GridData) text.getLayoutData()).heightHint =
        oneLine ? text.computeSize(SWT.DEFAULT, SWT.DEFAULT).y : SWT.DEFAULT;
    String markup = markup(notice.choices());
    if (!markup.equals(links.getText())) {
      links.setText(markup);
    }
    // The bar may lie in a strip of tools, which must grow with it.
    strip.getShell().layout(new Control[] {icon, text, links});
  }

  /** Follows the link with this label. */
  public void choose(String label) {
    shown.choices().stream()
        .filter(choice -> choice.label().equals(label))
        .findFirst()
        .ifPresent(choice -> choice.action().run());
  }

  private static String markup(List<Choice> choices) {
    return choices.stream()
        .map(choice -> "<a>" + choice.label() + "</a>")
        .collect(Collectors.joining("    "));
  }
}
