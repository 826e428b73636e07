package org.airprox.geo.internal.height;

import org.airprox.geo.Point;

/** The elevation of the ground above sea level, in metres. */
@FunctionalInterface
public interface Ground {
  /** Level ground at one stated elevation. */
  static Ground level(double elevation) {
    return point -> elevation;
  }

  double elevation(Point point);
}
