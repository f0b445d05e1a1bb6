import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import java.util.jar.Attributes;
import java.util.jar.JarFile;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/**
 * Fills the command's {@code lib} folder with the bundles that Tycho resolved for it, and with a
 * {@code weber.jar} that names them all.
 *
 * <p>Arguments: the command's bundle, a file that holds its class path, and the folder.
 */
public final class CollectLibraries {
  private static final Pattern SIGNATURE = Pattern.compile("META-INF/[^/]+\\.(SF|RSA|DSA|EC)");

  private CollectLibraries() {}

  public static void main(String[] arguments) throws IOException {
    Path folder = Files.createDirectories(Path.of(arguments[2]));
    try (Stream<Path> old = Files.list(folder)) {
      for (Path file : old.toList()) {
        Files.delete(file);
      }
    }
    List<String> bundles = new ArrayList<>(List.of(arguments[0]));
    bundles.addAll(List.of(Files.readString(Path.of(arguments[1])).split(File.pathSeparator)));
    List<String> classPath = new ArrayList<>();
    for (String bundle : bundles) {
      classPath.add(copy(Path.of(bundle), folder));
    }
    Manifest manifest = new Manifest();
    Attributes attributes = manifest.getMainAttributes();
    attributes.put(Attributes.Name.MANIFEST_VERSION, "1.0");
    attributes.put(Attributes.Name.MAIN_CLASS, "org.weberlayout.cli.Main");
    attributes.put(Attributes.Name.CLASS_PATH, String.join(" ", classPath));
    // Newer Javas otherwise warn when SQLite loads its native library.
    attributes.putValue("Enable-Native-Access", "ALL-UNNAMED");
    new JarOutputStream(Files.newOutputStream(folder.resolve("weber.jar")), manifest).close();
    Files.writeString(folder.resolve("build-id"), UUID.randomUUID() + "\n");
  }

  /** Returns the copy's name. Signatures are left out: class-data sharing skips signed jars. */
  private static String copy(Path bundle, Path folder) throws IOException {
    try (JarFile jar = new JarFile(bundle.toFile(), false)) {
      String symbolicName = jar.getManifest().getMainAttributes().getValue("Bundle-SymbolicName");
      String name = symbolicName.split(";")[0].strip() + ".jar";
      if (jar.stream().noneMatch(entry -> SIGNATURE.matcher(entry.getName()).matches())) {
        Files.copy(bundle, folder.resolve(name));
      } else {
        copyUnsigned(jar, Files.newOutputStream(folder.resolve(name)));
      }
      return name;
    }
  }

  private static void copyUnsigned(JarFile jar, OutputStream target) throws IOException {
    Manifest withoutDigests = jar.getManifest();
    withoutDigests.getEntries().clear();
    try (ZipOutputStream out = new JarOutputStream(target, withoutDigests)) {
      for (ZipEntry entry : Collections.list(jar.entries())) {
        String name = entry.getName();
        if (!name.equals(JarFile.MANIFEST_NAME) && !SIGNATURE.matcher(name).matches()) {
          out.putNextEntry(new ZipEntry(name));
          try (InputStream in = jar.getInputStream(entry)) {
            in.transferTo(out);
          }
        }
      }
    }
  }
}
