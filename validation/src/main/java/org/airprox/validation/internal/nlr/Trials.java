package org.airprox.validation.internal.nlr;

import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.airprox.ips.internal.interval.Interval;
import org.airprox.scenario.internal.assembly.Assembly;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.estimate.Estimation;
import org.airprox.scenario.internal.estimate.EventEstimate;
import org.airprox.scenario.internal.estimate.Request;
import org.airprox.scenario.internal.estimate.Strategy;
import org.airprox.scenario.internal.examples.Examples;
import org.airprox.scenario.internal.file.EstimateBlock;
import org.airprox.scenario.internal.settings.Document;
import org.airprox.scenario.internal.sweep.Change;
import org.airprox.scenario.internal.sweep.Measure;
import org.airprox.scenario.internal.sweep.RiskRatio;
import org.jspecify.annotations.Nullable;

/**
 * Estimates close proximity in variants of one shipped example, by tagged pairs. Those with DAA
 * share one proposal, and those without another, tuned on the bare variant where that costs little.
 */
final class Trials {
  static final String NO_DAA = "traffic.*.daa,traffic.*.pilot=null";

  private static final long SEED = 1;
  private static final int BATCHES = 20;
  private static final double PILOT_BUDGET = 3e6;

  private static final List<String> BARE =
      List.of(
          "region=null",
          Stream.of("daa", "pilot", "wrong_layer", "engine", "gnss", "altimeter", "adsb", "c2")
              .map(key -> "traffic.*." + key)
              .collect(Collectors.joining(",", "", "=null")),
          "aircraft.*.acceleration,aircraft.*.turn_rate=null");

  private final Document document;
  private final int threads;
  private final double scale;
  private final List<Double> shares;
  private @Nullable List<Double> sharesWithDaa;

  /** Each change is {@code key=value}. The scale multiplies every effort. */
  Trials(String example, int threads, double scale, String... changes) {
    this.document = with(Examples.document(example).with("events.collision", "null"), changes);
    this.threads = threads;
    this.scale = scale;
    this.shares = tuned(bare(document), threads);
  }

  private static List<Double> tuned(Document variant, int threads) {
    Request pilot =
        Request.of(SEED, threads).withMethod(EstimateBlock.Method.PAIR).withBudget(PILOT_BUDGET);
    return new Estimation(scenario(variant), pilot).plan().shares();
  }

  /** With no DAA, errors or failures, and with speed and direction changed at once. */
  EventEstimate bare(int particles, String... changes) {
    return run(with(bare(document), changes), shares, particles, 20);
  }

  /** With every mode on but no DAA. */
  EventEstimate withoutDaa(int particles, String... changes) {
    return run(with(with(document, NO_DAA), changes), shares, particles, 2);
  }

  EventEstimate withDaa(int particles, String... changes) {
    if (sharesWithDaa == null) {
      sharesWithDaa = tuned(document, threads);
    }
    return run(with(document, changes), sharesWithDaa, particles, 1);
  }

  /** By plain Monte Carlo, on the same traffic for every variant. */
  EventEstimate plain(int frames, String... changes) {
    return run(with(document, changes), Strategy.plain(inBatch(frames)));
  }

  /** The first rate per flight over the second; with no hit in the second, a lower bound only. */
  static Interval factor(EventEstimate above, EventEstimate below) {
    Interval ratio = RiskRatio.of(above, below, Measure.FLIGHT);
    double endless = Double.POSITIVE_INFINITY;
    return ratio != null
        ? ratio
        : new Interval(endless, above.perFlight().low() / below.perFlight().high(), endless);
  }

  private EventEstimate run(
      Document variant, List<Double> proposal, int particles, int plainFrames) {
    return run(
        variant,
        new Strategy(
            EstimateBlock.Method.PAIR,
            false,
            List.of(),
            proposal,
            new TreeMap<>(),
            inBatch(particles),
            plainFrames,
            0,
            ""));
  }

  private int inBatch(int particles) {
    return (int) Math.ceil(scale * particles / BATCHES);
  }

  private EventEstimate run(Document variant, Strategy strategy) {
    Request request =
        Request.of(SEED, threads).withParticles((long) strategy.particles() * BATCHES);
    return new Estimation(scenario(variant), request).using(strategy).run().event("proximity");
  }

  private static Document bare(Document full) {
    return with(full, BARE.toArray(String[]::new));
  }

  private static Scenario scenario(Document variant) {
    return Assembly.of(variant, new Assembly.Options(List.of(), null, false));
  }

  private static Document with(Document base, String... changes) {
    Document changed = base;
    for (String change : changes) {
      String[] parts = change.split("=", 2);
      changed = Change.apply(changed, parts[0], parts[1]);
    }
    return changed;
  }
}
