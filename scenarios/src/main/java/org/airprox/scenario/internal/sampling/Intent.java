package org.airprox.scenario.internal.sampling;

import java.util.ArrayList;
import java.util.List;
import org.airprox.model.internal.flight.FlightPlan;
import org.airprox.model.internal.flight.Wind;

/**
 * A flight's planned path in space and time, for finding a departure that keeps clear of others.
 */
public final class Intent {
  private final List<Piece> path;

  public Intent(FlightPlan plan, Wind wind) {
    path = Piece.of(plan, wind);
  }

  /** The planned flight time, s. */
  public double duration() {
    return path.isEmpty() ? 0 : path.get(path.size() - 1).end();
  }

  /**
   * The stretches, as first and last second, by which another flight may not depart later than this
   * one if the two are to stay outside a cylinder. They may overlap, and may be negative.
   */
  public List<double[]> conflicts(Intent other, double radius, double halfHeight) {
    List<double[]> conflicts = new ArrayList<>();
    for (Piece one : path) {
      for (Piece two : other.path) {
        if (one.nears(two, radius, halfHeight)) {
          Lags lags = new Lags();
          Meeting.add(one, two, radius, halfHeight, lags);
          if (!lags.isEmpty()) {
            // Two pieces meet in one stretch, and a draw of zero gives its start.
            double first = lags.sample(() -> 0);
            conflicts.add(new double[] {first, first + lags.measure()});
          }
        }
      }
    }
    return conflicts;
  }
}
