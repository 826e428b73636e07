package org.airprox.scenario.internal.sweep;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.airprox.scenario.internal.assembly.EventDefinition;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.estimate.Strategy;
import org.airprox.scenario.internal.file.EstimateBlock;
import org.airprox.scenario.internal.sampling.PairStart;
import tools.jackson.databind.JsonNode;

/**
 * Gives variants one strategy, so that they draw the same starts. Every strategy is unbiased for
 * every scenario that it fits; sharing one costs each variant some precision, and gains the ratios.
 */
final class SharedStrategy {
  private SharedStrategy() {}

  /** The plan for the rarest event: tagged pairs before splitting, and then the most levels. */
  static Strategy lead(List<Strategy> plans) {
    return Collections.max(
        plans,
        Comparator.comparing(Strategy::method).thenComparingInt(plan -> plan.rungs().size()));
  }

  /** Blends the strategies that pilot runs chose for some of the variants. */
  static Strategy blend(List<Scenario> scenarios, List<Strategy> plans) {
    Strategy lead = lead(plans);
    Scenario leading = scenarios.get(plans.indexOf(lead));
    List<Strategy> alike =
        IntStream.range(0, plans.size())
            .filter(i -> plans.get(i).method() == lead.method())
            .filter(i -> fits(lead, leading, scenarios.get(i)))
            .mapToObj(plans::get)
            .toList();
    List<Double> shares =
        IntStream.range(0, lead.shares().size())
            .mapToObj(
                i -> alike.stream().mapToDouble(plan -> plan.shares().get(i)).sum() / alike.size())
            .toList();
    SortedMap<String, Double> forced = new TreeMap<>();
    alike.forEach(plan -> plan.forced().forEach((mode, p) -> forced.merge(mode, p, Math::max)));
    // Levels need the lead's batch size; otherwise the dearest variant sets it.
    Strategy sized =
        lead.ladder(leading).isEmpty()
            ? Collections.min(alike, Comparator.comparingInt(Strategy::particles))
            : lead;
    return new Strategy(
        lead.method(),
        lead.levelsGiven(),
        lead.rungs(),
        shares,
        forced,
        sized.particles(),
        sized.plainFrames(),
        sized.work(),
        lead.reason());
  }

  /** Whether a strategy that was made for one scenario serves another. */
  static boolean fits(Strategy strategy, Scenario madeFor, Scenario other) {
    if (!settings(madeFor).equals(settings(other))) {
      return false;
    }
    if (!strategy.rungs().isEmpty() && !holdsEvent(strategy.rungs(), other.leading())) {
      return false;
    }
    return strategy.method() != EstimateBlock.Method.PAIR
        || (PairStart.obstacle(other) == null
            && PairStart.classes(other, !strategy.skipsDetours(madeFor)).size()
                == strategy.shares().size());
  }

  private static JsonNode settings(Scenario scenario) {
    return scenario.document().tree().path("estimate");
  }

  private static boolean holdsEvent(List<Strategy.Rung> rungs, EventDefinition event) {
    Strategy.Rung last = rungs.get(rungs.size() - 1);
    return !event.solo()
        && last.horizontal() >= event.radius()
        && last.vertical() >= event.halfHeight();
  }
}
