package org.weberlayout.dsl.formatting;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.edit.EditRefusedException;
import org.weberlayout.dsl.edit.Edits;
import org.weberlayout.dsl.samples.Samples;

class LayoutFormatterTest {
  @Test
  void leavesTidyFilesAlone() throws Exception {
    assertFormats(Samples.SHOP, Samples.SHOP);
    assertFormats(Samples.PLANE, Samples.PLANE);
  }

  @Test
  void givesEachStatementALine() throws Exception {
    assertFormats(
        """
        @solution(status = optimal, cost = 1)
        layout A
        line L length 1e1

        point P at (1, 2.50)
        @at(line = L, x = 3)
        object B length 2 on L, L pinned
        link B -- P
        route R quantity 1: B -> P
        """,
        "\n\n  @solution ( status=optimal,cost=1 ) layout\tA line\u00a0L\nlength  1e1  \n\n\n\n"
            + "point P at(1 ,2.50) @at (line=L,x=3)object B length 2 on L ,L pinned link B--P\n"
            + "  route R quantity 1 :B->P\n\n\n");
  }

  @Test
  void linesUpAChart() throws Exception {
    assertFormats(
        """
        layout A
        symmetric weights (B, "Long name") {
          B:             0 1.25 // heavy
          // the rest
          "Long name": 100    0

          C:             1    2 3
        }
        """,
        "layout A symmetric\nweights(B,\"Long name\")\n{B:0\n1.25 // heavy\n// the rest\n\"Long name\":100 0\n\nC:1 2 3}");
  }

  @Test
  void keepsCommentsAndTheBreaksOfLongLists() throws Exception {
    assertFormats(
        """
        /* One
             two */
        layout A    // aligned

        // alone
        object B /* inside */ length // why
            2
        route R quantity 1: A
            -> B ->
            C
        // last
        """,
        " /* One\n     two */\nlayout A    // aligned\n\n\n   // alone\nobject B/* inside */length // why\n2\n"
            + "route R quantity 1: A\n-> B ->\n\n\tC\n// last");
  }

  private static void assertFormats(String expected, String text) throws EditRefusedException {
    for (String lineEnd : new String[] {"\n", "\r\n"}) {
      assertEquals(
          expected.replace("\n", lineEnd),
          Edits.format(LayoutDocument.parse(text.replace("\n", lineEnd))).text());
    }
  }
}
