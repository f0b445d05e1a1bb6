package org.weberlayout.ui.tests.editor;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.weberlayout.ui.tests.support.CleanWorkbench;
import org.weberlayout.ui.tests.support.Editing;
import org.weberlayout.ui.tests.support.Shops;
import org.weberlayout.ui.tests.support.Workbench;

@ExtendWith(CleanWorkbench.class)
class HighlightingTest {
  @Test
  void eachKindOfWordHasItsColour() {
    ITextEditor editor = Workbench.open("shop.layout", Shops.SMALL);
    assertEquals(
        Stream.of("comment", "keyword", "declaration", "number")
            .map(kind -> JFaceResources.getColorRegistry().get("org.weberlayout.ui.colour." + kind))
            .toList(),
        Stream.of("Three", "object", "Saw", "9")
            .map(word -> colours(editor).get(Editing.offsetOf(editor, word)).orElseThrow())
            .toList());
  }

  @Test
  void repaintingAfterAnEditGivesTheSameAsPaintingAfresh() throws BadLocationException {
    ITextEditor editor = Workbench.open("shop.layout", Shops.SMALL);
    IDocument document = Workbench.layout(editor).document();
    List<String> pieces =
        List.of("/*", "*/", "//", "\"", "\n", " ", "", "object ", "1", "@at(", "x");
    Random random = new Random(1);
    for (int edit = 0; edit < 200; edit++) {
      int offset = random.nextInt(document.getLength() - 2);
      document.replace(offset, random.nextInt(3), pieces.get(random.nextInt(pieces.size())));
      List<Optional<Color>> repainted = colours(editor);
      Editing.viewer(editor).invalidateTextPresentation();
      assertEquals(colours(editor), repainted, document.get());
    }
  }

  private static List<Optional<Color>> colours(ITextEditor editor) {
    StyledText widget = Editing.viewer(editor).getTextWidget();
    return IntStream.range(0, widget.getCharCount())
        .mapToObj(
            offset ->
                Optional.ofNullable(widget.getStyleRangeAtOffset(offset))
                    .map(range -> range.foreground))
        .toList();
  }
}
