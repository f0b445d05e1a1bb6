package org.weberlayout.benchmark;

import java.io.IOException;
import java.io.ObjectOutputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.weberlayout.core.model.Problem;
import org.weberlayout.core.model.Result;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.text.SourceText;
import org.weberlayout.dsl.text.UnreadableTextException;
import org.weberlayout.solver.Solver;
import org.weberlayout.solver.control.Method;
import org.weberlayout.solver.control.Monitor;
import org.weberlayout.solver.control.Options;
import org.weberlayout.solver.control.Progress;
import org.weberlayout.solver.control.UnsuitableException;

/** One run in its own JVM. Arguments: file, method, seconds, threads, seed, file for the answer. */
public final class Trial implements Monitor {
  static final int DOES_NOT_APPLY = 2;

  private final List<Measurement.Step> trace = new ArrayList<>();

  private Trial() {}

  public static void main(String[] arguments) throws IOException, UnreadableTextException {
    Path file = Path.of(arguments[0]);
    Problem problem =
        LayoutDocument.parse(SourceText.read(file, Optional.empty()).text())
            .problem()
            .orElseThrow(() -> new IOException(file + " has errors"));
    Options options =
        Options.defaults()
            .withTimeLimit(
                Duration.ofMillis(new BigDecimal(arguments[2]).movePointRight(3).longValue()))
            .withThreads(Integer.parseInt(arguments[3]))
            .withSeed(Long.parseLong(arguments[4]));
    try (ObjectOutputStream out =
        new ObjectOutputStream(Files.newOutputStream(Path.of(arguments[5])))) {
      out.writeObject(new Trial().measure(problem, arguments[1], options));
    } catch (UnsuitableException unsuitable) {
      System.exit(DOES_NOT_APPLY);
    }
  }

  private Measurement measure(Problem problem, String method, Options options) {
    Result result =
        method.equals(CpSat.NAME)
            ? CpSat.solve(problem, options, this)
            : Solver.solve(
                problem, options.withMethod(Method.labelled(method).orElseThrow()), this);
    return new Measurement(
        options.seed(),
        result.status(),
        number(result.cost()),
        number(result.bound()),
        seconds(result.effort().time()),
        result.effort().iterations(),
        trace);
  }

  @Override
  public void report(Progress progress) {
    double cost = number(progress.cost());
    if (cost < (trace.isEmpty() ? Double.POSITIVE_INFINITY : trace.get(trace.size() - 1).cost())) {
      trace.add(new Measurement.Step(seconds(progress.elapsed()), cost));
    }
  }

  private static double number(Optional<BigDecimal> value) {
    return value.isPresent() ? value.get().doubleValue() : Double.POSITIVE_INFINITY;
  }

  private static double seconds(Duration time) {
    return time.toNanos() / 1e9;
  }
}
