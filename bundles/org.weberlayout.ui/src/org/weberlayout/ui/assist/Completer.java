package org.weberlayout.ui.assist;

import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.contentassist.IContentAssistProcessor;
import org.eclipse.jface.text.contentassist.IContextInformation;
import org.eclipse.jface.text.contentassist.IContextInformationValidator;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.ide.assist.Completion;
import org.weberlayout.dsl.ide.assist.Proposal;

/** Offers the language's completions. */
public final class Completer implements IContentAssistProcessor {
  @Override
  public ICompletionProposal[] computeCompletionProposals(ITextViewer viewer, int offset) {
    LayoutDocument document = LayoutDocument.parseLazily(viewer.getDocument().get());
    return Completion.at(document, offset).stream()
        .filter(proposal -> !isTyped(proposal, document.text(), offset))
        .map(proposal -> new Offer(proposal, document.text().length()))
        .toArray(ICompletionProposal[]::new);
  }

  private static boolean isTyped(Proposal proposal, String text, int caret) {
    return text.substring(proposal.replaced().offset(), caret).equals(proposal.text());
  }

  @Override
  public char[] getCompletionProposalAutoActivationCharacters() {
    return new char[] {'@'};
  }

  @Override
  public IContextInformation[] computeContextInformation(ITextViewer viewer, int offset) {
    return null;
  }

  @Override
  public char[] getContextInformationAutoActivationCharacters() {
    return null;
  }

  @Override
  public IContextInformationValidator getContextInformationValidator() {
    return null;
  }

  @Override
  public String getErrorMessage() {
    return null;
  }
}
