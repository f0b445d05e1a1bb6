import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What {@code build-if-stale.sh} does, for {@code weber.cmd}: a batch file cannot compare dates.
 *
 * <p>Runs in the root folder. Arguments: the module, what to call it, and further source folders.
 */
public final class BuildIfStale {
  private static final Pattern GENERATED = Pattern.compile("target|.*-gen|generated|\\.[tp].*");
  private static final Path LOG = Path.of("target", "build.log");
  private static final int LINES_SHOWN = 20;

  private BuildIfStale() {}

  public static void main(String[] arguments) throws InterruptedException {
    String module = arguments[0];
    List<String> sources =
        new ArrayList<>(
            List.of(
                "pom.xml",
                "bundles",
                "releng/weber-layout.target",
                "releng/licences",
                "releng/compiler.properties",
                module));
    sources.addAll(List.of(arguments).subList(2, arguments.length));
    Path stamp = Path.of(module, "target", "built");
    try {
      if (isStale(stamp, sources)) {
        Path lock = Files.createDirectories(LOG.getParent()).resolve("build-windows.lock");
        try (FileChannel channel =
            FileChannel.open(lock, StandardOpenOption.CREATE, StandardOpenOption.WRITE)) {
          // Two builds at once would write the same files.
          channel.lock();
          if (isStale(stamp, sources)) {
            build(module, arguments[1], stamp);
          }
        }
      }
    } catch (IOException failure) {
      fail(arguments[1] + " must be built, but cannot be: " + failure);
    }
  }

  private static boolean isStale(Path stamp, List<String> sources) throws IOException {
    return !Files.exists(stamp)
        || anyNewer(sources.stream().map(Path::of).toList(), Files.getLastModifiedTime(stamp));
  }

  private static boolean anyNewer(List<Path> paths, FileTime built) throws IOException {
    for (Path path : paths) {
      if (!GENERATED.matcher(path.getFileName().toString()).matches() && isNewer(path, built)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isNewer(Path path, FileTime built) throws IOException {
    if (!Files.isDirectory(path)) {
      return Files.getLastModifiedTime(path).compareTo(built) > 0;
    }
    try (Stream<Path> children = Files.list(path)) {
      return anyNewer(children.toList(), built);
    }
  }

  private static void build(String module, String what, Path stamp)
      throws IOException, InterruptedException {
    System.err.println("weber: building " + what + "; the first time takes a few minutes...");
    FileTime started = FileTime.from(Instant.now());
    String maven =
        "cmd /d /c .\\mvnw.cmd --batch-mode --no-transfer-progress -DskipTests --projects "
            + module
            + " --also-make package";
    Process process =
        new ProcessBuilder(maven.split(" "))
            .redirectErrorStream(true)
            .redirectOutput(LOG.toFile())
            .start();
    process.getOutputStream().close();
    if (process.waitFor() != 0) {
      List<String> log =
          new String(Files.readAllBytes(LOG), StandardCharsets.UTF_8).lines().toList();
      List<String> errors = log.stream().filter(line -> line.startsWith("[ERROR]")).toList();
      List<String> end = log.subList(Math.max(0, log.size() - LINES_SHOWN), log.size());
      (errors.isEmpty() ? end : errors).stream().limit(LINES_SHOWN).forEach(System.err::println);
      fail("the build failed; the whole log is in " + LOG.toAbsolutePath());
    }
    // Dated at the start, so that a file saved during the build counts as newer.
    Files.setLastModifiedTime(Files.write(stamp, new byte[0]), started);
  }

  private static void fail(String message) {
    System.err.println("weber: " + message);
    System.exit(1);
  }
}
