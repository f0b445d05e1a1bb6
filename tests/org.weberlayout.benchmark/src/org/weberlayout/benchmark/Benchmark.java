package org.weberlayout.benchmark;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Pattern;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Runs every method on every file, one after another, each run in a fresh JVM. */
@Command(
    name = "releng/benchmark",
    showDefaultValues = true,
    description = {
      "Measures the methods and CP-SAT, and writes runs.tsv, table.md and a plot for each file.",
      "Exits with 1 if a run fails or contradicts a proven value."
    })
public final class Benchmark implements Callable<Integer> {
  @Parameters(
      paramLabel = "FOLDER",
      arity = "0..1",
      description = "Searched for .layout files. Without it, a set is generated.")
  private Path folder;

  @Option(
      names = "--reference",
      paramLabel = "TSV",
      description = "Columns file, value, proven. Default: each .tsv in the folder.")
  private List<Path> references;

  @Option(
      names = "--only",
      paramLabel = "REGEX",
      description = "Only files with this in their path.")
  private Pattern only = Pattern.compile(".");

  @Option(names = "--methods", split = ",", paramLabel = "NAME", description = "What to run.")
  private List<String> methods = List.of("auto", "a2", "a3", "bb", "milp", CpSat.NAME);

  @Option(names = "--seeds", paramLabel = "N", description = "Runs of each method on each file.")
  private int seeds = 3;

  @Option(names = "--time-limit", paramLabel = "SECONDS", description = "For each run.")
  private BigDecimal seconds = BigDecimal.TEN;

  @Option(names = "--threads", paramLabel = "N", description = "For each run.")
  private int threads = 2;

  @Option(names = "--heap", paramLabel = "SIZE", description = "For each run.")
  private String heap = "4g";

  @Option(
      names = {"-o", "--output"},
      paramLabel = "DIR",
      description = "Where the results go.")
  private Path output = Path.of("target", "benchmark");

  @Option(
      names = {"-h", "--help"},
      usageHelp = true,
      description = "Show this help.")
  boolean help;

  public static void main(String[] arguments) {
    System.exit(new CommandLine(new Benchmark()).execute(arguments));
  }

  @Override
  public Integer call() throws IOException, InterruptedException {
    Path plots = Files.createDirectories(output.resolve("plots"));
    Path source = folder == null ? GeneratedSet.write(output.resolve("problems")) : folder;
    List<Instance> instances = Instance.findAll(source, references, only);
    if (instances.isEmpty()) {
      System.err.println("No .layout file in " + source + " matches.");
      return 1;
    }
    Launcher launcher = new Launcher(seconds, threads, heap);
    List<Series> all = new ArrayList<>();
    for (Instance instance : instances) {
      List<Series> ofInstance = new ArrayList<>();
      for (String method : methods) {
        Series series = launcher.run(instance, method, seeds);
        if (!series.runs().isEmpty()) {
          System.out.println(Tables.row(series));
          ofInstance.add(series);
        }
      }
      all.addAll(ofInstance);
      Files.writeString(
          plots.resolve(instance.name().replace('/', '_') + ".svg"),
          Plot.svg(instance, ofInstance, seconds.doubleValue()));
      Files.writeString(output.resolve("runs.tsv"), Tables.everyRun(all));
      Files.writeString(output.resolve("table.md"), Tables.summary(all));
    }
    System.out.println("The table and the plots are in " + output + ".");
    return launcher.hasFailed() || all.stream().anyMatch(Series::contradictsReference) ? 1 : 0;
  }
}
