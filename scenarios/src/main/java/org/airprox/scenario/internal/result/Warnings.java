package org.airprox.scenario.internal.result;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.airprox.ips.internal.splitting.Total;
import org.airprox.model.internal.traffic.Demand;
import org.airprox.model.internal.traffic.Traffic;
import org.airprox.scenario.internal.estimate.Estimate;
import org.airprox.scenario.internal.estimate.EventEstimate;
import org.airprox.scenario.internal.file.EstimateBlock;
import org.airprox.scenario.internal.ground.Fatalities;
import org.airprox.scenario.internal.sampling.Totals;

/** Says plainly when an estimate should not be trusted. */
public final class Warnings {
  private static final double FEW_PATHS = 20;
  private static final double LARGE_SHARE = 0.2;
  private static final int FEW_BATCHES = 20;
  private static final int FEW_IN_CLASS = 50;

  /** What tagged pairs miss has been about as much as detours gave, so above this it matters. */
  private static final double MANY_DETOURS = 0.05;

  private Warnings() {}

  public static List<String> of(Estimate estimate) {
    List<String> warnings = new ArrayList<>(estimate.scenario().notes().warnings());
    switch (estimate.stopped()) {
      case EFFORT_CAP ->
          warnings.add("The cap on effort was reached before the precision that was asked for.");
      case INTERRUPTED -> warnings.add("The run was interrupted. This is the estimate so far.");
      default -> {}
    }
    if (estimate.batches().size() < FEW_BATCHES) {
      warnings.add(
          "Only "
              + estimate.batches().size()
              + " batches were run, so the intervals are themselves uncertain.");
    }
    if (estimate.strategy().method() == EstimateBlock.Method.MC
        && estimate.scenario().levels() != null) {
      warnings.add("Plain Monte Carlo does not use the scenario's levels.");
    }
    if (estimate.strategy().method() == EstimateBlock.Method.PAIR
        && estimate.scenario().avoidance() != null) {
      double fewest = estimate.particles() * Collections.min(estimate.strategy().shares());
      if (fewest < FEW_IN_CLASS) {
        warnings.add(
            "Some kinds of encounter were tried fewer than "
                + FEW_IN_CLASS
                + " times. If avoidance fails in one of them,"
                + " the estimate and its interval are too low: run more particles.");
      }
    }
    for (Traffic traffic : estimate.scenario().traffics()) {
      if (Estimate.mean(estimate.values(Demand.total(traffic.name()))) == 0) {
        warnings.add(
            "No frame held a flight of "
                + traffic.name()
                + ", so its hours are those of its plans.");
      }
    }
    estimate.events().forEach(event -> about(event, warnings));
    Fatalities fatalities = Fatalities.find(estimate);
    if (fatalities != null) {
      warnings.addAll(fatalities.warnings());
    }
    return warnings;
  }

  private static void about(EventEstimate event, List<String> warnings) {
    Total paths = event.contributions();
    if (paths.hits() == 0) {
      warnings.add(
          event.name()
              + ": the run saw too little to estimate it. No hit does not mean no risk: use the upper bound, or run longer.");
    } else if (paths.effectiveSize() < FEW_PATHS || paths.largestShare() > LARGE_SHARE) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "%s: a few paths carry the estimate (as good as %.1f independent hits; the largest gives %.0f%%)."
                  + " The true value may lie outside the interval: run longer.",
              event.name(),
              paths.effectiveSize(),
              100 * paths.largestShare()));
    }
    if (event.estimate().strategy().skipsDetours(event.estimate().scenario())
        && event.estimate().scenario().pushesFlights()) {
      warnings.add(
          event.name()
              + ": this run began with a strategy that seldom finds pairs that meet after a detour, and may read low."
              + " Start afresh, without --resume.");
    }
    double detours = Estimate.mean(event.estimate().values(Totals.detours(event.index())));
    if (detours > MANY_DETOURS * event.pairsPerFrame().mean()) {
      warnings.add(
          String.format(
              Locale.ROOT,
              "%s: %.0f%% of the estimate comes from flights that were off their plans, in path or in time."
                  + " Pairs that meet only through further manoeuvres are seldom found. They can add about as much again,"
                  + " which the interval does not show.",
              event.name(),
              100 * detours / event.pairsPerFrame().mean()));
    }
    if (event.unseenParts() > event.pairsPerFrame().mean() / 10) {
      warnings.add(
          event.name()
              + ": a part of the decomposition had no hit, so the mean may be far too low. The upper limit allows for it.");
    }
    if (event.estimate().strategy().method() == EstimateBlock.Method.PAIR
        && event.inPlainFrames().low() > 2 * event.pairsPerFrame().high()) {
      warnings.add(
          event.name()
              + ": the plain frames saw it more often than the tagged pairs can explain. Check with --method mc.");
    }
  }
}
