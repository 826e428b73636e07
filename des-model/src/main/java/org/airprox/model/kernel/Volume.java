package org.airprox.model.kernel;

import org.airprox.model.internal.separation.Cylinder;
import org.airprox.model.internal.separation.Sphere;

/**
 * A condition on a pair of aircraft: the shape of an event, a splitting level or an alarm. It must
 * be immutable, and must not depend on which of the two is taken as the centre.
 *
 * <p>A volume answers for straight flight only. The kernel follows curved flight along chords that
 * stray from it by a millimetre at most.
 */
public interface Volume {
  /** Seconds until a pair in straight flight is inside: 0 if it is now, infinity if never. */
  double entry(Relative pair);

  /** No pair at this relative ground speed, or less, is inside at a greater horizontal distance. */
  double horizontalReach(double speed);

  /** No pair at this relative vertical speed, or less, is inside at a greater height difference. */
  double verticalReach(double speed);

  /** Within both distances at once. An infinite {@code vertical} makes it horizontal only. */
  static Volume cylinder(double horizontal, double vertical) {
    return new Cylinder(horizontal, vertical, 0);
  }

  /** Due to be inside a cylinder within {@code lookAhead} seconds, if neither manoeuvres. */
  static Volume predicted(double horizontal, double vertical, double lookAhead) {
    return new Cylinder(horizontal, vertical, lookAhead);
  }

  static Volume sphere(double radius) {
    return new Sphere(radius);
  }
}
