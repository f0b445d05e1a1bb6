package org.weberlayout.benchmark;

import java.io.IOException;
import java.io.ObjectInputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * Starts a fresh JVM with the command's options for each run, so that none profits from an earlier
 * one's compiled code.
 */
final class Launcher {
  private final BigDecimal seconds;
  private final int threads;
  private final String heap;
  private boolean failed;

  Launcher(BigDecimal seconds, int threads, String heap) {
    this.seconds = seconds;
    this.threads = threads;
    this.heap = heap;
  }

  boolean hasFailed() {
    return failed;
  }

  Series run(Instance instance, String method, int seeds) throws IOException, InterruptedException {
    List<Measurement> runs = new ArrayList<>();
    Path answer = Files.createTempFile("weber-benchmark", ".bin");
    try {
      for (int seed = 0; seed < seeds; seed++) {
        int exitCode = start(instance, method, seed, answer).waitFor();
        if (exitCode == 0) {
          runs.add(read(answer));
        } else if (exitCode == Trial.DOES_NOT_APPLY) {
          break;
        } else {
          System.err.println(instance.name() + ": " + method + " failed with seed " + seed);
          failed = true;
        }
      }
    } finally {
      Files.delete(answer);
    }
    return new Series(instance, method, runs);
  }

  private Process start(Instance instance, String method, int seed, Path answer)
      throws IOException {
    return new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "@" + System.getProperty("weber.options"),
            "-Xmx" + heap,
            "-cp",
            System.getProperty("java.class.path"),
            Trial.class.getName(),
            instance.file().toString(),
            method,
            seconds.toPlainString(),
            Integer.toString(threads),
            Integer.toString(seed),
            answer.toString())
        .inheritIO()
        .start();
  }

  private static Measurement read(Path answer) throws IOException {
    try (ObjectInputStream in = new ObjectInputStream(Files.newInputStream(answer))) {
      return (Measurement) in.readObject();
    } catch (ClassNotFoundException otherClassPath) {
      throw new IOException(otherClassPath);
    }
  }
}
