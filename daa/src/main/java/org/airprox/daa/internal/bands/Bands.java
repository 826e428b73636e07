package org.airprox.daa.internal.bands;

import java.util.ArrayList;
import java.util.List;
import org.airprox.daa.Band;
import org.airprox.daa.Resolution;

/** Operations on lists of bands. */
final class Bands {
  private Bands() {}

  /** Cuts bands of unwrapped directions at north, and sorts them from 0 to 2π. */
  static List<Band> wrap(List<Band> bands) {
    List<Band> wrapped = new ArrayList<>();
    for (int turn = -1; turn <= 1; turn++) {
      for (Band band : bands) {
        double low = Math.max(0, band.low() + turn * Tolerance.CIRCLE);
        double high = Math.min(Tolerance.CIRCLE, band.high() + turn * Tolerance.CIRCLE);
        if (low < high) {
          wrapped.add(new Band(low, high, band.region()));
        }
      }
    }
    return wrapped;
  }

  /** Merges neighbours of one colour. A sliver goes to its neighbour. */
  static List<Band> tidy(List<Band> bands) {
    List<Band> merged = new ArrayList<>();
    for (Band band : bands) {
      Band before = merged.isEmpty() ? null : merged.get(merged.size() - 1);
      if (before == null || !Tolerance.same(before.high(), band.low())) {
        merged.add(band);
      } else if (before.region() == band.region() || Tolerance.same(band.low(), band.high())) {
        merged.set(merged.size() - 1, new Band(before.low(), band.high(), before.region()));
      } else if (Tolerance.same(before.low(), before.high())) {
        merged.set(merged.size() - 1, new Band(before.low(), band.high(), band.region()));
      } else {
        merged.add(new Band(before.high(), band.high(), band.region()));
      }
    }
    return List.copyOf(merged);
  }

  /** A conflict with these unwrapped ways out, either of which may be NaN. */
  static Resolution between(double present, double lower, double upper, boolean circular) {
    double up = upper - present;
    double down = present - lower;
    boolean prefersUpper =
        !Double.isNaN(upper) && (Double.isNaN(lower) || up <= down || Tolerance.same(up, down));
    return circular
        ? new Resolution(true, Tolerance.compass(lower), Tolerance.compass(upper), prefersUpper)
        : new Resolution(true, lower, upper, prefersUpper);
  }
}
