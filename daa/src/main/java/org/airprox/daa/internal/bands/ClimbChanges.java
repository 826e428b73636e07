package org.airprox.daa.internal.bands;

import org.airprox.daa.AircraftState;
import org.airprox.daa.internal.config.Axis;
import org.airprox.daa.internal.config.Key;
import org.airprox.daa.internal.config.Parameters;
import org.airprox.daa.internal.config.Volume;

/** Changes of vertical speed at a steady acceleration. */
final class ClimbChanges extends SteppedLattice {
  ClimbChanges(Parameters parameters, AircraftState own, Axis axis) {
    super(parameters, own, axis, own.vz(), parameters.get(Key.VERTICAL_ACCEL));
  }

  @Override
  void shared(AircraftState intruder, Volume volume) {
    volume.horizontal(
        own.x() - intruder.x(),
        own.y() - intruder.y(),
        own.vx() - intruder.vx(),
        own.vy() - intruder.vy(),
        span);
  }

  @Override
  void particular(int candidate, AircraftState intruder, Volume volume) {
    double change = candidate * axis.step();
    double lag = change * Math.abs(candidate) * stepTime / 2;
    volume.vertical(own.z() - intruder.z() - lag, own.vz() - intruder.vz() + change, span);
  }
}
