package org.airprox.model.flight;

import org.airprox.model.kernel.Kinematics;
import org.airprox.model.kernel.Signal;

/**
 * Shifts an aircraft from the path that its autopilot flies, until the same source sends another.
 *
 * @param time at which {@code shift} holds; it then changes at its own velocity
 * @param reading the part of it that the aircraft's sensors show, likewise
 * @param velocityError added to the velocity that the sensors show; its position is unused
 */
public record Offset(
    String source, double time, Kinematics shift, Kinematics reading, Kinematics velocityError)
    implements Signal {
  private static final Kinematics ZERO = new Kinematics(0, 0, 0, 0, 0, 0);

  /** A disturbance that the aircraft can see, such as turbulence. */
  public static Offset sensed(String source, double time, Kinematics shift) {
    return new Offset(source, time, shift, shift, ZERO);
  }

  /** A navigation error: the aircraft is elsewhere than it believes and reports. */
  public static Offset unsensed(
      String source, double time, Kinematics shift, Kinematics velocityError) {
    return new Offset(source, time, shift, ZERO, velocityError);
  }
}
