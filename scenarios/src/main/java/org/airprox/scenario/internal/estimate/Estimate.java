package org.airprox.scenario.internal.estimate;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.airprox.ips.internal.batch.Batch;
import org.airprox.ips.internal.batch.StopReason;
import org.airprox.ips.internal.interval.Interval;
import org.airprox.ips.internal.splitting.Outcome;
import org.airprox.ips.internal.splitting.Total;
import org.airprox.model.internal.traffic.Demand;
import org.airprox.model.internal.traffic.Traffic;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.sampling.Totals;

/**
 * The batches of a run, and the figures that follow from them. Every interval comes from the spread
 * between batches. An upper limit that cannot be given is infinite.
 *
 * @param troubles what went wrong in saving batches
 */
public record Estimate(
    Scenario scenario,
    Strategy strategy,
    Job job,
    List<Batch> batches,
    StopReason stopped,
    List<String> troubles) {

  private static final double HOUR = 3600;

  /** Each batch's estimate of a total's mean per frame. */
  public double[] values(String total) {
    return batches.stream().mapToDouble(batch -> job.value(batch, total)).toArray();
  }

  /** The names that follow a prefix, among all totals. */
  public Set<String> named(String prefix) {
    Set<String> names = new TreeSet<>();
    for (Batch batch : batches) {
      for (Outcome outcome : batch.parts().values()) {
        names.addAll(outcome.contributions().subMap(prefix, prefix + Character.MAX_VALUE).keySet());
      }
    }
    return names.stream()
        .map(name -> name.substring(prefix.length()))
        .collect(Collectors.toCollection(TreeSet::new));
  }

  /** What the independent starts contributed to a total, pooled over parts and batches. */
  public Total contributions(String total) {
    Total all = Total.NONE;
    for (Strategy.Part part : job.parts()) {
      double scale = part.probability() / part.particles();
      for (Batch batch : batches) {
        Total one = batch.part(part.name()).total(total);
        all =
            all.plus(
                new Total(
                    one.sum() * scale,
                    one.sumOfSquares() * scale * scale,
                    one.largest() * scale,
                    one.roots(),
                    one.hits()));
      }
    }
    return all;
  }

  /** The figures of one event. */
  public EventEstimate event(String name) {
    for (int i = 0; i < scenario.events().size(); i++) {
      if (scenario.events().get(i).name().equals(name)) {
        return new EventEstimate(this, i);
      }
    }
    throw new IllegalArgumentException("the scenario has no event " + name);
  }

  public List<EventEstimate> events() {
    return IntStream.range(0, scenario.events().size())
        .mapToObj(i -> new EventEstimate(this, i))
        .toList();
  }

  /** Each batch's flights per frame, of some traffics. */
  public double[] flights(Predicate<String> traffics) {
    return exposure(traffics, Totals::flights, traffic -> 1, 1);
  }

  /** Each batch's flight hours per frame, of some traffics. */
  public double[] hours(Predicate<String> traffics) {
    return exposure(
        traffics, Totals::seconds, traffic -> scenario.planned(traffic).mean(), 1 / HOUR);
  }

  /** The mean demand is known exactly, so it serves as a control variate. */
  private double[] exposure(
      Predicate<String> which,
      UnaryOperator<String> total,
      ToDoubleFunction<Traffic> ifUnseen,
      double unit) {
    double[] sums = new double[batches.size()];
    for (Traffic traffic : scenario.traffics()) {
      if (which.test(traffic.name())) {
        double[] seen = values(total.apply(traffic.name()));
        double[] demand = values(Demand.total(traffic.name()));
        double perFlight =
            mean(demand) == 0 ? ifUnseen.applyAsDouble(traffic) : mean(seen) / mean(demand);
        double expected = traffic.expectedFlights(scenario.duration());
        double[] adjusted = new double[sums.length];
        Arrays.setAll(adjusted, i -> seen[i] + perFlight * (expected - demand[i]));
        if (Arrays.stream(adjusted).anyMatch(value -> value < 0)) {
          // With a flight or two to a batch, scale instead: the same mean, and a wider interval.
          double scale = expected / mean(demand);
          Arrays.setAll(adjusted, i -> seen[i] * scale);
        }
        Arrays.setAll(sums, i -> sums[i] + unit * adjusted[i]);
      }
    }
    return sums;
  }

  /** A total of an agent or a listener, per frame. */
  public Interval total(String name) {
    return open(Interval.ofMean(values(Totals.CUSTOM + name)));
  }

  /** The same, per flight hour of some traffics. */
  public Interval totalPerFlightHour(String name, Predicate<String> traffics) {
    return open(Interval.ofRatio(values(Totals.CUSTOM + name), hours(traffics)));
  }

  /** The same, per flight of some traffics. */
  public Interval totalPerFlight(String name, Predicate<String> traffics) {
    return open(Interval.ofRatio(values(Totals.CUSTOM + name), flights(traffics)));
  }

  /** Amounts have no natural size, so seeing none gives no upper limit. */
  private static Interval open(Interval interval) {
    return interval.mean() == 0 ? new Interval(0, 0, Double.POSITIVE_INFINITY) : interval;
  }

  /** Particles per level over all batches. */
  public long particles() {
    return (long) strategy.particles() * batches.size();
  }

  /** The estimate from the first batches only. */
  public Estimate after(int count) {
    return new Estimate(scenario, strategy, job, batches.subList(0, count), stopped, troubles);
  }

  public static double mean(double[] values) {
    return Arrays.stream(values).average().orElse(0);
  }
}
