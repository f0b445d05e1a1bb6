package org.weberlayout.ui.tests.support;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assertions.fail;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextOperationTarget;
import org.eclipse.jface.text.ITextSelection;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.projection.ProjectionViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.texteditor.ITextEditor;
import org.weberlayout.solver.control.Options;
import org.weberlayout.ui.assist.Hovers;
import org.weberlayout.ui.markers.Markers;
import org.weberlayout.ui.notice.NoticeBar;
import org.weberlayout.ui.solve.Solving;

/** What a user does and sees in the text editor. */
public final class Editing {
  private Editing() {}

  public static ProjectionViewer viewer(ITextEditor editor) {
    return (ProjectionViewer) editor.getAdapter(ITextOperationTarget.class);
  }

  /** Selects the first place where the text stands. */
  public static void select(ITextEditor editor, String text) {
    editor.selectAndReveal(offsetOf(editor, text), text.length());
  }

  public static void caretAfter(ITextEditor editor, String text) {
    editor.selectAndReveal(offsetOf(editor, text) + text.length(), 0);
  }

  public static int offsetOf(ITextEditor editor, String text) {
    int offset = Workbench.text(editor).indexOf(text);
    assertTrue(offset >= 0, () -> text + " is not in " + Workbench.text(editor));
    return offset;
  }

  public static ITextSelection selection(ITextEditor editor) {
    return (ITextSelection) editor.getSelectionProvider().getSelection();
  }

  /** Sends the text widget a key event for each character. */
  public static void type(ITextEditor editor, String keys) {
    for (char key : keys.toCharArray()) {
      Event event = new Event();
      event.character = key;
      event.keyCode = key;
      viewer(editor).getTextWidget().notifyListeners(SWT.KeyDown, event);
    }
  }

  public static void typeOver(ITextEditor editor, String old, String keys) {
    select(editor, old);
    type(editor, keys);
  }

  public static NoticeBar bar(ITextEditor editor) {
    return editor.getAdapter(NoticeBar.class);
  }

  public static String notice(ITextEditor editor) {
    return bar(editor).shown().text();
  }

  /** Starts a solve that only Stop will end. */
  public static void startLongSolve(ITextEditor editor) {
    Options anHour = Options.defaults().withThreads(1).withTimeLimit(Duration.ofHours(1));
    Solving.start(Workbench.layout(editor), anHour, OptionalInt.empty());
  }

  @SuppressWarnings("deprecation")
  public static String hover(ITextEditor editor, String word) {
    Hovers hovers = new Hovers();
    IRegion region = hovers.getHoverRegion(viewer(editor), offsetOf(editor, word) + 1);
    return hovers.getHoverInfo(viewer(editor), region);
  }

  /** The texts of the editor's annotations whose type ends like this. */
  public static List<String> annotations(ITextEditor editor, String type) {
    List<Annotation> all = new ArrayList<>();
    viewer(editor).getAnnotationModel().getAnnotationIterator().forEachRemaining(all::add);
    return all.stream()
        .filter(each -> each.getType().endsWith(type))
        .map(Annotation::getText)
        .toList();
  }

  public static List<IMarker> markers(IFile file) {
    try {
      return List.of(file.findMarkers(Markers.TYPE, false, IResource.DEPTH_ZERO));
    } catch (CoreException e) {
      return fail(e);
    }
  }

  public static IMarker awaitMarker(IFile file, String messagePart) {
    Workbench.waitUntil(
        "a marker says " + messagePart, () -> marker(file, messagePart).isPresent());
    return marker(file, messagePart).orElseThrow();
  }

  public static void awaitNoMarkers(IFile file) {
    Workbench.waitUntil("the markers are gone", () -> markers(file).isEmpty());
  }

  /** The controls of a type within a control, in the order of their creation. */
  public static <T> List<T> controls(Control within, Class<T> type) {
    List<T> found = new ArrayList<>();
    if (type.isInstance(within)) {
      found.add(type.cast(within));
    }
    if (within instanceof Composite parent) {
      Arrays.stream(parent.getChildren()).forEach(child -> found.addAll(controls(child, type)));
    }
    return found;
  }

  private static Optional<IMarker> marker(IFile file, String messagePart) {
    return markers(file).stream()
        .filter(marker -> marker.getAttribute(IMarker.MESSAGE, "").contains(messagePart))
        .findFirst();
  }
}
