package org.airprox.daa.internal.bands;

import java.util.ArrayList;
import java.util.List;
import org.airprox.daa.AircraftState;
import org.airprox.daa.internal.config.Key;
import org.airprox.daa.internal.config.Parameters;
import org.airprox.daa.internal.config.Volume;
import org.jspecify.annotations.Nullable;

/**
 * The quickest way back to well clear, when no manoeuvre keeps it.
 *
 * @param trial its clear cells are the recovery bands
 * @param shrinks how many times the inner cylinder had to be made smaller
 */
record Recovery(Lattice.Trial trial, int shrinks) {
  private static final double FOOT = 0.3048;

  /** TCAS II resolution advisories: up to this altitude, miss distance and ZTHR, all in feet. */
  private static final List<double[]> TCAS =
      List.of(
          new double[] {2350, 1215, 600},
          new double[] {5000, 2126, 600},
          new double[] {10_000, 3342, 600},
          new double[] {20_000, 4861, 600},
          new double[] {42_000, 6683, 700},
          new double[] {Double.POSITIVE_INFINITY, 6683, 800});

  /** Null if there is no way that keeps out of the smallest cylinder allowed. */
  static @Nullable Recovery find(Lattice lattice, List<Threat> corrective) {
    Parameters parameters = lattice.parameters;
    List<Threat> threats = new ArrayList<>();
    for (Threat threat : corrective) {
      if (threat.conflict() || lattice.anyRed(lattice.avoiding(List.of(threat)))) {
        threats.add(threat);
      }
    }
    Volume nmac =
        Volume.cylinder(parameters.get(Key.HORIZONTAL_NMAC), parameters.get(Key.VERTICAL_NMAC));
    if (!avoidable(lattice, threats, nmac)) {
      return null;
    }
    double radius = size(lattice, Key.MIN_HORIZONTAL_RECOVERY, 1);
    double height = size(lattice, Key.MIN_VERTICAL_RECOVERY, 2);
    for (int shrinks = 0; radius > nmac.radius() || height > nmac.height(); shrinks++) {
      Volume inner =
          Volume.cylinder(Math.max(radius, nmac.radius()), Math.max(height, nmac.height()));
      Lattice.Trial trial =
          avoidable(lattice, threats, inner) ? escape(lattice, threats, inner) : null;
      if (trial != null) {
        return new Recovery(trial, shrinks);
      }
      if (!parameters.on(Key.CA_BANDS)) {
        break;
      }
      radius *= 1 - parameters.get(Key.CA_FACTOR);
      height *= 1 - parameters.get(Key.CA_FACTOR);
    }
    return null;
  }

  private static double size(Lattice lattice, Key key, int column) {
    if (lattice.parameters.on(key)) {
      return lattice.parameters.get(key);
    }
    int row = 0;
    while (lattice.own.z() > TCAS.get(row)[0] * FOOT) {
      row++;
    }
    return TCAS.get(row)[column] * FOOT;
  }

  private static boolean avoidable(Lattice lattice, List<Threat> threats, Volume inner) {
    List<Threat> alone = new ArrayList<>(threats.size());
    for (Threat threat : threats) {
      if (!lattice.instantaneous() && contains(inner, lattice.own, threat.intruder())) {
        return false;
      }
      alone.add(new Threat(threat.intruder(), inner, threat.horizon(), threat.conflict()));
    }
    return lattice.open(lattice.avoiding(alone));
  }

  private static boolean contains(Volume cylinder, AircraftState own, AircraftState intruder) {
    double x = own.x() - intruder.x();
    double y = own.y() - intruder.y();
    return x * x + y * y < cylinder.radius() * cylinder.radius()
        && Math.abs(own.z() - intruder.z()) < cylinder.height();
  }

  private static Lattice.@Nullable Trial escape(
      Lattice lattice, List<Threat> threats, Volume inner) {
    double closed = 0;
    double open = lattice.lookahead;
    if (!lattice.open(lattice.escaping(threats, inner, open))) {
      return null;
    }
    while (open - closed > 0.5) {
      double middle = (closed + open) / 2;
      if (lattice.open(lattice.escaping(threats, inner, middle))) {
        open = middle;
      } else {
        closed = middle;
      }
    }
    double time =
        Math.min(lattice.lookahead, open + lattice.parameters.get(Key.RECOVERY_STABILITY_TIME));
    Lattice.Trial trial = lattice.escaping(threats, inner, time);
    return lattice.open(trial) ? trial : null;
  }
}
