package org.airprox.scenario.internal.ground;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.airprox.ips.internal.interval.Interval;
import org.airprox.model.internal.traffic.Traffic;
import org.airprox.scenario.internal.estimate.Estimate;
import org.airprox.scenario.internal.estimate.EventEstimate;
import org.airprox.scenario.internal.result.Json;
import org.airprox.scenario.internal.sampling.Totals;
import org.jspecify.annotations.Nullable;
import tools.jackson.databind.node.ObjectNode;

/**
 * The fatalities per flight hour of a run. Crashes by failure are integrated along the paths flown.
 * Collisions are the run's own weighted hits, so they are as sharp as its collision estimate.
 */
public record Fatalities(Estimate estimate, GroundModel model) {
  /** Falls onto ground with no data are warned about from this share of the flight time on. */
  public static final double NOTABLE = 1e-3;

  /** Null if the scenario has no {@code ground_risk}. */
  public static @Nullable Fatalities find(Estimate estimate) {
    GroundModel model = GroundModel.find(estimate.scenario());
    return model == null ? null : new Fatalities(estimate, model);
  }

  /** By crash and by collision. */
  public Interval total() {
    return sum(byCrash(), byCollision());
  }

  /** The same, among some victims. */
  public Interval total(Victims victims) {
    return sum(byCrash(List.of(victims)), byCollision(List.of(victims)));
  }

  public Interval byCrash() {
    return byCrash(List.of(Victims.values()));
  }

  /** By crash, per flight hour of one traffic. */
  public Interval byCrash(String traffic) {
    double rate = model.hazard(traffic).crashRate() * Day.HOUR;
    return rate == 0
        ? Interval.exactly(0)
        : perFall(traffic, List.of(Victims.values())).times(rate);
  }

  /** With no collision seen, the mean is 0 and the upper limit is a bound. */
  public Interval byCollision() {
    return byCollision(List.of(Victims.values()));
  }

  /** Aircraft in simulated collisions, per flight hour of all traffic. */
  public Interval collisions() {
    return seenOr(perHour(values(GroundModel.COLLISION_AIRCRAFT)), collisionBound());
  }

  public boolean hasBarrier() {
    return !model.settings().barrier().isEmpty();
  }

  /** Aircraft in collisions by the barrier model, per flight hour of all traffic. */
  public Interval barrierCollisions() {
    return seenOr(perHour(values(GroundModel.BARRIER_AIRCRAFT)), barrierBound());
  }

  /** The barrier model's counterpart of {@link #byCollision()}. It is no part of the total. */
  public Interval byBarrier() {
    return seenOr(
        perHour(values(GroundModel.BARRIER_FATALITIES)),
        barrierBound() * worstFall(List.of(Victims.values())));
  }

  /** The kinds of victim that the scenario has. */
  public List<Victims> victims() {
    List<Victims> kinds = new ArrayList<>(List.of(Victims.PEOPLE));
    if (!model.settings().roads().isEmpty()) {
      kinds.add(Victims.ROAD_TRAFFIC);
    }
    if (!model.settings().aerodromes().isEmpty()) {
      kinds.add(Victims.AERODROME_TRAFFIC);
    }
    if (traffics().stream().anyMatch(traffic -> model.hazard(traffic).carriesPeople())) {
      kinds.add(Victims.ON_BOARD);
    }
    return kinds;
  }

  public List<String> traffics() {
    return estimate.scenario().traffics().stream().map(Traffic::name).toList();
  }

  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    double seconds = 0;
    for (String traffic : traffics()) {
      double flown = Estimate.mean(values(GroundModel.SECONDS + traffic));
      seconds += flown;
      if (flown == 0) {
        warnings.add(
            "fatalities: no flight of "
                + traffic
                + " was counted, so its crashes are missing and the total has no upper limit. Run longer.");
      }
    }
    double unknown = Estimate.mean(values(GroundModel.UNKNOWN)) / seconds;
    if (unknown > NOTABLE) {
      warnings.add(unknownGround(unknown));
    }
    if (collisions().mean() == 0) {
      warnings.add(
          "fatalities: no collision was seen, so the mean holds crashes alone. The upper limit allows for collisions.");
    } else if (!unseenTraffics().isEmpty()) {
      warnings.add(
          "fatalities: no collision of "
              + String.join(" or ", unseenTraffics())
              + " was seen, so the mean leaves those out. The upper limit allows for them.");
    }
    return warnings;
  }

  /** The warning for a share of the flight time whose falls end on ground with no data. */
  public static String unknownGround(double share) {
    return String.format(
        Locale.ROOT,
        "For %.1f%% of the flight time, a fall ends where the population file has nobody or no data, and counts as harming no resident. Give ground_risk.population.density for such ground.",
        100 * share);
  }

  private Interval byCrash(List<Victims> victims) {
    double[] exposed = new double[estimate.batches().size()];
    double[] seconds = new double[exposed.length];
    boolean unseen = false;
    for (String traffic : traffics()) {
      double rate = model.hazard(traffic).crashRate() * Day.HOUR;
      double[] own = values(GroundModel.SECONDS + traffic);
      unseen |= Estimate.mean(own) == 0;
      accumulate(exposed, sumOver(GroundModel.EXPOSED + traffic + "/", victims), rate);
      accumulate(seconds, own, 1);
    }
    // Both sums come from the same flights, so the scatter of their number cancels.
    Interval ratio = Interval.ofRatio(exposed, seconds);
    if (ratio.mean() == 0
        && traffics().stream().allMatch(traffic -> model.hazard(traffic).crashRate() == 0)) {
      return Interval.exactly(0);
    }
    return unseen || ratio.mean() == 0
        ? new Interval(ratio.mean(), ratio.low(), Double.POSITIVE_INFINITY)
        : ratio;
  }

  private Interval byCollision(List<Victims> victims) {
    Interval seen = perHour(sumOver(GroundModel.COLLISION, victims));
    if (seen.mean() == 0 || unseenTraffics().isEmpty()) {
      return seenOr(seen, collisionBound() * worstFall(victims));
    }
    // Hits between drones say nothing of a helicopter, whose fall may be far worse.
    double unseen = 0;
    for (String traffic : unseenTraffics()) {
      for (String name : model.collisionEvents()) {
        EventEstimate event = estimate.event(name);
        if (event.definition().covers(traffic)) {
          unseen +=
              mostAircraft(name)
                  * (perFall(traffic, victims).mean() == 0 ? 0 : perFall(traffic, victims).high());
        }
      }
    }
    return new Interval(seen.mean(), seen.low(), seen.high() + unseen);
  }

  /** The traffics that some collision event covers, and that were in no hit. */
  private List<String> unseenTraffics() {
    List<EventEstimate> events = model.collisionEvents().stream().map(estimate::event).toList();
    return traffics().stream()
        .filter(traffic -> events.stream().anyMatch(event -> event.definition().covers(traffic)))
        .filter(traffic -> events.stream().allMatch(event -> event.perFlight(traffic).mean() == 0))
        .toList();
  }

  /** The mean fatalities of one fall of a traffic, over its flight time. */
  private Interval perFall(String traffic, List<Victims> victims) {
    return seenOr(
        Interval.ofRatio(
            sumOver(GroundModel.EXPOSED + traffic + "/", victims),
            values(GroundModel.SECONDS + traffic)),
        Double.POSITIVE_INFINITY);
  }

  /**
   * For a bound: every aircraft that collides is of the most harmful traffic, over its mean ground.
   */
  private double worstFall(List<Victims> victims) {
    return traffics().stream()
        .map(traffic -> perFall(traffic, victims))
        .filter(fall -> fall.mean() > 0)
        .mapToDouble(Interval::high)
        .max()
        .orElse(Double.POSITIVE_INFINITY);
  }

  private double collisionBound() {
    return model.collisionEvents().stream().mapToDouble(this::mostAircraft).sum();
  }

  private double barrierBound() {
    return model.settings().barrier().entrySet().stream()
        .mapToDouble(each -> each.getValue().collision() * mostAircraft(each.getKey()))
        .sum();
  }

  private double mostAircraft(String event) {
    return 2
        * estimate.event(event).pairsPerFrame().high()
        / Estimate.mean(estimate.hours(any -> true));
  }

  private Interval perHour(double[] perFrame) {
    return Interval.ofRatio(perFrame, estimate.hours(any -> true));
  }

  private double[] values(String total) {
    return estimate.values(Totals.CUSTOM + total);
  }

  private double[] sumOver(String prefix, List<Victims> victims) {
    double[] sums = new double[estimate.batches().size()];
    victims.forEach(each -> accumulate(sums, values(prefix + each.key()), 1));
    return sums;
  }

  private static void accumulate(double[] sums, double[] values, double factor) {
    Arrays.setAll(sums, i -> sums[i] + factor * values[i]);
  }

  private static Interval seenOr(Interval interval, double bound) {
    return interval.mean() == 0 ? new Interval(0, 0, bound) : interval;
  }

  /** Adding the limits is safe whatever the correlation between the two. */
  private static Interval sum(Interval one, Interval other) {
    return new Interval(
        one.mean() + other.mean(), one.low() + other.low(), one.high() + other.high());
  }

  /** The {@code fatalities} block of a result. */
  public ObjectNode json() {
    ObjectNode node = Json.object();
    node.set("per_flight_hour", Json.of(total()));
    ObjectNode causes = node.putObject("by_cause");
    causes.putObject("crash").set("per_flight_hour", Json.of(byCrash()));
    causes.putObject("collision").set("per_flight_hour", Json.of(byCollision()));
    ObjectNode kinds = node.putObject("by_victims");
    victims()
        .forEach(each -> kinds.putObject(each.key()).set("per_flight_hour", Json.of(total(each))));
    ObjectNode crashes = node.putObject("crash_by_traffic");
    traffics()
        .forEach(each -> crashes.putObject(each).set("per_flight_hour", Json.of(byCrash(each))));
    if (hasBarrier()) {
      ObjectNode barrier = node.putObject("barrier_model");
      barrier.set("collisions_per_flight_hour", Json.of(barrierCollisions()));
      barrier.set("simulated_collisions_per_flight_hour", Json.of(collisions()));
      barrier.set("fatalities_per_flight_hour", Json.of(byBarrier()));
    }
    return node;
  }
}
