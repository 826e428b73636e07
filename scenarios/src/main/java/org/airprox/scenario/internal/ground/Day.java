package org.airprox.scenario.internal.ground;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a number of people or vehicles varies over the day.
 *
 * @param start seconds after midnight at which the frame starts
 * @param factors one for each hour; null if it does not vary
 */
record Day(double start, @Nullable List<Double> factors) {
  static final double SECONDS = 86_400;
  static final double HOUR = 3600;
  private static final int HOURS = 24;

  static void check(@Nullable List<Double> factors) {
    if (factors != null && factors.size() != HOURS) {
      throw new IllegalArgumentException(
          "\"by_hour\" needs 24 factors, from midnight on, but has " + factors.size());
    }
  }

  /** The factor at a time of the frame. */
  double at(double time) {
    return factors == null
        ? 1
        : factors.get(Math.floorMod((long) Math.floor((start + time) / HOUR), HOURS));
  }
}
