package org.weberlayout.cli.compatibility;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.cmp.JarArchiveComparatorOptions.ClassPathMode;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibility;
import japicmp.model.JApiCompatibilityChangeType;
import japicmp.model.JApiMethod;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.stream.Stream;
import javassist.CtMethod;
import javassist.LoaderClassPath;
import javassist.bytecode.ClassFile;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Programs written against a release must still compile and link. Never edit its signature. */
class ReleasedApiTest {
  private static final Path RELEASE = Path.of("fixtures/api/0.1.0.txt");
  private static final ClassLoader TODAY = ReleasedApiTest.class.getClassLoader();

  @TempDir Path folder;

  static List<Path> releases() throws IOException {
    try (Stream<Path> files = Files.list(RELEASE.getParent())) {
      return files.sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("releases")
  void todaysClassesAreSourceAndBinaryCompatible(Path release) throws IOException {
    assertEquals(List.of(), breaks(Files.readString(release)));
  }

  @ParameterizedTest
  @MethodSource("releases")
  void everyReleasedPackageIsStillDocumented(Path release) throws IOException {
    List<String> documented = ApiSignature.documentedPackages(Path.of("../../docs/library.md"));
    for (ClassFile type : ApiSignature.stubs(Files.readAllLines(release))) {
      assertTrue(documented.contains(type.getName().replaceFirst("\\.[^.]*$", "")), type.getName());
    }
  }

  /** Pretends that the release was otherwise, so that today's classes break with it. */
  @ParameterizedTest
  @CsvSource({
    "' withSeed ', ' withOldSeed ', METHOD_REMOVED",
    "' INFEASIBLE ', ' IMPOSSIBLE ', FIELD_REMOVED",
    "' org.weberlayout.cli.Main ', ' org.weberlayout.cli.Old ', CLASS_REMOVED",
    "Duration;Ljava/time/Duration;J)V, Duration;J)V, CONSTRUCTOR_REMOVED",
    "iterations ()J, iterations ()I, METHOD_RETURN_TYPE_CHANGED",
    "()Ljava/util/List<Ljava/lang/String;>, ()Ljava/util/List<Ljava/lang/Long;>, GENERICS_CHANGED",
    "' org.weberlayout.dsl.edit.EditRefusedException\n', ' -\n', NOW_THROWS_CHECKED_EXCEPTION",
    "'method 1 isCancelled ', 'method 9 isCancelled ', NO_LONGER_STATIC"
  })
  void theGuardFindsABreak(String released, String pretended, String change) throws IOException {
    List<String> breaks = breaks(Files.readString(RELEASE).replace(released, pretended));
    assertTrue(breaks.stream().anyMatch(each -> each.endsWith(change)), breaks.toString());
  }

  private List<String> breaks(String signature) throws IOException {
    List<ClassFile> released = ApiSignature.stubs(signature.lines().toList());
    List<ClassFile> today = new ArrayList<>();
    for (ClassFile type : released) {
      try (InputStream in = TODAY.getResourceAsStream(entryName(type))) {
        if (in != null) {
          today.add(new ClassFile(new DataInputStream(in)));
        }
      }
    }
    JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
    options.setClassPathMode(ClassPathMode.TWO_SEPARATE_CLASSPATHS);
    options.setNoAnnotations(true);
    JarArchiveComparator japicmp = new JarArchiveComparator(options);
    japicmp.getOldClassPool().appendClassPath(new LoaderClassPath(TODAY));
    japicmp.getNewClassPool().appendClassPath(new LoaderClassPath(TODAY));
    List<String> breaks = new ArrayList<>();
    for (JApiClass type : japicmp.compare(jar("released", released), jar("today", today))) {
      List<JApiCompatibility> parts = new ArrayList<>(List.of(type, type.getSuperclass()));
      List.of(type.getInterfaces(), type.getConstructors(), type.getMethods(), type.getFields())
          .forEach(parts::addAll);
      // japicmp lets List<String> become List<Long>, which no caller's source survives.
      for (JApiMethod method : type.getMethods()) {
        Optional<String> was = method.getOldMethod().map(CtMethod::getGenericSignature);
        Optional<String> is = method.getNewMethod().map(CtMethod::getGenericSignature);
        if (was.isPresent() && is.isPresent() && !was.equals(is)) {
          breaks.add(method + ": GENERICS_CHANGED");
        }
      }
      for (JApiCompatibility part : parts) {
        part.getCompatibilityChanges().stream()
            .filter(change -> !change.isBinaryCompatible() || !change.isSourceCompatible())
            .filter(change -> !isHarmless(type, change.getType()))
            .forEach(
                change ->
                    breaks.add(
                        type.getFullyQualifiedName() + " " + part + ": " + change.getType()));
      }
    }
    return breaks;
  }

  /** No outside class implements the sealed site or the EMF model, so they may gain methods. */
  private static boolean isHarmless(JApiClass type, JApiCompatibilityChangeType change) {
    return (change == JApiCompatibilityChangeType.METHOD_ADDED_TO_INTERFACE
            || change == JApiCompatibilityChangeType.METHOD_ABSTRACT_NOW_DEFAULT)
        && type.getFullyQualifiedName()
            .matches("org\\.weberlayout\\.(core\\.model\\.Site|dsl\\.layout\\.[\\w$]+)");
  }

  private JApiCmpArchive jar(String name, List<ClassFile> classes) throws IOException {
    Path file = folder.resolve(name + ".jar");
    try (JarOutputStream jar = new JarOutputStream(Files.newOutputStream(file))) {
      for (ClassFile type : classes) {
        jar.putNextEntry(new JarEntry(entryName(type)));
        type.write(new DataOutputStream(jar));
      }
    }
    return new JApiCmpArchive(file.toFile(), name);
  }

  private static String entryName(ClassFile type) {
    return type.getName().replace('.', '/') + ".class";
  }
}
