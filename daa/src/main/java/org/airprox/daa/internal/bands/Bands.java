package org.airprox.daa.internal.bands;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.function.BiFunction;
import org.airprox.daa.Band;
import org.airprox.daa.Region;
import org.airprox.daa.Resolution;
import org.jspecify.annotations.Nullable;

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

  /** Rises from 0, for NONE and RECOVERY. */
  static int severity(Region region) {
    return region == Region.RECOVERY ? 0 : region.ordinal();
  }

  /** Whether a value is in a band or on its edge. A band of directions may run past 2π. */
  static boolean holds(Band band, double value, boolean circular) {
    return (band.low() <= value && value <= band.high())
        || Tolerance.same(value, band.low())
        || Tolerance.same(value, band.high())
        || (circular && holds(band, value + Tolerance.CIRCLE, false));
  }

  /** The mildest band that holds a value, joined across north; null if there is none. */
  static @Nullable Band around(List<Band> bands, double value, boolean circular) {
    Band found =
        bands.stream()
            .filter(band -> holds(band, value, circular))
            .min(Comparator.comparingInt(band -> severity(band.region())))
            .orElse(null);
    if (found == null || !circular || bands.size() == 1) {
      return found;
    }
    Band first = bands.get(0);
    Band last = bands.get(bands.size() - 1);
    boolean joined =
        first.low() == 0 && last.high() == Tolerance.CIRCLE && first.region() == last.region();
    return joined && (found == first || found == last)
        ? new Band(last.low(), first.high() + Tolerance.CIRCLE, found.region())
        : found;
  }

  /** Gives each value the m-th highest of its colours in the window, where RECOVERY ranks top. */
  static List<Band> vote(List<List<Band>> window, int m, Region clear, Region corrective) {
    return recolour(
        window.get(window.size() - 1),
        window,
        (value, colour) -> {
          int[] votes =
              window.stream()
                  .mapToInt(bands -> colourAt(bands, value).ordinal())
                  .sorted()
                  .toArray();
          int severity = severity(Region.values()[votes[votes.length - m]]);
          return severity == 0 || (clear == Region.RECOVERY && severity < corrective.ordinal())
              ? clear
              : Region.values()[severity];
        });
  }

  /** Makes the values in a band at least as severe as it is, but leaves RECOVERY alone. */
  static List<Band> overpaint(List<Band> bands, Band over, boolean circular) {
    List<Band> parts = circular ? wrap(List.of(over)) : List.of(over);
    return recolour(
        bands,
        List.of(bands, parts),
        (value, colour) -> colourAt(parts, value).compareTo(colour) > 0 ? over.region() : colour);
  }

  private static List<Band> recolour(
      List<Band> bands, List<List<Band>> cuts, BiFunction<Double, Region, Region> rule) {
    TreeSet<Double> edges = new TreeSet<>();
    for (List<Band> list : cuts) {
      for (Band band : list) {
        edges.add(band.low());
        edges.add(band.high());
      }
    }
    List<Band> pieces = new ArrayList<>();
    for (Band band : bands) {
      double low = band.low();
      for (double high : edges.subSet(band.low(), false, band.high(), true)) {
        pieces.add(new Band(low, high, rule.apply((low + high) / 2, band.region())));
        low = high;
      }
    }
    return tidy(pieces);
  }

  private static Region colourAt(List<Band> bands, double value) {
    for (Band band : bands) {
      if (band.low() <= value && value <= band.high()) {
        return band.region();
      }
    }
    return Region.NONE;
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
