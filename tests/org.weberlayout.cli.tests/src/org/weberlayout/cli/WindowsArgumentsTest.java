package org.weberlayout.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.weberlayout.cli.support.WindowsArguments;

class WindowsArgumentsTest {
  @Test
  void quotesKeepBlanksAndBackslashesStay() {
    assertEquals(
        List.of("solve", "цех 2.layout", "--output=a b", "", "C:\\My Shops\\", "5\" pipe"),
        WindowsArguments.parse(
            " solve\t\"цех 2.layout\"  --output=\"a b\" \"\" \"C:\\My Shops\\\" \"5\"\" pipe\" "));
  }

  @Test
  void wildcardsOutsideQuotesNameTheFilesThatMatch(@TempDir Path folder) throws IOException {
    for (String name : List.of("b.layout", "a.layout", "[a] 1.csv", "a 1.csv")) {
      Files.createFile(folder.resolve(name));
    }
    String in = folder + "/";
    assertEquals(
        List.of(in + "a.layout", in + "b.layout", in + "[a] 1.csv", in + "*.xlsx", in + "*.csv"),
        WindowsArguments.parse(
            "\"#\"?.layout \"#\"[a]*.csv \"#\"*.xlsx \"#*.csv\"".replace("#", in)));
  }
}
