package org.weberlayout.ui.markers;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.text.Diagnostic;
import org.weberlayout.dsl.text.Span;
import org.weberlayout.ui.model.LayoutFiles;
import org.weberlayout.ui.model.Ui;
import org.weberlayout.ui.solve.AnalysisResults;

/**
 * The language's diagnostics, and a conflict that Explain has found, as a file's problem markers.
 */
public final class Markers {
  public static final String TYPE = Ui.BUNDLE + ".problem";
  public static final String CODE = "code";

  private static final String CONFLICT = "conflict";

  /** More would slow the editor down, and nobody reads them. */
  private static final int MOST_PER_FILE = 200;

  private Markers() {}

  /** The diagnostics worth marking, the gravest first. */
  public static List<Diagnostic> marked(LayoutDocument document) {
    return document.diagnostics().stream()
        .sorted(Comparator.comparing(Diagnostic::severity))
        .limit(MOST_PER_FILE)
        .toList();
  }

  /** Keeps the markers that are still right, so that the Problems view does not flicker. */
  static void update(IFile file) throws CoreException {
    List<Map<String, Object>> wanted = wanted(file);
    ICoreRunnable change =
        monitor -> {
          for (IMarker marker : file.findMarkers(TYPE, false, IResource.DEPTH_ZERO)) {
            if (!wanted.remove(new HashMap<>(marker.getAttributes()))) {
              marker.delete();
            }
          }
          for (Map<String, Object> attributes : wanted) {
            file.createMarker(TYPE, attributes);
          }
        };
    file.getWorkspace().run(change, null, IWorkspace.AVOID_UPDATE, null);
  }

  private static List<Map<String, Object>> wanted(IFile file) {
    List<Map<String, Object>> wanted = new ArrayList<>();
    try {
      LayoutDocument document = LayoutFiles.parse(file);
      marked(document).forEach(diagnostic -> wanted.add(attributes(diagnostic)));
      LayoutFiles.ifOpen(file).stream()
          .flatMap(open -> AnalysisResults.of(open).conflict(document).stream())
          .forEach(
              member ->
                  wanted.add(
                      attributes(
                          IMarker.SEVERITY_ERROR,
                          member.text(),
                          member.span(),
                          document.lines().line(member.span().offset()),
                          CONFLICT)));
    } catch (CoreException unreadable) {
      wanted.add(
          Map.of(
              IMarker.SEVERITY,
              IMarker.SEVERITY_ERROR,
              IMarker.MESSAGE,
              unreadable.getStatus().getMessage()));
    }
    return wanted;
  }

  private static Map<String, Object> attributes(Diagnostic diagnostic) {
    int severity =
        switch (diagnostic.severity()) {
          case ERROR -> IMarker.SEVERITY_ERROR;
          case WARNING -> IMarker.SEVERITY_WARNING;
          case HINT -> IMarker.SEVERITY_INFO;
        };
    return attributes(
        severity,
        diagnostic.message(),
        diagnostic.span(),
        diagnostic.line(),
        diagnostic.code().label());
  }

  private static Map<String, Object> attributes(
      int severity, String message, Span span, int line, String code) {
    return Map.ofEntries(
        Map.entry(IMarker.SEVERITY, severity),
        Map.entry(IMarker.MESSAGE, message),
        Map.entry(IMarker.LINE_NUMBER, line),
        Map.entry(IMarker.CHAR_START, span.offset()),
        Map.entry(IMarker.CHAR_END, span.end()),
        Map.entry(CODE, code));
  }
}
