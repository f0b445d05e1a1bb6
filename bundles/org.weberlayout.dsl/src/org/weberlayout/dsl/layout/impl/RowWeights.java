package org.weberlayout.dsl.layout.impl;

import static org.weberlayout.dsl.layout.LayoutPackage.Literals.CHART_ROW__CELLS;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.CHART_ROW__WEIGHTS;

import java.lang.ref.SoftReference;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.impl.AdapterImpl;
import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.util.DelegatingEcoreEList;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.weberlayout.dsl.layout.ChartRow;
import org.weberlayout.dsl.syntax.Cells;
import org.weberlayout.dsl.syntax.Literals;
import org.weberlayout.dsl.text.Span;

/**
 * A row's cells as a list of numbers that writes through to them. The numbers are kept only while
 * memory allows, since a chart may have millions.
 */
final class RowWeights extends AdapterImpl {
  private final ChartRow row;
  private SoftReference<List<BigDecimal>> parsed = new SoftReference<>(null);

  private RowWeights(ChartRow row) {
    this.row = row;
    row.eAdapters().add(this);
  }

  static EList<BigDecimal> of(ChartRow row) {
    RowWeights weights = (RowWeights) EcoreUtil.getExistingAdapter(row, RowWeights.class);
    return (weights == null ? new RowWeights(row) : weights).new View();
  }

  @Override
  public boolean isAdapterForType(Object type) {
    return type == RowWeights.class;
  }

  @Override
  public void notifyChanged(Notification change) {
    if (change.getFeature() == CHART_ROW__CELLS) {
      parsed.clear();
    }
  }

  private List<BigDecimal> numbers() {
    List<BigDecimal> numbers = parsed.get();
    if (numbers == null) {
      numbers = new ArrayList<>();
      for (String run : row.getCells()) {
        for (Span cell : Cells.spans(run, new Span(0, run.length()))) {
          numbers.add(Literals.number(cell.in(run)));
        }
      }
      parsed = new SoftReference<>(numbers);
    }
    return numbers;
  }

  private final class View extends DelegatingEcoreEList.Dynamic<BigDecimal> {
    private static final long serialVersionUID = 1L;

    /** Held, so that the collector cannot take a change before it is written. */
    private transient List<BigDecimal> numbers;

    View() {
      super((InternalEObject) row, CHART_ROW__WEIGHTS);
    }

    @Override
    protected List<BigDecimal> delegateList() {
      numbers = numbers();
      return numbers;
    }

    @Override
    protected boolean canContainNull() {
      return false;
    }

    /** The change of the cells is the one that listeners hear and commands undo. */
    @Override
    protected boolean isNotificationRequired() {
      return false;
    }

    @Override
    protected void didChange() {
      List<BigDecimal> changed = numbers;
      String run = changed.stream().map(BigDecimal::toString).collect(Collectors.joining(" "));
      ECollections.setEList(row.getCells(), run.isEmpty() ? List.of() : List.of(run));
      parsed = new SoftReference<>(changed);
    }
  }
}
