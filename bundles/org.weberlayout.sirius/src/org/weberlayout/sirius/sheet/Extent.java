package org.weberlayout.sirius.sheet;

import static org.weberlayout.dsl.layout.LayoutPackage.Literals.LINE_STATEMENT__LENGTH;
import static org.weberlayout.dsl.layout.LayoutPackage.Literals.OBJECT_STATEMENT__LENGTH;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;
import org.weberlayout.core.text.Limits;
import org.weberlayout.dsl.rewrite.ParsedStatement;
import org.weberlayout.dsl.rewrite.StatementIndex;

/** The part of the site that is drawn, and the scale that suits it. */
record Extent(double left, double top, double width, double height, Scale scale) {
  private static final double WANTED_WIDTH = 900;
  private static final double WANTED_HEIGHT = 560;
  private static final double LARGEST_SIDE = 20_000;

  /** Room for a name in an object of middling length. */
  private static final double WANTED_OBJECT = 72;

  /** The size in units of a site that has none yet. */
  private static final double EMPTY_WIDTH = 20;

  /** Objects count only where little else is there, so that dragging one keeps the scale. */
  static Extent of(StatementIndex statements) {
    DoubleSummaryStatistics xs = new DoubleSummaryStatistics();
    DoubleSummaryStatistics ys = new DoubleSummaryStatistics();
    for (ParsedStatement each :
        Stream.concat(statements.plane().stream(), statements.declared().stream()).toList()) {
      List<BigDecimal> coordinates = each.coordinates();
      for (int index = 0; index < coordinates.size(); index++) {
        (index % 2 == 0 ? xs : ys).accept(bounded(coordinates.get(index)));
      }
    }
    for (ParsedStatement line : statements.lines()) {
      xs.accept(0);
      xs.accept(bounded(line.number(LINE_STATEMENT__LENGTH).orElseThrow()));
      ys.accept(bounded(StatementIndex.heightOf(line)));
    }
    if (xs.getCount() < 2) {
      for (ParsedStatement object : statements.all("object")) {
        statements
            .locationOf(object)
            .ifPresent(
                at -> {
                  xs.accept(bounded(at.x()));
                  ys.accept(bounded(at.y()));
                });
      }
    }
    if (xs.getCount() == 0) {
      xs.accept(0);
      ys.accept(0);
    }
    double width = xs.getMax() - xs.getMin();
    double height = ys.getMax() - ys.getMin();
    double side = Math.max(width, height);
    if (side < Math.pow(10, -Limits.GEOMETRY_DECIMALS) / 2) {
      return new Extent(
          xs.getMin(), ys.getMax(), EMPTY_WIDTH, 0, Scale.atMost(WANTED_WIDTH / EMPTY_WIDTH));
    }
    double fitting = Math.min(WANTED_WIDTH / width, WANTED_HEIGHT / height);
    double legible = Math.min(WANTED_OBJECT / middlingLength(statements), LARGEST_SIDE / side);
    return new Extent(
        xs.getMin(), ys.getMax(), width, height, Scale.atMost(Math.max(fitting, legible)));
  }

  private static double middlingLength(StatementIndex statements) {
    double[] lengths =
        statements.all("object").stream()
            .flatMap(object -> object.number(OBJECT_STATEMENT__LENGTH).stream())
            .mapToDouble(Extent::bounded)
            .filter(length -> length > 0)
            .sorted()
            .toArray();
    return lengths.length == 0 ? Double.POSITIVE_INFINITY : lengths[lengths.length / 2];
  }

  /** A file with errors may hold any number. */
  private static double bounded(BigDecimal value) {
    return value.min(Limits.MAGNITUDE).max(Limits.MAGNITUDE.negate()).doubleValue();
  }
}
