import java.io.IOException;
import java.io.InputStream;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Properties;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Copies the licences and notices of a package's libraries to {@code third-party} beside them, and
 * fails if a library has none.
 *
 * <p>Arguments: the folder {@code releng/licences}, then each package's folder of bundles.
 */
public final class GatherLicences {
  private static final Pattern LICENCE =
      Pattern.compile(
          "(?i)about\\.html|(about_files|license)/.+|(.*/)?(licen[cs]e|copying)[^/]*(?<!\\.class)");
  private static final Pattern NOTICE = Pattern.compile("(?i)(.*/)?notice[^/]*(?<!\\.class)");
  private static final String INTRODUCTION =
      """
      This package holds the libraries below. Each stays under its own licence, which is in the
      files named with it, as are its notices. Their source code is published on Maven Central.
      """;

  private final Path texts;
  private final Properties missing = new Properties();
  private final List<String> unlicensed = new ArrayList<>();

  private GatherLicences(Path home) throws IOException {
    texts = home.resolve("texts");
    try (InputStream in = Files.newInputStream(home.resolve("missing.properties"))) {
      missing.load(in);
    }
  }

  public static void main(String[] arguments) throws IOException {
    GatherLicences gatherer = new GatherLicences(Path.of(arguments[0]));
    for (int i = 1; i < arguments.length; i++) {
      gatherer.gather(Path.of(arguments[i]));
    }
    if (!gatherer.unlicensed.isEmpty()) {
      System.err.println(
          "No licence in "
              + gatherer.unlicensed
              + ": add it to releng/licences/missing.properties");
      System.exit(1);
    }
  }

  private void gather(Path bundles) throws IOException {
    Path output = bundles.resolveSibling("third-party");
    empty(output);
    StringBuilder index = new StringBuilder(INTRODUCTION);
    try (Stream<Path> all = Files.list(bundles)) {
      for (Path bundle : all.sorted().toList()) {
        if (Files.isDirectory(bundle)) {
          index.append(copyFrom(bundle, output));
        } else if (bundle.toString().endsWith(".jar")) {
          try (FileSystem jar = FileSystems.newFileSystem(bundle)) {
            index.append(copyFrom(jar.getPath("/"), output));
          }
        }
      }
    }
    Files.writeString(output.resolve("README.txt"), index);
  }

  /** Returns the bundle's entry in the index, which is empty for one of ours. */
  private String copyFrom(Path bundle, Path output) throws IOException {
    Attributes manifest;
    try (InputStream in = Files.newInputStream(bundle.resolve(JarFile.MANIFEST_NAME))) {
      manifest = new Manifest(in).getMainAttributes();
    }
    if ("org.weberlayout.cli.Main".equals(manifest.getValue(Attributes.Name.MAIN_CLASS))) {
      return "";
    }
    String name = manifest.getValue("Bundle-SymbolicName").split(";")[0].strip();
    if (name.startsWith("org.weberlayout.")) {
      return "";
    }
    List<String> copies = new ArrayList<>();
    for (String text : suppliedTexts(name)) {
      copies.add(copy(texts.resolve(text), output, text));
    }
    boolean licensed = !copies.isEmpty();
    try (Stream<Path> files = Files.walk(bundle)) {
      for (Path file : files.filter(Files::isRegularFile).sorted().toList()) {
        String path = bundle.relativize(file).toString().replace('\\', '/');
        boolean isLicence = LICENCE.matcher(path).matches();
        if (isLicence || NOTICE.matcher(path).matches()) {
          copies.add(copy(file, output, name + "/" + path));
          licensed |= isLicence;
        }
      }
    }
    if (!licensed) {
      unlicensed.add(name);
    }
    return "\n%s %s\n    %s\n"
        .formatted(name, manifest.getValue("Bundle-Version"), String.join("\n    ", copies));
  }

  private List<String> suppliedTexts(String bundleName) {
    return missing.stringPropertyNames().stream()
        .filter(key -> (bundleName + ".").startsWith(key + "."))
        .flatMap(key -> Stream.of(missing.getProperty(key).split(" ")))
        .toList();
  }

  private static String copy(Path file, Path output, String path) throws IOException {
    Path target = output.resolve(path);
    Files.createDirectories(target.getParent());
    Files.copy(file, target, StandardCopyOption.REPLACE_EXISTING);
    return path;
  }

  private static void empty(Path folder) throws IOException {
    try (Stream<Path> old = Files.walk(Files.createDirectories(folder))) {
      for (Path file : old.skip(1).sorted(Comparator.reverseOrder()).toList()) {
        Files.delete(file);
      }
    }
  }
}
