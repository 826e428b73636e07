package org.airprox.model.internal.flight;

import org.airprox.model.kernel.Kinematics;

/** Offsets change along straight ramps, so that the aircraft's path has no jumps. */
public final class Ramp {
  private Ramp() {}

  /** The first position, with the velocity that reaches the second in the given time. */
  public static Kinematics between(Kinematics from, Kinematics to, double seconds) {
    return new Kinematics(
        from.x(),
        from.y(),
        from.z(),
        (to.x() - from.x()) / seconds,
        (to.y() - from.y()) / seconds,
        (to.z() - from.z()) / seconds);
  }
}
