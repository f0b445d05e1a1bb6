package org.weberlayout.dsl.persistence;

import static org.weberlayout.dsl.layout.LayoutPackage.Literals.CHART_ROW__NAME;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.weberlayout.dsl.document.LayoutDocument;
import org.weberlayout.dsl.layout.ChartStatement;
import org.weberlayout.dsl.layout.LayoutFactory;
import org.weberlayout.dsl.layout.LayoutFile;
import org.weberlayout.dsl.syntax.ModelParser;
import org.weberlayout.dsl.syntax.Phrase;
import org.weberlayout.dsl.syntax.Phrases;
import org.weberlayout.dsl.syntax.Term;
import org.weberlayout.dsl.text.Diagnostic;

/**
 * The text that a model was read from, and where its statements and chart rows began there. It is
 * an adapter of the model's root, so the comments follow a model that moves to another resource.
 */
public final class ModelSource extends AdapterImpl {
  /** The parser's nodes are dropped after each batch, since they outweigh the model by far. */
  private static final int BATCH = 1_000;

  private final LayoutDocument document;
  private final Map<EObject, Integer> offsets = new IdentityHashMap<>();
  private boolean broken;

  private ModelSource(String text) {
    document = LayoutDocument.parseLazily(text);
  }

  /** The model of the text's well-formed statements. */
  public static LayoutFile read(String text) {
    ModelSource source = new ModelSource(text);
    LayoutFile file = LayoutFactory.eINSTANCE.createLayoutFile();
    List<Phrase> batch = new ArrayList<>();
    for (Phrase phrase : Phrases.of(text)) {
      if (phrase.obstacle().isEmpty()) {
        batch.add(phrase);
      } else {
        source.broken |= phrase.span().length() > 0;
      }
      if (batch.size() == BATCH) {
        source.parse(batch, file);
      }
    }
    source.parse(batch, file);
    file.eAdapters().add(source);
    return file;
  }

  /** For a model that was built in code, an empty text. */
  public static ModelSource of(LayoutFile file) {
    ModelSource source = (ModelSource) EcoreUtil.getExistingAdapter(file, ModelSource.class);
    return source == null ? new ModelSource("") : source;
  }

  /** Lets a root without a text of its own, such as a copy, be saved as edits of this one. */
  public void adopt(LayoutFile file) {
    if (EcoreUtil.getExistingAdapter(file, ModelSource.class) == null) {
      file.eAdapters().add(this);
    }
  }

  @Override
  public boolean isAdapterForType(Object type) {
    return type == ModelSource.class;
  }

  /** Why statements of the text are missing from the model; empty if none is. */
  public List<Diagnostic> syntaxErrors() {
    return broken ? document.diagnostics() : List.of();
  }

  LayoutDocument document() {
    return document;
  }

  /** Empty for an element that was not read from this text. */
  Optional<Integer> offset(EObject element) {
    return Optional.ofNullable(offsets.get(element));
  }

  private void parse(List<Phrase> batch, LayoutFile file) {
    LayoutFile part = ModelParser.parse(batch);
    part.eAllContents().forEachRemaining(element -> element.eAdapters().clear());
    List<EObject> elements = List.copyOf(part.eContents());
    for (int index = 0; index < batch.size(); index++) {
      offsets.put(elements.get(index), batch.get(index).span().offset());
      if (elements.get(index) instanceof ChartStatement chart) {
        int row = 0;
        for (Term term : batch.get(index).terms()) {
          if (term.feature() == CHART_ROW__NAME) {
            offsets.put(chart.getRows().get(row++), term.span().offset());
          }
        }
      }
    }
    if (part.getHeader() != null) {
      file.setHeader(part.getHeader());
    }
    file.getStatements().addAll(List.copyOf(part.getStatements()));
    batch.clear();
  }
}
