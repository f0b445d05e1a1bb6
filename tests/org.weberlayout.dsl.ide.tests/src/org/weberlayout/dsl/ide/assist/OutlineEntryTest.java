package org.weberlayout.dsl.ide.assist;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.weberlayout.dsl.document.LayoutDocument;

class OutlineEntryTest {
  @Test
  void groupsTheStatements() {
    StringBuilder shown = new StringBuilder();
    for (OutlineEntry group :
        OutlineEntry.of(LayoutDocument.parseLazily(Texts.TEXT + "link Saw --"))) {
      shown.append(group.label() + " " + group.detail() + "\n");
      group
          .children()
          .forEach(each -> shown.append("  " + each.label() + " | " + each.detail() + "\n"));
    }
    assertEquals(
        """
        Lines 1
          Wall | length 20
        Zones 1
          Door | from 8 to 10
        Points 1
          Yard | at (20, 3)
        Objects 3
          Saw | length 4
          Belt sander | length 3
          Spray | length 2
        Flows 3
          Saw -- Door | weight 2
          Chair | quantity 5: Saw -> "Belt sander" -> Spray -> Yard
          weights | 2 rows, 2 columns
        """,
        shown.toString());
  }

  @Test
  void saysWhenAGroupIsCutShort() {
    List<OutlineEntry> outline =
        OutlineEntry.of(LayoutDocument.parseLazily("link A -- B\n".repeat(2_500)));
    assertEquals("the first 2000 of 2500", outline.get(0).detail());
  }
}
