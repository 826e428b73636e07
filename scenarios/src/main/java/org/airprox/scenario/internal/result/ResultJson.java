package org.airprox.scenario.internal.result;

import java.util.List;
import java.util.Locale;
import org.airprox.ips.internal.interval.Interval;
import org.airprox.ips.internal.splitting.Level;
import org.airprox.ips.internal.splitting.Total;
import org.airprox.model.internal.traffic.Traffic;
import org.airprox.model.kernel.Volume;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.estimate.Estimate;
import org.airprox.scenario.internal.estimate.EventEstimate;
import org.airprox.scenario.internal.estimate.Strategy;
import org.airprox.scenario.internal.file.EstimateBlock;
import org.airprox.scenario.internal.file.EventBlock;
import org.airprox.scenario.internal.ground.Fatalities;
import org.airprox.scenario.internal.ground.GroundModel;
import org.airprox.scenario.internal.sampling.PairStart;
import org.airprox.scenario.internal.sampling.Totals;
import tools.jackson.databind.node.ArrayNode;
import tools.jackson.databind.node.ObjectNode;

/** Builds {@code result.json}. Nothing in it depends on the machine, the threads or the clock. */
public final class ResultJson {
  /** The version of the file's format. */
  public static final int FORMAT = 1;

  private ResultJson() {}

  public static ObjectNode of(Estimate estimate) {
    Scenario scenario = estimate.scenario();
    ObjectNode root = Json.object();
    root.put("format", FORMAT);
    root.put("name", scenario.file().name());
    root.put("seed", estimate.job().seed());
    root.put("method", estimate.strategy().method().key());
    root.put("particles", estimate.particles());
    root.put("batches", estimate.batches().size());
    root.put("stopped_by", estimate.stopped().name().toLowerCase(Locale.ROOT));
    root.put("flights_per_frame", Json.number(Estimate.mean(estimate.flights(any -> true))));
    root.put("flight_hours_per_frame", Json.number(Estimate.mean(estimate.hours(any -> true))));
    ObjectNode events = root.putObject("events");
    estimate.events().forEach(event -> events.set(event.name(), event(event)));
    ObjectNode traffics = root.putObject("traffic");
    for (Traffic traffic : scenario.traffics()) {
      ObjectNode node = traffics.putObject(traffic.name());
      node.set("flights_per_frame", exposure(estimate.flights(traffic.name()::equals)));
      node.set("flight_hours_per_frame", exposure(estimate.hours(traffic.name()::equals)));
    }
    Fatalities fatalities = Fatalities.find(estimate);
    if (fatalities != null) {
      root.set("fatalities", fatalities.json());
    }
    ObjectNode totals = root.putObject("totals");
    for (String name : totals(estimate)) {
      ObjectNode node = totals.putObject(name);
      node.set("per_frame", Json.of(estimate.total(name)));
      node.set("per_flight", Json.of(estimate.totalPerFlight(name, any -> true)));
      node.set("per_flight_hour", Json.of(estimate.totalPerFlightHour(name, any -> true)));
    }
    root.set("estimator", estimator(estimate));
    // The same settings give the same bytes, in whatever encoding they were saved.
    Warnings.of(estimate).stream()
        .filter(warning -> !scenario.document().warnings().contains(warning))
        .forEach(root.putArray("warnings")::add);
    scenario.notes().perfect().forEach(root.putArray("taken_as_perfect")::add);
    scenario.notes().assumed().forEach(root.putArray("assumed")::add);
    return root;
  }

  /** The totals of agents and listeners, without those that only go into the fatalities. */
  public static List<String> totals(Estimate estimate) {
    return estimate.named(Totals.CUSTOM).stream()
        .filter(name -> !name.startsWith(GroundModel.TOTALS))
        .toList();
  }

  private static ObjectNode exposure(double[] values) {
    return Json.of(Interval.ofMean(values));
  }

  private static ObjectNode event(EventEstimate event) {
    ObjectNode node = Json.object();
    node.set("pairs_per_frame", Json.of(event.pairsPerFrame()));
    node.set("per_flight", Json.of(event.perFlight()));
    node.set("per_flight_hour", Json.of(event.perFlightHour()));
    Interval probability = event.probabilityPerFrame();
    if (probability != null) {
      node.set("probability_per_frame", Json.of(probability));
    }
    Total paths = event.contributions();
    if (paths.hits() == 0) {
      node.put(
          "note",
          "No hit. The upper limit bounds the chance that a frame has the event, and takes such a frame to have it once.");
    }
    target(event, node);
    ObjectNode byTraffic = node.putObject("by_traffic");
    for (Traffic traffic : event.estimate().scenario().traffics()) {
      if (event.definition().covers(traffic.name())) {
        ObjectNode rates = byTraffic.putObject(traffic.name());
        rates.set("per_flight", Json.of(event.perFlight(traffic.name())));
        rates.set("per_flight_hour", Json.of(event.perFlightHour(traffic.name())));
      }
    }
    for (String kind : List.of("condition", "phase", "area")) {
      ObjectNode shares = node.putObject("by_" + kind);
      event
          .shares(kind)
          .forEach((name, share) -> shares.putObject(name).set("share", Json.of(share)));
    }
    if (event.estimate().scenario().file().estimate().decompose()) {
      ObjectNode parts = node.putObject("decomposition");
      for (Strategy.Part part : event.estimate().job().parts()) {
        ObjectNode each = parts.putObject(part.name());
        each.put("probability", Json.number(part.probability()));
        each.set("conditional_pairs_per_frame", Json.of(event.given(part)));
        each.set("pairs_per_frame", Json.of(event.given(part).times(part.probability())));
      }
    }
    node.put("hits", paths.hits());
    node.put("independent_paths", paths.roots());
    node.put("effective_paths", Json.number(paths.effectiveSize()));
    node.put("largest_path_share", Json.number(paths.largestShare()));
    return node;
  }

  private static void target(EventEstimate event, ObjectNode node) {
    EventBlock.Target target = event.definition().target();
    EventEstimate.Verdict verdict = event.verdict();
    if (target != null && verdict != null) {
      ObjectNode judged = node.putObject("target");
      judged.put(target.perFlightHour() == null ? "per_flight" : "per_flight_hour", target.limit());
      if (target.traffic() != null) {
        judged.put("traffic", target.traffic());
      }
      judged.put("verdict", verdict.name().toLowerCase(Locale.ROOT).replace('_', ' '));
    }
  }

  private static ObjectNode estimator(Estimate estimate) {
    Strategy strategy = estimate.strategy();
    ObjectNode node = Json.object();
    node.put("reason", strategy.reason());
    node.put("particles_per_batch", strategy.particles());
    List<Volume> ladder = strategy.ladder(estimate.scenario());
    if (!ladder.isEmpty()) {
      node.put("levels_lead_to", estimate.scenario().leading().name());
    }
    ArrayNode levels = node.putArray("levels");
    for (int i = 0; i < ladder.size(); i++) {
      levels.add(level(estimate, i, ladder.get(i)));
    }
    ObjectNode forced = node.putObject("forced_modes");
    strategy.forced().forEach((mode, chance) -> forced.put(mode, Json.number(chance)));
    if (strategy.method() == EstimateBlock.Method.PAIR) {
      node.put("plain_frames", (long) strategy.plainFrames() * estimate.batches().size());
      ObjectNode shares = node.putObject("pair_classes");
      List<String> names =
          PairStart.classes(
              estimate.scenario(), PairStart.coversDetours(estimate.scenario(), strategy.shares()));
      for (int i = 0; i < names.size(); i++) {
        shares.put(names.get(i), Json.number(strategy.shares().get(i)));
      }
    }
    return node;
  }

  private static ObjectNode level(Estimate estimate, int index, Volume volume) {
    Strategy.Part first = estimate.job().parts().get(0);
    List<Level> runs =
        estimate.batches().stream()
            .map(batch -> batch.part(first.name()).levels().get(index))
            .toList();
    long particles = runs.stream().mapToLong(Level::particles).sum();
    long survivors = runs.stream().mapToLong(Level::survivors).sum();
    ObjectNode node = Json.object();
    node.put("horizontal_m", Json.number(volume.horizontalReach(0)));
    node.put("vertical_m", Json.number(volume.verticalReach(0)));
    node.put("look_ahead_s", Json.number(volume.horizontalReach(1) - volume.horizontalReach(0)));
    node.put("particles", particles);
    node.put("survivors", survivors);
    node.put("fraction", Json.number((double) survivors / Math.max(1, particles)));
    node.put("distinct_ancestors", runs.stream().mapToLong(Level::ancestors).sum());
    node.put(
        "effective_sample_size",
        Json.number(runs.stream().mapToDouble(Level::effectiveSize).sum()));
    Interval reached = Interval.ofMean(runs.stream().mapToDouble(Level::probability).toArray());
    node.set(
        estimate.strategy().method() == EstimateBlock.Method.PAIR
            ? "pairs_per_frame"
            : "probability_per_frame",
        Json.of(survivors == 0 ? new Interval(0, 0, Double.POSITIVE_INFINITY) : reached));
    return node;
  }
}
