package org.weberlayout.solver.singlerow.anneal;

import org.weberlayout.solver.anneal.PopulationAnnealing;
import org.weberlayout.solver.anneal.TemperatureSchedule;
import org.weberlayout.solver.singlerow.model.SingleRow;

/** The temperatures for a row, from how much an object's cost varies between places. */
final class RowTemperatures {
  private static final double HOT = 0.2;
  private static final double COLD = 0.1;

  /** From here on the temperature falls straight to 0. */
  static final double QUENCH = 0.97;

  /** Before this progress, no member of a population is better than another. */
  private static final double POPULATION_START = 0.3;

  private final TemperatureSchedule schedule;

  RowTemperatures(SingleRow row) {
    double filled = row.roomBefore[row.blocks] - row.spare;
    double extent = row.end() - row.from[0];
    double force = typicalForce(row);
    double hottest = HOT * force * Math.min(extent, 3 * filled);
    schedule =
        new TemperatureSchedule(
            hottest, Math.min(hottest / 10, COLD * force * filled / row.objects));
  }

  /** Progress runs from 0 to 1. Most of it is spent warm, where the overall order settles. */
  double temperature(double progress) {
    double share = progress / QUENCH;
    return share > 1
        ? schedule.coldest() * (1 - progress) / (1 - QUENCH) / 2
        : schedule.at(share * share);
  }

  /** The progress at which a population's stage begins. The last stage is the quench. */
  static double atStage(int stage) {
    double share = stage / (PopulationAnnealing.STAGES - 1.0);
    return share > 1 ? 1 : POPULATION_START * (1 - share) + QUENCH * share;
  }

  /** The mean norm of an object's weights. */
  private static double typicalForce(SingleRow row) {
    double[] squares = new double[row.objects];
    for (int interval = 0; interval + 1 < row.anchorCosts.end.length; interval++) {
      for (int object = 0; object < row.objects; object++) {
        double weight = row.anchorCosts.weightAtEnd(object, interval);
        squares[object] += weight * weight;
      }
    }
    double sum = 1;
    for (int object = 0; object < row.objects; object++) {
      for (long weight : row.weight[object]) {
        squares[object] += (double) weight * weight;
      }
      sum += Math.sqrt(squares[object]);
    }
    return sum / row.objects;
  }
}
