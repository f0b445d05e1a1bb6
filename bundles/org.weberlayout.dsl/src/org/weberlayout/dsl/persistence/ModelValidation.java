package org.weberlayout.dsl.persistence;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.BasicDiagnostic;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.DiagnosticChain;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.layout.ChartStatement;
import org.weberlayout.dsl.layout.LayoutFile;
import org.weberlayout.dsl.syntax.Term;
import org.weberlayout.dsl.text.Span;

/**
 * The language's findings for EMF's {@code Diagnostician}. The validators read text, so they are
 * given the text that saving would write, and each finding goes to the element at its place.
 */
public final class ModelValidation {
  private static final String SOURCE = "org.weberlayout.dsl";

  private final LayoutFile file;
  private final Map<EObject, List<Diagnostic>> byStatement = new IdentityHashMap<>();

  private ModelValidation(LayoutFile file) {
    this.file = file;
    try {
      List<org.weberlayout.dsl.text.Diagnostic> syntaxErrors = ModelSource.of(file).syntaxErrors();
      if (syntaxErrors.isEmpty()) {
        distribute(LayoutDocument.parse(ModelText.rewrite(file)));
      }
      syntaxErrors.forEach(error -> add(file, error, file, error));
    } catch (UnsavableModelException unsavable) {
      add(unsavable.element(), Diagnostic.ERROR, unsavable.getMessage(), unsavable.element());
    }
  }

  /** The model's invariant. One run of a {@code Diagnostician} checks the file once. */
  public static boolean validate(
      EObject element, DiagnosticChain chain, Map<Object, Object> context) {
    if (!(EcoreUtil.getRootContainer(element) instanceof LayoutFile root)) {
      return true;
    }
    ModelValidation validation =
        element != root
                && context != null
                && context.get(ModelValidation.class) instanceof ModelValidation earlier
                && earlier.file == root
            ? earlier
            : new ModelValidation(root);
    if (context != null) {
      context.put(ModelValidation.class, validation);
    }
    List<Diagnostic> findings = validation.byStatement.getOrDefault(element, List.of());
    if (chain != null) {
      findings.forEach(chain::add);
    }
    return findings.stream().noneMatch(finding -> finding.getSeverity() == Diagnostic.ERROR);
  }

  private void distribute(LayoutDocument document) {
    List<TextPart> parts = ModelText.statements(document.text());
    List<EObject> elements = List.copyOf(file.eContents());
    int index = -1;
    TextPart part = null;
    for (org.weberlayout.dsl.text.Diagnostic finding : document.diagnostics()) {
      while (index + 1 < parts.size() && (part == null || part.span().end() <= finding.offset())) {
        part = parts.get(++index);
      }
      if (part == null) {
        add(file, finding, file, finding);
      } else {
        add(elements.get(index), finding, data(elements.get(index), part, finding));
      }
    }
  }

  /** EMF's convention: the element at fault, then its feature if the finding is about one. */
  private static Object[] data(
      EObject statement, TextPart part, org.weberlayout.dsl.text.Diagnostic finding) {
    Span span = finding.span();
    EObject element = statement;
    for (int row = 0; row < part.rows().size(); row++) {
      if (part.rows().get(row).span().offset() <= span.offset()) {
        element = ((ChartStatement) statement).getRows().get(row);
      }
    }
    Stream<EStructuralFeature> feature =
        part.all().stream()
            .filter(
                term -> term.span().offset() <= span.offset() && span.end() <= term.span().end())
            .map(Term::feature)
            .filter(element.eClass().getEAllStructuralFeatures()::contains);
    return Stream.concat(Stream.concat(Stream.of(element), feature), Stream.of(finding)).toArray();
  }

  private void add(EObject statement, org.weberlayout.dsl.text.Diagnostic finding, Object... data) {
    int severity =
        switch (finding.severity()) {
          case ERROR -> Diagnostic.ERROR;
          case WARNING -> Diagnostic.WARNING;
          case HINT -> Diagnostic.INFO;
        };
    add(statement, severity, finding.message(), data);
  }

  private void add(EObject statement, int severity, String message, Object... data) {
    byStatement
        .computeIfAbsent(statement, key -> new ArrayList<>())
        .add(new BasicDiagnostic(severity, SOURCE, 0, message, data));
  }
}
