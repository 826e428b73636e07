package org.airprox.model.internal.separation;

import org.airprox.model.kernel.Kinematics;
import org.airprox.model.kernel.Relative;

/**
 * The shape of the airspace: open, or a box that repeats.
 *
 * @param width period in x, m; infinite if open
 * @param depth period in y
 * @param height period in z
 */
public record Space(double width, double depth, double height) {
  public static final Space OPEN =
      new Space(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

  public boolean repeats() {
    return Double.isFinite(width);
  }

  /** The nearest image of {@code other}, seen from {@code own}. */
  public Relative between(Kinematics own, Kinematics other) {
    return new Relative(
        nearest(other.x() - own.x(), width),
        nearest(other.y() - own.y(), depth),
        nearest(other.z() - own.z(), height),
        other.vx() - own.vx(),
        other.vy() - own.vy(),
        other.vz() - own.vz());
  }

  /** Whether a pair's nearest image stays the same while it moves some horizontal distance. */
  public boolean keepsImage(Relative pair, double distance) {
    return Math.abs(pair.x()) + distance < width / 2 && Math.abs(pair.y()) + distance < depth / 2;
  }

  /** The shortest of a difference's images. */
  public static double nearest(double difference, double period) {
    // Asks about the period, not the difference, so that the branch is predictable.
    return period == Double.POSITIVE_INFINITY
        ? difference
        : difference - period * Math.rint(difference * (1 / period));
  }
}
