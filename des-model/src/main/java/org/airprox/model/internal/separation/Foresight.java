package org.airprox.model.internal.separation;

import org.airprox.model.kernel.Relative;
import org.airprox.model.kernel.Volume;

/**
 * A volume that holds no pair which, in straight flight, would stay beyond a horizontal radius for
 * some time. Knowing that, most turning pairs are ruled out without following their curves.
 */
public interface Foresight extends Volume {
  double radius();

  double lookAhead();

  /**
   * A quick test that, if it holds, shows that a pair stays outside for some seconds, provided that
   * its relative velocity changes by {@code swerve} m/s at most.
   */
  default boolean excludes(Relative pair, double swerve, double seconds) {
    return !Span.canClose(
        pair.x(),
        pair.y(),
        pair.vx(),
        pair.vy(),
        radius() + Span.MARGIN,
        swerve,
        seconds + lookAhead());
  }
}
