package org.weberlayout.cli.dist;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.concurrent.CompletableFuture;

/** What a process left behind. */
record Finished(int exitCode, String out, String err) {
  static Finished run(ProcessBuilder builder) throws IOException {
    return await(builder.start());
  }

  static Finished await(Process process) throws IOException {
    process.getOutputStream().close();
    CompletableFuture<String> err =
        CompletableFuture.supplyAsync(() -> text(process.getErrorStream()));
    String out = text(process.getInputStream());
    String errors = err.join();
    return new Finished(process.onExit().join().exitValue(), out, errors);
  }

  /** Standard output, after checking that the process succeeded. */
  String success() {
    assertEquals(0, exitCode, out + err);
    return out;
  }

  private static String text(InputStream stream) {
    try {
      return new String(stream.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException failure) {
      throw new UncheckedIOException(failure);
    }
  }
}
