package org.airprox.model.internal.separation;

import org.airprox.model.kernel.Relative;
import org.airprox.model.kernel.Volume;

/** A slant distance. */
public record Sphere(double radius) implements Volume {
  @Override
  public double entry(Relative p) {
    return Span.within(
            p.x() * p.x() + p.y() * p.y() + p.z() * p.z() - radius * radius,
            p.x() * p.vx() + p.y() * p.vy() + p.z() * p.vz(),
            p.vx() * p.vx() + p.vy() * p.vy() + p.vz() * p.vz())
        .entry();
  }

  @Override
  public double horizontalReach(double speed) {
    return radius;
  }

  @Override
  public double verticalReach(double speed) {
    return radius;
  }
}
