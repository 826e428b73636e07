package org.airprox.scenario.internal.capacity;

import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.airprox.ips.internal.interval.Interval;
import org.airprox.scenario.internal.estimate.Estimate;
import org.apache.commons.math3.distribution.BinomialDistribution;

/**
 * One case of the grid. Risks are in fatalities per flight hour.
 *
 * @param worst by run, the highest expected risk of any aircraft
 * @param heaviest the highest such risk in any run of the whole grid
 * @param withConflict how many runs had a conflict
 * @param overall the expected fatalities of all aircraft over all their hours
 * @param barrierCollisions aircraft in collisions per flight hour, by the barrier model
 * @param collisions the same, as simulated
 * @param overUnknown the share of the flight time whose falls end on ground with no data
 */
public record RiskCase(
    int aircraft,
    int intruders,
    boolean daa,
    double[] worst,
    double heaviest,
    long withConflict,
    Interval overall,
    Interval barrierCollisions,
    Interval collisions,
    double overUnknown) {
  /** The share of a normal law that lies below its mean plus two standard deviations. */
  public static final double SHARE = 0.97724987;

  /** What one frame gave. */
  record Run(
      double worst,
      double fatalities,
      double hours,
      double unknownHours,
      double byBarrier,
      int collided) {}

  /**
   * Sums up the runs of a case.
   *
   * @param all the runs of the whole grid, which show what a case may have missed
   * @param weakestBarrier the highest probability that the barrier model gives to any conflict
   */
  static RiskCase of(
      int aircraft,
      int intruders,
      boolean daa,
      List<Run> runs,
      List<Run> all,
      double weakestBarrier) {
    double[] hours = column(runs, Run::hours);
    // With nothing seen, a frame that has it is taken to have it once.
    double unseen = 2 * Interval.ofProportion(0, runs.size()).high() / Estimate.mean(hours);
    double missed = unseen / 2 * all.stream().mapToDouble(Run::fatalities).max().orElse(0);
    Interval overall =
        seenOr(Interval.ofRatio(column(runs, Run::fatalities), hours), Double.POSITIVE_INFINITY);
    return new RiskCase(
        aircraft,
        intruders,
        daa,
        column(runs, Run::worst),
        all.stream().mapToDouble(Run::worst).max().orElse(0),
        runs.stream().filter(run -> run.byBarrier() > 0).count(),
        upTo(overall, overall.mean() + missed),
        seenOr(Interval.ofRatio(column(runs, Run::byBarrier), hours), unseen * weakestBarrier),
        seenOr(Interval.ofRatio(column(runs, Run::collided), hours), unseen),
        Estimate.mean(column(runs, Run::unknownHours)) / Estimate.mean(hours));
  }

  private static double[] column(List<Run> runs, ToDoubleFunction<Run> figure) {
    return runs.stream().mapToDouble(figure).toArray();
  }

  private static Interval seenOr(Interval interval, double bound) {
    return interval.mean() == 0 ? new Interval(0, 0, bound) : interval;
  }

  private static Interval upTo(Interval interval, double least) {
    return new Interval(interval.mean(), interval.low(), Math.max(interval.high(), least));
  }

  /**
   * A share of runs so small that all of this case's may have missed it. Upper limits allow for
   * that share being as bad as the heaviest run of the grid, since one conflict outweighs many
   * crashes.
   */
  private double unseen() {
    return Interval.ofProportion(0, worst.length).high();
  }

  public Interval mean() {
    Interval seen = seenOr(Interval.ofMean(worst), Double.POSITIVE_INFINITY);
    return upTo(seen, seen.mean() + unseen() * (heaviest - seen.mean()));
  }

  /** The standard deviation of the runs themselves. */
  public double sd() {
    double mean = Estimate.mean(worst);
    return Math.sqrt(Arrays.stream(worst).map(x -> (x - mean) * (x - mean)).sum() / worst.length);
  }

  /** The paper's risk boundary: the mean plus two standard deviations. */
  public Interval boundary() {
    double mean = Estimate.mean(worst);
    double excess = heaviest - mean;
    double variance = sd() * sd() + unseen() * excess * excess;
    return upTo(
        seenOr(Interval.ofMean(influence()), Double.POSITIVE_INFINITY),
        mean + unseen() * excess + 2 * Math.sqrt(variance));
  }

  /**
   * By run, its linearised part in the boundary. Their mean is the boundary, and their spread its
   * error.
   */
  public double[] influence() {
    double mean = Estimate.mean(worst);
    double sd = sd();
    return Arrays.stream(worst)
        .map(x -> sd == 0 ? x : x + sd + (x - mean) * (x - mean) / sd)
        .toArray();
  }

  /** The value below which {@link #SHARE} of the runs lie, between two order statistics. */
  public Interval quantile() {
    double[] sorted = worst.clone();
    Arrays.sort(sorted);
    BinomialDistribution below = new BinomialDistribution(null, sorted.length, SHARE);
    int low = below.inverseCumulativeProbability(0.025) - 1;
    int high = below.inverseCumulativeProbability(0.975);
    return new Interval(
        sorted[(int) Math.ceil(SHARE * sorted.length) - 1],
        low < 0 ? 0 : sorted[low],
        high < sorted.length ? sorted[high] : Double.POSITIVE_INFINITY);
  }

  /** The share of the runs whose worst aircraft is above a threshold. */
  public Interval above(double threshold) {
    return Interval.ofProportion(
        Arrays.stream(worst).filter(x -> x > threshold).count(), worst.length);
  }
}
