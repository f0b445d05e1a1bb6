package org.weberlayout.dsl.validation;

import java.util.List;
import java.util.Optional;
import org.weberlayout.core.model.SiteKind;
import org.weberlayout.dsl.layout.LayoutFile;
import org.weberlayout.dsl.layout.LineStatement;
import org.weberlayout.dsl.layout.PlaneStatement;
import org.weberlayout.dsl.layout.Statement;
import org.weberlayout.dsl.syntax.ModelParser;
import org.weberlayout.dsl.syntax.Phrase;
import org.weberlayout.dsl.syntax.SiteKinds;

/** A file's model without its flows and rules, by kind of statement. */
final class Declarations {
  private final LayoutFile file;
  private final SiteKind kind;
  private final List<LineStatement> lines;
  private final Optional<PlaneStatement> plane;

  Declarations(List<Phrase> phrases) {
    file = ModelParser.parse(phrases);
    kind = SiteKinds.of(phrases);
    lines = all(LineStatement.class);
    plane = first(PlaneStatement.class);
  }

  LayoutFile file() {
    return file;
  }

  SiteKind kind() {
    return kind;
  }

  List<LineStatement> lines() {
    return lines;
  }

  Optional<PlaneStatement> plane() {
    return plane;
  }

  /** The named line; where the name is left out, the file's only line. */
  Optional<LineStatement> line(String nameOrNull) {
    if (nameOrNull == null) {
      return lines.size() == 1 ? Optional.of(lines.get(0)) : Optional.empty();
    }
    return lines.stream().filter(line -> line.getName().equals(nameOrNull)).findFirst();
  }

  <T extends Statement> List<T> all(Class<T> type) {
    return file.getStatements().stream().filter(type::isInstance).map(type::cast).toList();
  }

  <T extends Statement> Optional<T> first(Class<T> type) {
    return all(type).stream().findFirst();
  }
}
