package org.airprox.scenario.internal.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ForkJoinPool;
import java.util.random.RandomGenerator;
import org.airprox.ips.internal.batch.Batch;
import org.airprox.ips.internal.interval.Interval;
import org.airprox.ips.internal.splitting.Mark;
import org.airprox.model.internal.engine.Keys;
import org.airprox.model.internal.traffic.Traffic;
import org.airprox.model.kernel.Launch;
import org.airprox.scenario.internal.assembly.EventDefinition;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.estimate.EventEstimate;
import org.airprox.scenario.internal.estimate.Job;
import org.airprox.scenario.internal.estimate.Strategy;
import org.airprox.scenario.internal.sampling.Paths;
import org.airprox.scenario.internal.sampling.Totals;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.JsonNode;

/**
 * The share of a variant's events that the change itself brought about: the same two flights, in
 * the same traffic, do not have the event in the baseline.
 */
public final class InducedShare {
  private static final int SAMPLE_PLANS = 50;

  /** Later batches are left out, since each costs up to 16 runs of the baseline for each part. */
  private static final int MOST_BATCHES = 200;

  /** Weighted sums over one batch's sample of hits. */
  private record Sums(double induced, double all, double squares) {}

  private InducedShare() {}

  /** Why the share has no meaning, or cannot be given; null if it can. */
  public static @Nullable String obstacle(EventEstimate variant, Scenario baseline) {
    Scenario scenario = variant.estimate().scenario();
    if (variant.definition().solo()) {
      return "the event happens to single aircraft";
    }
    int index = indexOf(variant, baseline);
    if (index < 0 || !definition(variant, scenario).equals(definition(variant, baseline))) {
      return "the baseline defines the event otherwise";
    }
    if (!sameFlights(scenario, baseline)) {
      return "the baseline has other flights";
    }
    return variant.contributions().hits() == 0 ? "no event was seen" : null;
  }

  /**
   * Flies the baseline beside each batch's weighted sample of hits. Null if there is an obstacle.
   */
  public static @Nullable Interval of(EventEstimate variant, Scenario baseline, int threads) {
    if (obstacle(variant, baseline) != null) {
      return null;
    }
    Paths plain = Paths.plain(baseline);
    List<Batch> all = variant.estimate().batches();
    String total = Totals.pairs(variant.index());
    List<Batch> batches =
        all.stream()
            .filter(batch -> variant.estimate().job().value(batch, total) > 0)
            .limit(MOST_BATCHES)
            .toList();
    ForkJoinPool pool = new ForkJoinPool(threads);
    try {
      return interval(
          batches.stream()
              .map(batch -> pool.submit(() -> sums(variant, batch, plain)))
              .toList()
              .stream()
              .map(task -> task.join())
              .toList());
    } finally {
      pool.shutdownNow();
    }
  }

  private static Sums sums(EventEstimate variant, Batch batch, Paths baseline) {
    Job job = variant.estimate().job();
    int event = indexOf(variant, baseline.scenario());
    double induced = 0;
    double all = 0;
    double squares = 0;
    for (Strategy.Part part : job.parts()) {
      long key = job.key(batch.index(), part.name());
      // Clones of one start are no more evidence than that start.
      Map<Integer, Double> byRoot = new TreeMap<>();
      for (Mark hit : batch.part(part.name()).marks(Totals.pairs(variant.index()))) {
        double weight = part.probability() * hit.weight();
        all += weight;
        induced += Counterfactual.alsoHappens(part.paths(), key, hit, baseline, event) ? 0 : weight;
        byRoot.merge(hit.ancestry().get(0), weight, Double::sum);
      }
      squares += byRoot.values().stream().mapToDouble(weight -> weight * weight).sum();
    }
    return new Sums(induced, all, squares);
  }

  /** The wider of the spread between batches and the binomial interval of the hits behind it. */
  private static Interval interval(List<Sums> batches) {
    double[] induced = batches.stream().mapToDouble(Sums::induced).toArray();
    double[] all = batches.stream().mapToDouble(Sums::all).toArray();
    Interval spread = Interval.ofRatio(induced, all);
    double sum = Arrays.stream(all).sum();
    long hits = Math.round(sum * sum / batches.stream().mapToDouble(Sums::squares).sum());
    double share = Math.min(1, spread.mean());
    Interval binomial = Interval.ofProportion(Math.round(share * hits), hits);
    return new Interval(
        share,
        Math.min(share, Math.min(spread.low(), binomial.low())),
        Math.min(1, Math.max(spread.high(), binomial.high())));
  }

  private static int indexOf(EventEstimate event, Scenario scenario) {
    return scenario.events().stream().map(EventDefinition::name).toList().indexOf(event.name());
  }

  private static JsonNode definition(EventEstimate event, Scenario scenario) {
    return scenario.document().tree().path("events").path(event.name());
  }

  /** Judged by what the traffics draw, so that it holds for any mission and any key. */
  private static boolean sameFlights(Scenario one, Scenario other) {
    return one.duration() == other.duration() && flights(one).equals(flights(other));
  }

  private static List<@Nullable Object> flights(Scenario scenario) {
    List<@Nullable Object> drawn = new ArrayList<>();
    for (Traffic traffic : scenario.traffics()) {
      drawn.addAll(List.of(traffic.name(), traffic.meanInterval(), traffic.timetable()));
      drawn.add(traffic.altitudes());
      RandomGenerator random = Keys.stream(0);
      for (int i = 1; i <= SAMPLE_PLANS; i++) {
        Launch launch = traffic.draw(i, random);
        drawn.addAll(List.of(launch.diameter(), launch.height(), launch.facts()));
      }
    }
    return drawn;
  }
}
