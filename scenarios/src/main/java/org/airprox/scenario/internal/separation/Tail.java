package org.airprox.scenario.internal.separation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import org.airprox.ips.internal.interval.Interval;
import org.airprox.ips.internal.splitting.Outcome;

/** The chance of entering the volume against the spacing, with intervals, and its inverse. */
public final class Tail {
  private final NavigableMap<Long, Interval> edges = new TreeMap<>();
  private final NavigableMap<Long, Long> batchesWithHits = new TreeMap<>();
  private final double binWidth;

  /** With plain sampling the paths are independent, so their counts get exact intervals. */
  Tail(List<Outcome> batches, double binWidth, boolean plain) {
    this.binWidth = binWidth;
    TreeSet<Long> bins = new TreeSet<>();
    batches.forEach(batch -> batch.totals().forEach(name -> bins.add(Long.parseLong(name))));
    // The upper edge of each bin is needed too, where the next bin is empty.
    List.copyOf(bins).forEach(bin -> bins.add(bin + 1));
    bins.add(0L);
    long paths = batches.stream().mapToLong(Outcome::roots).sum();
    double[] beyond = new double[batches.size()];
    long hits = 0;
    for (long bin : bins.descendingSet()) {
      String name = Long.toString(bin);
      for (int i = 0; i < beyond.length; i++) {
        beyond[i] += batches.get(i).mean(name);
        hits += batches.get(i).hits(name);
      }
      edges.put(bin, plain ? Interval.ofProportion(hits, paths) : Interval.ofMean(beyond));
      batchesWithHits.put(bin, Arrays.stream(beyond).filter(value -> value > 0).count());
    }
  }

  /** The spacings at which the chance is known, in rising order. */
  double[] spacings() {
    return edges.keySet().stream().mapToDouble(bin -> bin * binWidth).toArray();
  }

  /** The chance of entering the volume at this spacing or any greater one. */
  public Interval chanceAt(double spacing) {
    return new Interval(
        at(spacing, Interval::mean), at(spacing, Interval::low), at(spacing, Interval::high));
  }

  /** The least spacing from which on the chance is at most this, and the same for its limits. */
  Interval spacingAt(double probability) {
    return new Interval(
        inverse(probability, Interval::mean),
        inverse(probability, Interval::low),
        inverse(probability, Interval::high));
  }

  /** How many batches had a path that needed about this spacing or more. */
  long batchesBeyond(double spacing) {
    return batchesWithHits.floorEntry((long) (spacing / binWidth)).getValue();
  }

  private double at(double spacing, ToDoubleFunction<Interval> limit) {
    double position = Math.max(0, spacing / binWidth);
    Map.Entry<Long, Interval> below = edges.floorEntry((long) position);
    Map.Entry<Long, Interval> above = edges.higherEntry(below.getKey());
    double first = Math.min(1, limit.applyAsDouble(below.getValue()));
    if (above == null) {
      return first;
    }
    double share = (position - below.getKey()) / (above.getKey() - below.getKey());
    return first + share * (Math.min(1, limit.applyAsDouble(above.getValue())) - first);
  }

  private double inverse(double probability, ToDoubleFunction<Interval> limit) {
    for (Map.Entry<Long, Interval> edge : edges.descendingMap().entrySet()) {
      double chance = limit.applyAsDouble(edge.getValue());
      if (chance > probability) {
        Map.Entry<Long, Interval> next = edges.higherEntry(edge.getKey());
        if (next == null) {
          return Double.POSITIVE_INFINITY;
        }
        double share = (chance - probability) / (chance - limit.applyAsDouble(next.getValue()));
        return (edge.getKey() + share * (next.getKey() - edge.getKey())) * binWidth;
      }
    }
    return 0;
  }
}
