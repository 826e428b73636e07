package org.airprox.daa.internal.bands;

import java.util.List;
import org.airprox.daa.Band;
import org.airprox.daa.Region;
import org.airprox.daa.Resolution;

/** The ways out of a conflict, read from finished bands. A side is -1 or +1. */
record Ways(List<Band> bands, double present, Region corrective, boolean circular) {
  Resolution nearest() {
    if (bands.isEmpty() || acceptable(present)) {
      return Resolution.CLEAR;
    }
    return Bands.between(present, edge(-1), edge(1), circular);
  }

  boolean acceptable(double value) {
    for (Band band : bands) {
      if (acceptable(band) && Bands.holds(band, value, circular)) {
        return true;
      }
    }
    return false;
  }

  /** How far a value lies towards a side. */
  double distance(double value, int side) {
    double offset = side * (value - present);
    return circular && offset < 0 ? offset + Tolerance.CIRCLE : offset;
  }

  boolean onSide(double value, int side) {
    double distance = distance(value, side);
    return distance > 0 && (!circular || distance < Math.PI - 1e-9);
  }

  private boolean acceptable(Band band) {
    return Bands.severity(band.region()) < corrective.ordinal();
  }

  private double edge(int side) {
    double nearest = Double.NaN;
    for (Band band : bands) {
      double edge = side > 0 ? band.low() : band.high();
      if (acceptable(band)
          && onSide(edge, side)
          && (Double.isNaN(nearest) || distance(edge, side) < nearest)) {
        nearest = distance(edge, side);
      }
    }
    return present + side * nearest;
  }
}
