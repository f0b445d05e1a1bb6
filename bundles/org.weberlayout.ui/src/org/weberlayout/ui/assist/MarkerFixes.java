package org.weberlayout.ui.assist;

import java.util.Arrays;
import java.util.Comparator;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator2;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.ide.assist.QuickFix;
import org.weberlayout.dsl.text.Code;
import org.weberlayout.ui.markers.Markers;
import org.weberlayout.ui.model.LayoutFiles;
import org.weberlayout.ui.solve.Solving;

/** The quick fixes of a marker. A closed file is opened to take the fix, so it can be undone. */
public final class MarkerFixes implements IMarkerResolutionGenerator2 {
  @Override
  public boolean hasResolutions(IMarker marker) {
    String code = marker.getAttribute(Markers.CODE, "");
    return Arrays.stream(Code.values())
        .anyMatch(known -> known.label().equals(code) && QuickFix.exists(known));
  }

  @Override
  public IMarkerResolution[] getResolutions(IMarker marker) {
    IFile file = (IFile) marker.getResource();
    LayoutDocument document;
    try {
      document = LayoutFiles.parse(file);
    } catch (CoreException unreadable) {
      return new IMarkerResolution[0];
    }
    // The marker's place lags behind typing, so the nearest finding with its message is taken.
    int offset = marker.getAttribute(IMarker.CHAR_START, 0);
    return document.diagnostics().stream()
        .filter(found -> found.message().equals(marker.getAttribute(IMarker.MESSAGE, "")))
        .min(Comparator.comparingInt(found -> Math.abs(found.offset() - offset)))
        .stream()
        .flatMap(found -> QuickFix.of(document, found).stream())
        .map(fix -> new Fix(fix, document.text(), () -> Solving.opened(file)))
        .toArray(IMarkerResolution[]::new);
  }
}
