package org.airprox.daa.internal.bands;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import org.airprox.daa.AircraftState;
import org.airprox.daa.Dimension;
import org.airprox.daa.Encounter;
import org.airprox.daa.internal.config.Axis;
import org.airprox.daa.internal.config.Key;
import org.airprox.daa.internal.config.Parameters;
import org.airprox.daa.internal.config.Volume;
import org.jspecify.annotations.Nullable;

/**
 * The candidate manoeuvres of one dimension, numbered {@code first} to {@code last}. Cell k lies
 * between candidates k and k + 1. Directions are not wrapped here.
 */
abstract class Lattice {
  /** Which candidates are red under one guard. */
  interface Trial {
    boolean red(int candidate);

    /** Whether a candidate just found red cuts off all that lie beyond it. */
    default boolean cutsOff(int candidate) {
      return false;
    }
  }

  /**
   * One volume to stay out of, from {@code from} to {@code until}. A straight leg must also be
   * clear only for {@code horizon} from its start, and nothing counts beyond {@code limit}.
   */
  record Check(
      AircraftState intruder,
      Volume volume,
      double from,
      double until,
      double horizon,
      double limit) {
    boolean fails(double in, double out, double start, double stop) {
      double end = until < limit ? until : limit;
      double close = start + horizon < end ? start + horizon : end;
      return Volume.hits(in, out, start > from ? start : from, stop < close ? stop : close);
    }
  }

  final Parameters parameters;
  final AircraftState own;
  final Axis axis;
  final double lookahead;
  final double present;
  final double low;
  final double high;
  final Volume.Span span = new Volume.Span();
  int first;
  int last;

  /** The candidate at, or next below, the present value. */
  int home;

  Lattice(Parameters parameters, AircraftState own, Axis axis, double present) {
    this.parameters = parameters;
    this.own = own;
    this.axis = axis;
    this.present = present;
    lookahead = parameters.lookahead();
    low = Math.max(axis.min(), present - axis.below());
    high = Math.min(axis.max(), present + axis.above());
  }

  /** Null if the present value lies outside the dimension's range. */
  static @Nullable Lattice of(
      Parameters parameters, Encounter encounter, Dimension dimension, Axis axis) {
    AircraftState own = encounter.own();
    double east = own.vx() - encounter.windX();
    double north = own.vy() - encounter.windY();
    double speed = Math.sqrt(east * east + north * north);
    double heading = speed == 0 ? 0 : Math.atan2(east, north);
    double present =
        switch (dimension) {
          case DIRECTION -> heading < 0 ? heading + Tolerance.CIRCLE : heading;
          case SPEED -> speed;
          case VERTICAL_SPEED -> own.vz();
          case ALTITUDE -> own.z();
        };
    if (present < axis.min() - 1e-9 || present > axis.max() + 1e-9) {
      return null;
    }
    return switch (dimension) {
      case DIRECTION -> new Turns(parameters, encounter, axis, present, speed);
      case SPEED -> new SpeedChanges(parameters, own, axis, speed, heading);
      case VERTICAL_SPEED -> new ClimbChanges(parameters, own, axis);
      case ALTITUDE -> new LevelOffs(parameters, own, axis);
    };
  }

  /** How many steps it takes to reach or pass a distance. */
  static int steps(double distance, double step) {
    return (int) Math.max(0, Math.ceil(distance / step - 1e-9));
  }

  /** A candidate's value, clipped to the range. */
  abstract double value(int candidate);

  abstract boolean instantaneous();

  abstract Trial trial(List<Check> checks);

  /** Ordinary bands: each threat's own volume, from now on. */
  final Trial avoiding(List<Threat> threats) {
    List<Check> checks = new ArrayList<>(threats.size());
    for (Threat threat : threats) {
      checks.add(from(threat, threat.volume(), 0));
    }
    return trial(checks);
  }

  /** Recovery: the inner cylinder up to {@code escape}, and each threat's volume afterwards. */
  final Trial escaping(List<Threat> threats, Volume inner, double escape) {
    List<Check> checks = new ArrayList<>(2 * threats.size());
    for (Threat threat : threats) {
      if (threat.horizon() < escape) {
        checks.add(from(threat, inner, 0));
      } else {
        checks.add(from(threat, threat.volume(), escape));
        checks.add(
            new Check(
                threat.intruder(), inner, 0, escape, Double.POSITIVE_INFINITY, limit(threat)));
      }
    }
    return trial(checks);
  }

  /** The nearer end of the first clear cell, going from a candidate by {@code side} (±1). */
  final OptionalInt firstClear(Trial trial, int start, int side) {
    boolean good = false;
    for (int k = start; k >= first && k <= last; k += side) {
      if (trial.red(k)) {
        if (trial.cutsOff(k)) {
          break;
        }
        good = false;
      } else if (good) {
        return OptionalInt.of(k - side);
      } else {
        good = true;
      }
    }
    return OptionalInt.empty();
  }

  /** Whether some cell is clear. */
  final boolean open(Trial trial) {
    return firstClear(trial, home, 1).isPresent() || firstClear(trial, home, -1).isPresent();
  }

  final boolean anyRed(Trial trial) {
    for (int k = first; k <= last; k++) {
      if (trial.red(k)) {
        return true;
      }
    }
    return false;
  }

  private Check from(Threat threat, Volume volume, double start) {

    return new Check(
        threat.intruder(),
        volume,
        start,
        Double.POSITIVE_INFINITY,
        threat.horizon(),
        limit(threat));
  }

  private double limit(Threat threat) {
    return parameters.on(Key.BANDS_ADD_TIME_TO_MANEUVER) ? threat.horizon() : lookahead;
  }
}
