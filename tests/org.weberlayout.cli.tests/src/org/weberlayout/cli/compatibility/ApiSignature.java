package org.weberlayout.cli.compatibility;

import java.io.DataInputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.regex.Pattern;
import javassist.bytecode.AccessFlag;
import javassist.bytecode.AttributeInfo;
import javassist.bytecode.ClassFile;
import javassist.bytecode.ConstPool;
import javassist.bytecode.ExceptionsAttribute;
import javassist.bytecode.FieldInfo;
import javassist.bytecode.InnerClassesAttribute;
import javassist.bytecode.MethodInfo;
import javassist.bytecode.SignatureAttribute;

/**
 * The public classes and members of a release as text, and class files without code made from it.
 *
 * <p>A line has six cells: kind, access flags in hex, name, superclass or descriptor, generic
 * signature, and interfaces or exceptions. An empty cell is a dash.
 */
public final class ApiSignature {
  private static final String NONE = "-";
  private static final int VISIBLE = AccessFlag.PUBLIC | AccessFlag.PROTECTED;

  private ApiSignature() {}

  /** Prints the signature of a new release, given docs/library.md and its jars. */
  public static void main(String[] arguments) throws IOException {
    List<String> packages = documentedPackages(Path.of(arguments[0]));
    Map<String, ClassFile> classes = new TreeMap<>();
    for (String path : List.of(arguments).subList(1, arguments.length)) {
      try (JarFile jar = new JarFile(path)) {
        for (JarEntry entry : jar.stream().toList()) {
          String folder = entry.getName().replaceFirst("/[^/]*\\.class$", "");
          if (packages.contains(folder.replace('/', '.'))) {
            ClassFile type = new ClassFile(new DataInputStream(jar.getInputStream(entry)));
            classes.put(type.getName(), type);
          }
        }
      }
    }
    classes.values().forEach(type -> lines(type).forEach(System.out::println));
  }

  /** The first column of the table of packages. */
  static List<String> documentedPackages(Path page) throws IOException {
    return Files.readAllLines(page).stream()
        .filter(line -> line.startsWith("| `"))
        .flatMap(row -> Pattern.compile("`([a-z.]+)`").matcher(row.split("\\|")[1]).results())
        .map(name -> "org.weberlayout." + name.group(1))
        .toList();
  }

  static List<ClassFile> stubs(List<String> lines) {
    List<ClassFile> classes = new ArrayList<>();
    for (String line : lines) {
      String[] cells = line.split(" ");
      int flags = Integer.parseInt(cells[1], 16);
      String[] types = cells[5].equals(NONE) ? new String[0] : cells[5].split(",");
      if (cells[0].equals("class")) {
        classes.add(stub(cells[2], cells[3], flags, types));
      }
      ClassFile owner = classes.get(classes.size() - 1);
      ConstPool pool = owner.getConstPool();
      List<AttributeInfo> attributes = owner.getAttributes();
      if (cells[0].equals("field")) {
        FieldInfo field = new FieldInfo(pool, cells[2], cells[3]);
        field.setAccessFlags(flags);
        owner.addField2(field);
        attributes = field.getAttributes();
      } else if (cells[0].equals("method")) {
        MethodInfo method = new MethodInfo(pool, cells[2], cells[3]);
        method.setAccessFlags(flags);
        method.setExceptionsAttribute(new ExceptionsAttribute(pool));
        method.getExceptionsAttribute().setExceptions(types);
        owner.addMethod2(method);
        attributes = method.getAttributes();
      }
      if (!cells[4].equals(NONE)) {
        attributes.add(new SignatureAttribute(pool, cells[4]));
      }
    }
    return classes;
  }

  private static ClassFile stub(String name, String superclass, int flags, String[] interfaces) {
    ClassFile type = new ClassFile((flags & AccessFlag.INTERFACE) != 0, name, superclass);
    type.setAccessFlags(flags & ~AccessFlag.STATIC);
    type.setInterfaces(interfaces);
    int nested = name.lastIndexOf('$');
    if (nested > 0) {
      InnerClassesAttribute inner = new InnerClassesAttribute(type.getConstPool());
      inner.append(name, name.substring(0, nested), name.substring(nested + 1), flags);
      type.addAttribute(inner);
    }
    return type;
  }

  private static List<String> lines(ClassFile type) {
    int flags = type.getInnerAccessFlags() < 0 ? type.getAccessFlags() : type.getInnerAccessFlags();
    List<String> lines = new ArrayList<>();
    String signature = signature(type.getAttribute(SignatureAttribute.tag));
    add(
        lines,
        "class",
        flags,
        type.getName(),
        type.getSuperclass(),
        signature,
        type.getInterfaces());
    if (lines.isEmpty()) {
      return lines;
    }
    for (FieldInfo field : type.getFields()) {
      signature = signature(field.getAttribute(SignatureAttribute.tag));
      add(
          lines,
          "field",
          field.getAccessFlags(),
          field.getName(),
          field.getDescriptor(),
          signature);
    }
    for (MethodInfo method : type.getMethods()) {
      ExceptionsAttribute thrown = method.getExceptionsAttribute();
      add(
          lines,
          "method",
          method.getAccessFlags(),
          method.getName(),
          method.getDescriptor(),
          signature(method.getAttribute(SignatureAttribute.tag)),
          thrown == null ? new String[0] : thrown.getExceptions());
    }
    return lines;
  }

  private static String signature(AttributeInfo attribute) {
    return attribute instanceof SignatureAttribute generic ? generic.getSignature() : NONE;
  }

  private static void add(
      List<String> lines,
      String kind,
      int flags,
      String name,
      String type,
      String signature,
      String... types) {
    if ((flags & VISIBLE) != 0 && (flags & AccessFlag.SYNTHETIC) == 0) {
      String last = types.length == 0 ? NONE : String.join(",", types);
      lines.add(String.join(" ", kind, Integer.toHexString(flags), name, type, signature, last));
    }
  }
}
