package org.airprox.scenario.internal.assembly;

import org.airprox.geo.Area;
import org.airprox.geo.Point;
import org.airprox.model.kernel.Kinematics;
import org.airprox.model.kernel.Motion;
import org.jspecify.annotations.Nullable;

/**
 * Where and when events and flight time count.
 *
 * @param area null for everywhere
 */
public record Counting(@Nullable Area area, double from, double to) {
  /** Flight in an area is tested this often, s. Errors at its edge cancel over many flights. */
  private static final double STEP = 5;

  public boolean includes(double time) {
    return time >= from && time <= to;
  }

  public boolean includes(double time, double x, double y) {
    return includes(time) && (area == null || area.contains(new Point(x, y)));
  }

  /** How many seconds of a stretch of flight count. */
  public double seconds(Motion motion, double first, double last) {
    double start = Math.max(first, from);
    double seconds = Math.min(last, to) - start;
    if (seconds <= 0 || area == null) {
      return Math.max(0, seconds);
    }
    int steps = (int) Math.ceil(seconds / STEP);
    int inside = 0;
    for (int i = 0; i < steps; i++) {
      Kinematics at = motion.at(start + seconds * (i + 0.5) / steps);
      inside += area.contains(new Point(at.x(), at.y())) ? 1 : 0;
    }
    return seconds * inside / steps;
  }
}
