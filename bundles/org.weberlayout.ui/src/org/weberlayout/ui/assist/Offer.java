package org.weberlayout.ui.assist;

import java.util.Locale;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.DocumentEvent;
import org.eclipse.jface.text.IDocument;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension2;
import org.eclipse.jface.text.contentassist.ICompletionProposalExtension6;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.link.LinkedModeModel;
import org.eclipse.jface.text.link.LinkedModeUI;
import org.eclipse.jface.text.link.LinkedPosition;
import org.eclipse.jface.text.link.LinkedPositionGroup;
import org.eclipse.jface.viewers.StyledString;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.ui.texteditor.link.EditorLinkedModeUI;
import org.weberlayout.dsl.ide.assist.Proposal;
import org.weberlayout.dsl.text.Span;
import org.weberlayout.ui.model.Ui;

/** One row of the completion list. Tab steps through a template's blanks. */
final class Offer
    implements ICompletionProposal, ICompletionProposalExtension2, ICompletionProposalExtension6 {
  private final Proposal proposal;
  private final int start;

  /** Measured from the end, which typing on while the list is open does not move. */
  private final int tail;

  Offer(Proposal proposal, int textLength) {
    this.proposal = proposal;
    start = proposal.replaced().offset();
    tail = textLength - proposal.replaced().end();
  }

  @Override
  public void apply(IDocument document) {
    try {
      document.replace(start, document.getLength() - tail - start, proposal.text());
    } catch (BadLocationException e) {
      throw new IllegalStateException("The proposal was made for another text", e);
    }
  }

  @Override
  public void apply(ITextViewer viewer, char trigger, int stateMask, int offset) {
    apply(viewer.getDocument());
    try {
      if (!proposal.placeholders().isEmpty()) {
        enterBlanks(viewer);
      }
    } catch (BadLocationException e) {
      throw new IllegalStateException("A blank lies outside its template", e);
    }
  }

  private void enterBlanks(ITextViewer viewer) throws BadLocationException {
    LinkedModeModel blanks = new LinkedModeModel();
    int order = 0;
    for (Span blank : proposal.placeholders()) {
      LinkedPositionGroup group = new LinkedPositionGroup();
      group.addPosition(
          new LinkedPosition(
              viewer.getDocument(), start + blank.offset(), blank.length(), order++));
      blanks.addGroup(group);
    }
    blanks.forceInstall();
    LinkedModeUI stepper = new EditorLinkedModeUI(blanks, viewer);
    stepper.setExitPosition(viewer, start + proposal.text().length(), 0, Integer.MAX_VALUE);
    stepper.setCyclingMode(LinkedModeUI.CYCLE_NEVER);
    stepper.enter();
  }

  @Override
  public Point getSelection(IDocument document) {
    Span first =
        proposal.placeholders().stream().findFirst().orElse(new Span(proposal.text().length(), 0));
    return new Point(start + first.offset(), first.length());
  }

  /** A word that is typed in full closes its offer, which would else take the Enter key. */
  @Override
  public boolean validate(IDocument document, int offset, DocumentEvent event) {
    if (offset < start) {
      return false;
    }
    String typed = document.get().substring(start, offset);
    return !typed.equals(proposal.text()) && plain(proposal.text()).startsWith(plain(typed));
  }

  private static String plain(String text) {
    return text.replace("\"", "").toLowerCase(Locale.ROOT);
  }

  @Override
  public String getDisplayString() {
    return proposal.label();
  }

  @Override
  public StyledString getStyledDisplayString() {
    return new StyledString(proposal.label())
        .append("  " + proposal.detail(), StyledString.QUALIFIER_STYLER);
  }

  @Override
  public Image getImage() {
    String icon =
        switch (proposal.kind()) {
          case NAME -> "object";
          case TEMPLATE -> "template";
          case KEYWORD -> "statement";
        };
    return JFaceResources.getResources().get(Ui.icon(icon));
  }

  @Override
  public String getAdditionalProposalInfo() {
    return null;
  }

  @Override
  public IContextInformation getContextInformation() {
    return null;
  }

  @Override
  public void selected(ITextViewer viewer, boolean smartToggle) {}

  @Override
  public void unselected(ITextViewer viewer) {}
}
