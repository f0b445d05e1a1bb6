package org.weberlayout.ui.assist;

import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.core.resources.IMarker;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.IMarkerResolution2;
import org.weberlayout.dsl.edit.EditRefusedException;
import org.weberlayout.dsl.ide.assist.QuickFix;
import org.weberlayout.ui.model.OpenLayout;
import org.weberlayout.ui.model.Ui;
import org.weberlayout.ui.notice.Notice;
import org.weberlayout.ui.notice.Notice.Tone;
import org.weberlayout.ui.notice.Notices;

/**
 * One of the language's quick fixes, as the editor and the Problems view offer it.
 *
 * @param text the text that the fix was made for
 * @param target opens the file if need be
 */
record Fix(QuickFix fix, String text, Supplier<Optional<OpenLayout>> target)
    implements IMarkerResolution2, ICompletionProposal {

  @Override
  public void run(IMarker marker) {
    target.get().ifPresent(this::applyTo);
  }

  @Override
  public void apply(IDocument document) {
    applyTo(OpenLayout.of(document));
  }

  private void applyTo(OpenLayout layout) {
    try {
      if (!layout.document().get().equals(text)) {
        throw new EditRefusedException("the text has changed since this fix was offered");
      }
      layout.apply(fix.edits());
    } catch (EditRefusedException e) {
      Notices.post(layout, Notice.of(Tone.WARNING, e.getMessage()));
    }
  }

  @Override
  public String getLabel() {
    return fix.title();
  }

  @Override
  public String getDisplayString() {
    return fix.title();
  }

  @Override
  public Image getImage() {
    return JFaceResources.getResources().get(Ui.icon("fix"));
  }

  @Override
  public String getDescription() {
    return null;
  }

  @Override
  public String getAdditionalProposalInfo() {
    return null;
  }

  @Override
  public Point getSelection(IDocument document) {
    return null;
  }

  @Override
  public IContextInformation getContextInformation() {
    return null;
  }
}
