package org.airprox.scenario.internal.estimate;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Collections;
import java.util.List;
import java.util.TreeMap;
import java.util.random.RandomGenerator;
import org.airprox.input.Dimension;
import org.airprox.input.Setting;
import org.airprox.ips.internal.interval.Interval;
import org.airprox.model.flight.Offset;
import org.airprox.model.kernel.Agent;
import org.airprox.model.kernel.Context;
import org.airprox.model.kernel.Kinematics;
import org.airprox.model.kernel.Signal;
import org.airprox.plugin.Plugin;
import org.airprox.scenario.internal.assembly.Assembly;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.examples.Examples;
import org.airprox.scenario.internal.result.Warnings;
import org.airprox.scenario.internal.sampling.PairStart;
import org.airprox.scenario.internal.sampling.Totals;
import org.airprox.scenario.internal.settings.Document;
import org.junit.jupiter.api.Test;

/**
 * Tagged pairs when flights leave their plans. Moving the flights of a Poisson stream along their
 * lane, each by its own amount, leaves a Poisson stream, so the closed forms of the lanes still
 * hold.
 */
class DetoursTest {
  private static final Interval PROXIMITY = Interval.exactly(2.414e-2);
  private static final Interval COLLISION = Interval.exactly(1.318e-4);

  /** Puts a share of the flights ahead of their plans. */
  public record Ahead(
      @Setting(help = "The share of the flights.") double share,
      @Setting(help = "By 80 to 100% of this.", unit = Dimension.TIME) double most)
      implements Agent<Boolean> {
    @Override
    public String name() {
      return "ahead";
    }

    @Override
    public Boolean start(Context context) {
      RandomGenerator random = context.random("lead");
      double seconds = random.nextDouble() < share ? random.nextDouble(0.8, 1) * most : 0;
      Kinematics at = context.self().motion().at(context.now());
      Kinematics shift = new Kinematics(at.vx() * seconds, at.vy() * seconds, 0, 0, 0, 0);
      context.publish(Offset.sensed("ahead", context.now(), shift));
      return true;
    }

    @Override
    public Boolean on(Signal signal, Boolean state, Context context) {
      return state;
    }
  }

  private static Estimate run(Document lanes, long particles) {
    Plugin plugin = registry -> registry.onBoard("ahead", Ahead.class, (agent, site) -> agent);
    Scenario scenario = Assembly.of(lanes, new Assembly.Options(List.of(plugin), null, false));
    return new Estimation(scenario, Runs.request(Runs.PAIR, particles)).run();
  }

  private static Interval detours(Estimate estimate, String name) {
    EventEstimate event = estimate.event(name);
    return Interval.ofRatio(estimate.values(Totals.detours(event.index())), event.values());
  }

  @Test
  void flightsFarFromTheirPlansAreFound() {
    Estimate estimate =
        run(
            Examples.document("crossing-lanes")
                .with("traffic.eastbound.ahead", "{\"share\": 0.5, \"most\": \"200 s\"}"),
            8000);
    Runs.assertAgree(estimate.event("proximity").pairsPerFrame(), PROXIMITY, 0.12);
    Runs.assertAgree(estimate.event("collision").pairsPerFrame(), COLLISION, 0.15);
    // A plan meets for less than half a second of lag, so no flight that is ahead hits as planned.
    Runs.assertAgree(detours(estimate, "collision"), Interval.exactly(0.5), 0.15);
    assertThat(Warnings.of(estimate)).anyMatch(warning -> warning.contains("off their plans"));
  }

  @Test
  void aPairThatEitherDetourLeadsToIsCountedOnce() {
    // One is early and the other late, so either's detour alone often meets the other's plan.
    Estimate estimate =
        run(
            Examples.document("crossing-lanes")
                .with("events.collision", "null")
                .with("traffic.eastbound.ahead", "{\"share\": 1, \"most\": \"2.2 s\"}")
                .with("traffic.northbound.ahead", "{\"share\": 1, \"most\": \"-2.2 s\"}"),
            16_000);
    Runs.assertAgree(estimate.event("proximity").pairsPerFrame(), PROXIMITY, 0.08);
  }

  @Test
  void aStoredStrategyWithNoSharesForDetoursGoesOnAndSaysSo() {
    Scenario scenario = Assembly.of(Examples.document("rare-crossing"));
    List<Double> shares = Collections.nCopies(PairStart.classes(scenario, false).size(), 1.0);
    Strategy stored =
        new Strategy(Runs.PAIR, false, List.of(), shares, new TreeMap<>(), 5, 1, 0, "");
    Estimate estimate = new Estimation(scenario, Runs.request(Runs.PAIR, 20)).using(stored).run();
    assertThat(Warnings.of(estimate)).anyMatch(warning -> warning.contains("Start afresh"));
  }
}
