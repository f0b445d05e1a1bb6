package org.weberlayout.ui.assist;

import java.util.Optional;
import org.eclipse.jface.text.contentassist.ICompletionProposal;
import org.eclipse.jface.text.quickassist.IQuickAssistInvocationContext;
import org.eclipse.jface.text.quickassist.IQuickAssistProcessor;
import org.eclipse.jface.text.source.Annotation;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.ide.assist.QuickFix;
import org.weberlayout.ui.model.OpenLayout;

/**
 * The quick fixes for anything on the caret's line. The Generic Editor itself adds those of a
 * marker right under the caret.
 */
public final class LineFixes implements IQuickAssistProcessor {
  @Override
  public ICompletionProposal[] computeQuickAssistProposals(IQuickAssistInvocationContext context) {
    OpenLayout layout = OpenLayout.of(context.getSourceViewer().getDocument());
    LayoutDocument document = layout.current();
    int caret = context.getOffset();
    int line = document.lines().line(caret);
    boolean hasMarkers = layout.file().isPresent();
    return document.diagnostics().stream()
        .filter(found -> found.line() == line)
        .filter(found -> !hasMarkers || !found.span().touches(caret))
        .flatMap(found -> QuickFix.of(document, found).stream())
        .distinct()
        .map(fix -> new Fix(fix, document.text(), () -> Optional.of(layout)))
        .toArray(ICompletionProposal[]::new);
  }

  @Override
  public boolean canFix(Annotation annotation) {
    return false;
  }

  @Override
  public boolean canAssist(IQuickAssistInvocationContext context) {
    return false;
  }

  @Override
  public String getErrorMessage() {
    return null;
  }
}
