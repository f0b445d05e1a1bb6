package org.weberlayout.dsl.layout.impl;

import static org.weberlayout.dsl.layout.LayoutPackage.Literals.LAYOUT_FILE__STATEMENTS;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.NAMED_STATEMENT__NAME;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.weberlayout.dsl.layout.LayoutFile;
import org.weberlayout.dsl.layout.NamedStatement;
import org.weberlayout.dsl.layout.Statement;
import org.weberlayout.dsl.syntax.NameRole;

/**
 * Finds a file's declarations by name, and lets mentions follow a change of name as references
 * would. It listens to the file and its declarations alone, so links cost it nothing.
 */
public final class NameIndex extends AdapterImpl {
  private final LayoutFile file;

  /** Null while it is out of date. */
  private Map<String, NamedStatement> byName;

  private NameIndex(LayoutFile file) {
    this.file = file;
    file.eAdapters().add(this);
    file.getStatements().forEach(this::watch);
  }

  public static NameIndex of(LayoutFile file) {
    NameIndex index = (NameIndex) EcoreUtil.getExistingAdapter(file, NameIndex.class);
    return index == null ? new NameIndex(file) : index;
  }

  /** Of two with one name, the first; null if there is none. */
  NamedStatement find(String name) {
    if (byName == null) {
      Map<String, NamedStatement> found = new HashMap<>();
      for (Statement statement : file.getStatements()) {
        if (statement instanceof NamedStatement named && named.getName() != null) {
          found.putIfAbsent(named.getName(), named);
        }
      }
      byName = found;
    }
    return byName.get(name);
  }

  @Override
  public boolean isAdapterForType(Object type) {
    return type == NameIndex.class;
  }

  @Override
  public void notifyChanged(Notification change) {
    if (change.getFeature() == LAYOUT_FILE__STATEMENTS) {
      for (Object value : new Object[] {change.getOldValue(), change.getNewValue()}) {
        if (value instanceof Collection<?> several) {
          several.forEach(this::watch);
        } else {
          watch(value);
        }
      }
    } else if (change.getFeature() == NAMED_STATEMENT__NAME && !change.isTouch()) {
      byName = null;
      follow((NamedStatement) change.getNotifier(), change.getOldStringValue());
    }
  }

  /** Starts or stops listening to a declaration that came or went. */
  private void watch(Object statement) {
    if (statement instanceof NamedStatement named) {
      byName = null;
      named.eAdapters().remove(this);
      if (named.eContainer() == file) {
        named.eAdapters().add(this);
      }
    }
  }

  /** While either name belongs to another thing too, mentions stay, or two things would merge. */
  private void follow(NamedStatement renamed, String oldName) {
    String newName = renamed.getName();
    boolean isClear =
        oldName != null
            && newName != null
            && file.getStatements().stream()
                .noneMatch(
                    other ->
                        other != renamed
                            && other instanceof NamedStatement named
                            && (oldName.equals(named.getName())
                                || newName.equals(named.getName())));
    if (isClear) {
      file.eAllContents().forEachRemaining(element -> replace(element, oldName, newName));
    }
  }

  private static void replace(EObject element, String oldName, String newName) {
    for (EAttribute attribute : element.eClass().getEAllAttributes()) {
      NameRole role = NameRole.of(attribute);
      if (role == NameRole.LABEL || role == NameRole.DECLARATION) {
        continue;
      }
      if (element.eGet(attribute) instanceof List<?> names) {
        if (names.contains(oldName)) {
          element.eSet(
              attribute,
              names.stream().map(name -> oldName.equals(name) ? newName : name).toList());
        }
      } else if (oldName.equals(element.eGet(attribute))) {
        element.eSet(attribute, newName);
      }
    }
  }
}
