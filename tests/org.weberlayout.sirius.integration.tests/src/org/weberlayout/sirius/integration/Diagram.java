package org.weberlayout.sirius.integration;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.weberlayout.sirius.adapter.Reflection.call;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.provider.IItemPropertySource;
import org.eclipse.jface.viewers.ISelectionProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.texteditor.ITextEditor;
import org.weberlayout.sirius.adapter.Reflection;
import org.weberlayout.sirius.adapter.SiriusEditor;
import org.weberlayout.sirius.model.Elements;
import org.weberlayout.sirius.model.PlanItemProviders;
import org.weberlayout.sirius.model.PlanResource;
import org.weberlayout.sirius.session.OpenPlans;
import org.weberlayout.sirius.sheet.DiagramLayout;
import org.weberlayout.sirius.sheet.Pixel;
import org.weberlayout.sirius.sheet.PixelBox;
import org.weberlayout.ui.tests.support.Workbench;

/** An open diagram, worked through its canvas, palette and menu as a user works it. */
final class Diagram {
  /** The language's sample, with Drill free to move. Drawn at 40 pixels to the unit. */
  static final String SHOP =
      read("../org.weberlayout.dsl.tests/fixtures/commented-shop.layout")
          .replaceAll(" (on North, South pinned|/\\* wet \\*/|// by cart)", "");

  private final IFile file;
  private final IEditorPart editor;
  private String expected;
  private double openingZoom;

  /** That of the active editor. */
  Diagram(IFile file, String text) {
    this.file = file;
    expected = text;
    editor = Workbench.page().getActiveEditor();
    assertTrue(OpenPlans.resourceOf(editor).isPresent(), "a diagram opens");
    if (SiriusEditor.of(editor).orElseThrow().isDiagram()) {
      Object zoom = call(call(viewer(), "getRootEditPart"), "getZoomManager");
      openingZoom = (Double) call(zoom, "getZoom");
      call(zoom, "setZoom", 1.0);
    }
  }

  static Diagram open(String text) {
    return open(Workbench.file("shop.layout", text), text, "openDiagram");
  }

  /** Runs the command from the file's text editor, and closes that. */
  static Diagram open(IFile file, String text, String command) {
    ITextEditor textEditor = Workbench.open(file);
    Workbench.run("org.weberlayout.sirius." + command);
    Workbench.page().closeEditor(textEditor, false);
    Workbench.dispatch();
    return new Diagram(file, text);
  }

  IFile file() {
    return file;
  }

  IEditorPart editor() {
    return editor;
  }

  PlanResource resource() {
    return OpenPlans.resourceOf(editor).orElseThrow();
  }

  void activate() {
    Workbench.page().activate(editor);
    Workbench.dispatch();
  }

  String onDisk() throws IOException {
    return Files.readString(file.getLocation().toPath());
  }

  /** Saves, and finds just these replacements in the file since the last call: old, new, ... */
  void assertSaved(String... replacements) throws IOException {
    for (int index = 0; index < replacements.length; index += 2) {
      assertTrue(expected.contains(replacements[index]), replacements[index]);
      expected = expected.replace(replacements[index], replacements[index + 1]);
    }
    Workbench.dispatch();
    Workbench.page().saveEditor(editor, false);
    Workbench.waitUntil("the diagram is saved", () -> !editor.isDirty());
    Workbench.dispatch();
    assertEquals(expected, onDisk());
  }

  /** The last gesture made these replacements, undo takes them back, and redo makes them again. */
  void assertEdited(String... replacements) throws IOException {
    String before = expected;
    assertSaved(replacements);
    assertDrawnAsWritten();
    Workbench.run("org.eclipse.ui.edit.undo");
    Workbench.dispatch();
    assertEquals(before, resource().text());
    assertDrawnAsWritten();
    Workbench.run("org.eclipse.ui.edit.redo");
    assertSaved();
    assertDrawnAsWritten();
  }

  /** Every element has a figure, and every node's figure is where the text puts it. */
  void assertDrawnAsWritten() {
    for (EObject element : Elements.children(resource().plan(), "elements")) {
      String fragment = resource().getURIFragment(element);
      PixelBox drawn = box(fragment);
      resource().snapshot().boxOf(element).ifPresent(box -> assertEquals(box, drawn, fragment));
    }
    assertEquals(Elements.children(resource().plan(), "elements").size(), parts().size());
  }

  /** The edit parts of the visible nodes and edges. */
  List<?> parts() {
    Object root = call(viewer(), "getContents");
    return Stream.concat(
            ((List<?>) call(root, "getChildren")).stream(),
            ((List<?>) call(root, "getConnections")).stream())
        .filter(part -> (Boolean) call(call(part, "getFigure"), "isVisible"))
        .toList();
  }

  boolean shows(String fragment) {
    return findPart(fragment).isPresent();
  }

  /** Sirius's view of the element with this URI fragment. */
  EObject view(String fragment) {
    return (EObject) call(part(fragment), "resolveSemanticElement");
  }

  PixelBox box(String fragment) {
    call(viewer(), "flush");
    Object bounds = call(call(part(fragment), "getFigure"), "getBounds");
    return new PixelBox(
        (Integer) call(bounds, "x"),
        (Integer) call(bounds, "y"),
        (Integer) call(bounds, "width"),
        (Integer) call(bounds, "height"));
  }

  Pixel at(double x, double y) {
    DiagramLayout sheet = resource().snapshot().sheet();
    return new Pixel(sheet.pixelX(x), sheet.pixelY(y));
  }

  Pixel centre(String fragment) {
    return new Pixel(box(fragment).centreX(), box(fragment).centreY());
  }

  void select(String... fragments) {
    ((ISelectionProvider) viewer())
        .setSelection(new StructuredSelection(Stream.of(fragments).map(this::part).toList()));
    Workbench.dispatch();
  }

  void click(Pixel at) {
    call(
        canvas(), "scrollTo", at.x() - canvas().getSize().x / 2, at.y() - canvas().getSize().y / 2);
    mouse(SWT.MouseMove, at, 0);
    mouse(SWT.MouseDown, at, 0);
    mouse(SWT.MouseUp, at, SWT.BUTTON1);
    Workbench.dispatch();
  }

  void drag(Pixel from, int right, int down) {
    Pixel to = new Pixel(from.x() + right, from.y() + down);
    hold(from, to);
    release(to);
  }

  void hold(Pixel from, Pixel to) {
    mouse(SWT.MouseMove, from, 0);
    mouse(SWT.MouseDown, from, 0);
    mouse(SWT.MouseMove, new Pixel((from.x() + to.x()) / 2, (from.y() + to.y()) / 2), SWT.BUTTON1);
    mouse(SWT.MouseMove, to, SWT.BUTTON1);
  }

  void release(Pixel at) {
    mouse(SWT.MouseUp, at, SWT.BUTTON1);
    Workbench.dispatch();
  }

  Object figure(String fragment) {
    return call(part(fragment), "getFigure");
  }

  void dragTo(Pixel from, Pixel to) {
    drag(from, to.x() - from.x(), to.y() - from.y());
  }

  void chooseTool(String label) {
    Object palette = call(call(viewer(), "getEditDomain"), "getPaletteViewer");
    Object entry =
        ((List<?>) call(call(palette, "getPaletteRoot"), "getChildren"))
            .stream()
                .filter(group -> List.of("Layout", "Rules").contains(call(group, "getLabel")))
                .flatMap(group -> ((List<?>) call(group, "getChildren")).stream())
                .filter(tool -> label.equals(call(tool, "getLabel")))
                .findFirst()
                .orElseThrow();
    call(palette, "setActiveTool", entry);
  }

  /** Edits the label in place, as F2 does. */
  void type(String fragment, String text) {
    select(fragment);
    call(
        part(fragment),
        "performRequest",
        Reflection.create("org.eclipse.gef.Request", "direct edit"));
    enter(canvas(), text);
  }

  static void enter(Control parent, String text) {
    Supplier<Optional<Text>> field =
        () -> Dialogs.within(parent, Text.class).filter(Control::getVisible).findFirst();
    Workbench.waitUntil("a field opens", () -> field.get().isPresent());
    Text found = field.get().orElseThrow();
    found.setText(text);
    found.notifyListeners(SWT.DefaultSelection, new Event());
    Workbench.dispatch();
  }

  /** Picks from the context menu of the selection. */
  void menu(String... path) {
    Menu menu = canvas().getMenu();
    MenuItem item = null;
    for (String label : path) {
      menu.notifyListeners(SWT.Show, new Event());
      List<MenuItem> items = List.of(menu.getItems());
      item =
          items.stream()
              .filter(each -> each.getText().replace("&", "").split("\t")[0].equals(label))
              .findFirst()
              .orElseThrow(() -> new AssertionError(label + " is not in " + items));
      menu = item.getMenu();
    }
    assertTrue(item.isEnabled(), item.getText());
    item.notifyListeners(SWT.Selection, new Event());
    canvas().getMenu().notifyListeners(SWT.Hide, new Event());
    Workbench.dispatch();
  }

  /** Presses a button of the strip above the diagram. */
  void press(String label) {
    Composite page = canvas().getParent();
    while (Dialogs.within(page, ToolBar.class)
        .noneMatch(bar -> "Pin".equals(bar.getItemCount() == 0 ? "" : bar.getItem(0).getText()))) {
      page = page.getParent();
    }
    ToolItem button =
        Dialogs.within(page, ToolBar.class)
            .flatMap(bar -> Stream.of(bar.getItems()))
            .filter(item -> item.getText().equals(label))
            .findFirst()
            .orElseThrow();
    assertTrue(button.isEnabled(), label);
    button.setSelection(!button.getSelection());
    button.notifyListeners(SWT.Selection, new Event());
    Workbench.dispatch();
  }

  static void key(Control control, int keyCode) {
    for (int type : new int[] {SWT.KeyDown, SWT.KeyUp}) {
      Event event = new Event();
      event.keyCode = keyCode;
      event.character = keyCode < SWT.KEYCODE_BIT ? (char) keyCode : 0;
      control.notifyListeners(type, event);
    }
    Workbench.dispatch();
  }

  /** What the context menu of the selection offers, at any depth. */
  List<String> menuLabels() {
    List<String> labels = labels(canvas().getMenu());
    canvas().getMenu().notifyListeners(SWT.Hide, new Event());
    return labels;
  }

  private static List<String> labels(Menu menu) {
    menu.notifyListeners(SWT.Show, new Event());
    List<String> labels = new ArrayList<>();
    for (MenuItem item : menu.getItems()) {
      labels.add(item.getText().replace("&", "").split("\t")[0]);
      if (item.getMenu() != null) {
        labels.addAll(labels(item.getMenu()));
      }
    }
    return labels;
  }

  /** The labels of what is drawn over the diagram. */
  List<Object> overlayLabels() {
    Object layer = call(call(viewer(), "getRootEditPart"), "getLayer", "Scaled Feedback Layer");
    return ((List<?>) call(layer, "getChildren"))
        .stream()
            .filter(Reflection.type("org.eclipse.draw2d.Label")::isInstance)
            .map(Object.class::cast)
            .toList();
  }

  /** The points through which an edge is drawn. */
  List<Pixel> course(String fragment) {
    call(viewer(), "flush");
    int[] points = (int[]) call(call(figure(fragment), "getPoints"), "toIntArray");
    return IntStream.range(0, points.length / 2)
        .mapToObj(index -> new Pixel(points[2 * index], points[2 * index + 1]))
        .toList();
  }

  /** How far the middle of an edge's label is from its curve, in pixels. */
  double labelDistance(String fragment) {
    call(viewer(), "flush");
    Object edge = part(fragment);
    Object curve = call(edge, "getFigure");
    Object label = call(((List<?>) call(edge, "getChildren")).get(0), "getFigure");
    Object centre = call(call(label, "getBounds"), "getCenter");
    return IntStream.range(0, (Integer) call(call(curve, "getPoints"), "size"))
        .mapToDouble(
            index ->
                (Double)
                    call(centre, "getDistance", call(call(curve, "getPoints"), "getPoint", index)))
        .min()
        .orElseThrow();
  }

  boolean openedWhole(PixelBox box) {
    return box.right() * openingZoom <= canvas().getSize().x
        && box.bottom() * openingZoom <= canvas().getSize().y;
  }

  /** Sets a value through the descriptor that the Properties view uses. */
  void setProperty(String fragment, String feature, Object value) {
    EObject element = resource().getEObject(fragment);
    IItemPropertySource source =
        (IItemPropertySource) new PlanItemProviders().adapt(element, IItemPropertySource.class);
    source.getPropertyDescriptor(element, feature).setPropertyValue(element, value);
    Workbench.dispatch();
  }

  private Object part(String fragment) {
    return findPart(fragment).orElseThrow(() -> new AssertionError(fragment + " is not drawn"));
  }

  private Optional<?> findPart(String fragment) {
    EObject element = resource().getEObject(fragment);
    return parts().stream()
        .filter(
            part ->
                call(part, "resolveSemanticElement") instanceof EObject view
                    && Elements.has(view, "target"))
        .filter(
            part ->
                Elements.child((EObject) call(part, "resolveSemanticElement"), "target") == element)
        .findFirst();
  }

  private void mouse(int type, Pixel at, int buttons) {
    call(viewer(), "flush");
    Object point = Reflection.create("org.eclipse.draw2d.geometry.Point", at.x(), at.y());
    call(call(call(viewer(), "getContents"), "getContentPane"), "translateToAbsolute", point);
    Event event = new Event();
    event.x = (Integer) call(point, "x");
    event.y = (Integer) call(point, "y");
    event.button = type == SWT.MouseMove ? 0 : 1;
    event.count = 1;
    event.stateMask = buttons;
    canvas().notifyListeners(type, event);
  }

  Control canvas() {
    return (Control) call(viewer(), "getControl");
  }

  private Object viewer() {
    return call(editor, "getDiagramGraphicalViewer");
  }

  private static String read(String path) {
    try {
      return Files.readString(Path.of(path));
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
