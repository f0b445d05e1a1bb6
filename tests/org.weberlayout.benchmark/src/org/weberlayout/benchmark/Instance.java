package org.weberlayout.benchmark;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A file to solve, named by its path within the folder. */
record Instance(String name, Path file, Optional<Reference> reference) {
  /** The best cost known, which is the optimum if it is proven. */
  record Reference(double value, boolean proven) {}

  private static final String EXTENSION = ".layout";

  /** Where {@code tables} is null, the folder's own are read. */
  static List<Instance> findAll(Path folder, List<Path> tables, Pattern only) throws IOException {
    Map<String, Reference> references = new HashMap<>();
    for (Path table : tables == null ? files(folder, 1, ".tsv") : tables) {
      read(table, references);
    }
    return files(folder, Integer.MAX_VALUE, EXTENSION).stream()
        .map(
            file -> {
              String path = folder.relativize(file).toString().replace(File.separatorChar, '/');
              String name = path.substring(0, path.length() - EXTENSION.length());
              return new Instance(name, file, Optional.ofNullable(references.get(path)));
            })
        .filter(instance -> only.matcher(instance.name()).find())
        .toList();
  }

  private static List<Path> files(Path folder, int depth, String extension) throws IOException {
    try (Stream<Path> files = Files.walk(folder, depth)) {
      return files.filter(file -> file.toString().endsWith(extension)).sorted().toList();
    }
  }

  private static void read(Path table, Map<String, Reference> references) throws IOException {
    List<List<String>> rows =
        Files.readAllLines(table).stream()
            .filter(line -> !line.isBlank())
            .map(line -> List.of(line.split("\t", -1)))
            .toList();
    if (rows.isEmpty() || !rows.get(0).containsAll(List.of("file", "value"))) {
      throw new IOException(table + " needs the columns file and value");
    }
    List<String> header = rows.get(0);
    for (List<String> row : rows.subList(1, rows.size())) {
      boolean proven = header.contains("proven") && row.get(header.indexOf("proven")).equals("yes");
      String value = row.get(header.indexOf("value"));
      if (!value.isBlank()) {
        references.put(
            row.get(header.indexOf("file")), new Reference(Double.parseDouble(value), proven));
      }
    }
  }
}
