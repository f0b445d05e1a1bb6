package org.weberlayout.dsl.resource;

import java.util.List;
import org.eclipse.emf.ecore.resource.Resource;
import org.eclipse.xtext.diagnostics.Severity;
import org.eclipse.xtext.util.CancelIndicator;
import org.eclipse.xtext.validation.CheckMode;
import org.eclipse.xtext.validation.CheckType;
import org.eclipse.xtext.validation.IResourceValidator;
import org.eclipse.xtext.validation.Issue;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.text.Diagnostic;
import org.weberlayout.dsl.text.LineIndex;

/** Gives Xtext's clients the document's diagnostics, in place of the parser's own errors. */
public class LayoutResourceValidator implements IResourceValidator {
  @Override
  public List<Issue> validate(Resource resource, CheckMode mode, CancelIndicator cancel) {
    LayoutDocument document = ((LayoutResource) resource).document();
    return document.diagnostics().stream()
        .map(diagnostic -> issue(diagnostic, document.lines(), resource))
        .toList();
  }

  private static Issue issue(Diagnostic diagnostic, LineIndex lines, Resource resource) {
    Issue.IssueImpl issue = new Issue.IssueImpl();
    issue.setSeverity(
        switch (diagnostic.severity()) {
          case ERROR -> Severity.ERROR;
          case WARNING -> Severity.WARNING;
          case HINT -> Severity.INFO;
        });
    issue.setType(CheckType.FAST);
    issue.setCode(diagnostic.code().label());
    issue.setMessage(diagnostic.message());
    issue.setUriToProblem(resource.getURI());
    issue.setOffset(diagnostic.offset());
    issue.setLength(diagnostic.length());
    issue.setLineNumber(diagnostic.line());
    issue.setColumn(diagnostic.column());
    issue.setLineNumberEnd(lines.line(diagnostic.span().end()));
    issue.setColumnEnd(lines.column(diagnostic.span().end()));
    return issue;
  }
}
