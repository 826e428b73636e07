package org.airprox.daa.internal.bands;

import java.util.List;
import org.airprox.daa.AircraftState;
import org.airprox.daa.Encounter;
import org.airprox.daa.internal.config.Axis;
import org.airprox.daa.internal.config.Parameters;
import org.airprox.daa.internal.config.Volume;

/** Changes of heading, flown as circular arcs through the air. */
final class Turns extends SteppedLattice {
  private final double speed;
  private final double radius;
  private final double windX;
  private final double windY;
  private final double stepSin;
  private final double stepCos;

  /** The sine and cosine of each heading, each found by rotating its inner neighbour. */
  private final double[] headings;

  private int lowest;
  private int highest;

  Turns(Parameters parameters, Encounter encounter, Axis axis, double heading, double airspeed) {
    super(parameters, encounter.own(), axis, heading, parameters.turnRate(airspeed));
    first = -steps(axis.below(), axis.step());
    last = steps(axis.above(), axis.step());
    speed = parameters.turnSpeed(airspeed);
    radius = speed / parameters.turnRate(airspeed);
    windX = encounter.windX();
    windY = encounter.windY();
    stepSin = Math.sin(axis.step());
    stepCos = Math.cos(axis.step());
    headings = new double[2 * (last - first + 1)];
    headings[-2 * first] = airspeed == 0 ? 0 : (own.vx() - windX) / airspeed;
    headings[-2 * first + 1] = airspeed == 0 ? 1 : (own.vy() - windY) / airspeed;
  }

  @Override
  double value(int candidate) {
    return present + Math.max(-axis.below(), Math.min(axis.above(), candidate * axis.step()));
  }

  /** A step that does not divide 180° leaves the cell astern red whenever anything is. */
  @Override
  Trial trial(List<Check> checks) {
    Trial trial = super.trial(checks);
    int farthest = (int) (Math.PI / axis.step() + 1e-6);
    if (Math.max(last, -first) <= farthest || !anyRed(trial)) {
      return trial;
    }
    return candidate -> Math.abs(candidate) > farthest || trial.red(candidate);
  }

  @Override
  void particular(int candidate, AircraftState intruder, Volume volume) {
    while (highest < candidate) {
      rotate(highest++, 1);
    }
    while (lowest > candidate) {
      rotate(lowest--, -1);
    }
    double sin = headings[2 * (candidate - first)];
    double cos = headings[2 * (candidate - first) + 1];
    double arm = candidate < 0 ? -radius : radius;
    double flown = speed * Math.abs(candidate) * stepTime;
    volume.horizontal(
        own.x() - intruder.x() + arm * (headings[-2 * first + 1] - cos) - flown * sin,
        own.y() - intruder.y() + arm * (sin - headings[-2 * first]) - flown * cos,
        speed * sin + windX - intruder.vx(),
        speed * cos + windY - intruder.vy(),
        span);
  }

  private void rotate(int from, int side) {
    int at = 2 * (from - first);
    headings[at + 2 * side] = headings[at] * stepCos + side * headings[at + 1] * stepSin;
    headings[at + 2 * side + 1] = headings[at + 1] * stepCos - side * headings[at] * stepSin;
  }
}
