package org.airprox.daa.internal.bands;

import java.util.ArrayList;
import java.util.List;
import org.airprox.daa.AircraftState;
import org.airprox.daa.internal.config.Axis;
import org.airprox.daa.internal.config.Key;
import org.airprox.daa.internal.config.Parameters;
import org.jspecify.annotations.Nullable;

/**
 * Climbs and descents to a target altitude. Targets too far to reach within the lookahead time are
 * all flown alike, so the outermost cell on each side stands for all of them.
 */
final class LevelOffs extends Lattice {
  /** Accelerates until t1, holds {@code rate} (up is positive) until t2, and is level at t3. */
  private record Profile(
      double target, double push, double rate, double t1, double t2, double t3) {}

  /** A check, with the times at which its horizontal condition holds. */
  private record Test(Check check, double in, double out) {}

  private final double acceleration;
  private final double climb;
  private final @Nullable Profile[] profiles;

  LevelOffs(Parameters parameters, AircraftState own, Axis axis) {
    super(parameters, own, axis, own.z());
    acceleration = parameters.get(Key.VERTICAL_ACCEL);
    climb = parameters.verticalRate();

    last = steps(high - low, axis.step());
    if (Double.isFinite(climb)) {
      first = Math.max(first, below(Math.max(low, present - reachable(-own.vz()))) - 2);
      last = Math.min(last, below(Math.min(high, present + reachable(own.vz()))) + 3);
    }
    home = Math.max(first, Math.min(last, below(present)));
    profiles = new Profile[last - first + 1];
  }

  @Override
  double value(int candidate) {
    return candidate == first ? low : candidate == last ? high : target(candidate);
  }

  @Override
  boolean instantaneous() {
    return Double.isInfinite(climb);
  }

  @Override
  Trial trial(List<Check> checks) {
    List<Test> tests = new ArrayList<>(checks.size());
    for (Check check : checks) {
      AircraftState intruder = check.intruder();
      check
          .volume()
          .horizontal(
              own.x() - intruder.x(),
              own.y() - intruder.y(),
              own.vx() - intruder.vx(),
              own.vy() - intruder.vy(),
              span);
      if (span.out > check.from() && span.in <= Math.min(lookahead, check.until())) {
        tests.add(new Test(check, span.in, span.out));
      }
    }
    return candidate -> {
      for (int i = 0; i < tests.size(); i++) {
        if (fails(tests.get(i), profile(candidate))) {
          return true;
        }
      }
      return false;
    };
  }

  private boolean fails(Test test, Profile way) {
    if (instantaneous()) {
      return legFails(test, way.target, 0, 0, Double.POSITIVE_INFINITY);
    }
    return legFails(test, way.target, 0, way.t3 + 1, Double.POSITIVE_INFINITY)
        || legFails(test, own.z() - way.push * way.t1 * way.t1 / 2, way.rate, way.t1, way.t2)
        || insideAtASecond(test, way, 0, way.t1)
        || insideAtASecond(test, way, way.t2, way.t3 + 1);
  }

  /** The leg is given by its altitude extended back to time 0. */
  private boolean legFails(Test test, double z, double vz, double start, double stop) {
    if (start >= test.out || stop < test.in) {
      return false;
    }
    AircraftState intruder = test.check.intruder();
    test.check.volume().vertical(z - intruder.z(), vz - intruder.vz(), span);
    return test.check.fails(
        span.in > test.in ? span.in : test.in,
        span.out < test.out ? span.out : test.out,
        start,
        stop);
  }

  private boolean insideAtASecond(Test test, Profile way, double start, double stop) {
    if (start >= test.out || stop < test.in) {
      return false;
    }
    Check check = test.check;
    AircraftState intruder = check.intruder();
    for (double t = Math.ceil(Math.max(start, Math.max(test.in, check.from())));
        t <= stop && t <= check.until() && t < test.out && t < lookahead;
        t++) {
      double left = Math.max(0, way.t3 - t);
      boolean early = t <= way.t1;
      double z =
          early
              ? own.z() + (own.vz() + way.push * t / 2) * t
              : way.target - way.push * left * left / 2;
      double vz = early ? own.vz() + way.push * t : way.push * left;
      check.volume().vertical(z - intruder.z() - intruder.vz() * t, vz - intruder.vz(), span);
      if (span.in <= 0 && span.out > 0) {
        return true;
      }
    }
    return false;
  }

  private Profile profile(int candidate) {
    Profile profile = profiles[candidate - first];
    if (profile == null) {
      profile =
          instantaneous() ? new Profile(target(candidate), 0, 0, 0, 0, 0) : fly(target(candidate));
      profiles[candidate - first] = profile;
    }
    return profile;
  }

  private Profile fly(double target) {
    double sign = target >= own.z() + own.vz() * Math.abs(own.vz()) / (2 * acceleration) ? 1 : -1;
    double distance = sign * (target - own.z());
    double initial = sign * own.vz();
    double peak =
        Math.min(
            Math.max(climb, initial),
            Math.sqrt(Math.max(0, acceleration * distance + initial * initial / 2)));
    double t1 = (peak - initial) / acceleration;
    double steady = distance - (2 * peak * peak - initial * initial) / (2 * acceleration);
    double t2 = peak == 0 ? t1 : t1 + Math.max(0, steady / peak);
    return new Profile(target, sign * acceleration, sign * peak, t1, t2, t2 + peak / acceleration);
  }

  /** Beyond this distance, the steady leg outlasts the lookahead time. */
  private double reachable(double initial) {
    double peak = Math.max(climb, initial);
    return peak * peak / acceleration + peak * (lookahead + 1);
  }

  private double target(int candidate) {
    return low + candidate * axis.step();
  }

  private int below(double altitude) {
    return (int) Math.max(0, Math.floor((altitude - low) / axis.step() + 1e-9));
  }
}
