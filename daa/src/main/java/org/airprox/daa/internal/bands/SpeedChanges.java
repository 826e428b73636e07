package org.airprox.daa.internal.bands;

import org.airprox.daa.AircraftState;
import org.airprox.daa.internal.config.Axis;
import org.airprox.daa.internal.config.Key;
import org.airprox.daa.internal.config.Parameters;
import org.airprox.daa.internal.config.Volume;

/** Changes of airspeed at a steady acceleration along the heading. */
final class SpeedChanges extends SteppedLattice {
  private final double sin;
  private final double cos;

  SpeedChanges(
      Parameters parameters, AircraftState own, Axis axis, double airspeed, double heading) {
    super(parameters, own, axis, airspeed, parameters.get(Key.HORIZONTAL_ACCEL));
    sin = Math.sin(heading);
    cos = Math.cos(heading);
  }

  @Override
  void particular(int candidate, AircraftState intruder, Volume volume) {
    double change = candidate * axis.step();
    double lag = change * Math.abs(candidate) * stepTime / 2;
    volume.horizontal(
        own.x() - intruder.x() - lag * sin,
        own.y() - intruder.y() - lag * cos,
        own.vx() - intruder.vx() + change * sin,
        own.vy() - intruder.vy() + change * cos,
        span);
  }
}
