package org.weberlayout.drawing.format;

import java.awt.Font;
import java.awt.GraphicsEnvironment;
import java.awt.font.FontRenderContext;
import java.awt.font.TextAttribute;
import java.awt.font.TextLayout;
import java.text.AttributedString;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.weberlayout.drawing.scene.TextStyle;
import org.weberlayout.drawing.scene.TextWidths;

/** Sets text for a PNG, each letter in the first installed font that has it. */
final class Fonts implements TextWidths {
  private static final List<String> PREFERRED = List.of("Arial", "Helvetica", "Liberation Sans");
  private static final FontRenderContext SMOOTH = new FontRenderContext(null, true, true);

  private final List<Font> fonts = new ArrayList<>();
  private final Map<Integer, Font> fontsByLetter = new HashMap<>();
  private final Map<Setting, TextLayout> layouts = new HashMap<>();

  private record Setting(String text, TextStyle type) {}

  Fonts() {
    List<String> installed =
        List.of(
            GraphicsEnvironment.getLocalGraphicsEnvironment()
                .getAvailableFontFamilyNames(Locale.ROOT));
    Stream.of(
            PREFERRED.stream().filter(installed::contains).toList(),
            List.of(Font.SANS_SERIF),
            installed)
        .flatMap(List::stream)
        .forEach(family -> fonts.add(new Font(family, Font.PLAIN, 1)));
  }

  @Override
  public double of(String text, TextStyle type) {
    return layout(text, type).getAdvance();
  }

  TextLayout layout(String text, TextStyle type) {
    return layouts.computeIfAbsent(new Setting(text.isEmpty() ? " " : text, type), this::set);
  }

  private TextLayout set(Setting setting) {
    String text = setting.text();
    int style = setting.type().bold() ? Font.BOLD : Font.PLAIN;
    AttributedString styled = new AttributedString(text);
    // As in SVG: a sentence that starts with a Hebrew or Arabic name is still English.
    styled.addAttribute(TextAttribute.RUN_DIRECTION, TextAttribute.RUN_DIRECTION_LTR);
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      Font font = fontsByLetter.computeIfAbsent(text.codePointAt(at), this::fontWith);
      Font sized = font.deriveFont(style, setting.type().size());
      styled.addAttribute(TextAttribute.FONT, sized, at, text.offsetByCodePoints(at, 1));
    }
    return new TextLayout(styled.getIterator(), SMOOTH);
  }

  private Font fontWith(int letter) {
    return fonts.stream().filter(font -> font.canDisplay(letter)).findFirst().orElse(fonts.get(0));
  }
}
