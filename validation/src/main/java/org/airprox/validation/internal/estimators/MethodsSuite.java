package org.airprox.validation.internal.estimators;

import java.util.List;
import org.airprox.ips.internal.interval.Interval;
import org.airprox.scenario.internal.assembly.Assembly;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.estimate.Estimate;
import org.airprox.scenario.internal.estimate.Estimation;
import org.airprox.scenario.internal.estimate.EventEstimate;
import org.airprox.scenario.internal.estimate.Request;
import org.airprox.scenario.internal.examples.Examples;
import org.airprox.scenario.internal.file.EstimateBlock;
import org.airprox.scenario.internal.settings.Document;
import org.airprox.validation.internal.check.Findings;
import org.airprox.validation.internal.check.Row;
import org.airprox.validation.internal.check.Suite;

/** Whole runs against closed forms. */
public final class MethodsSuite implements Suite {
  static final List<EstimateBlock.Method> METHODS =
      List.of(EstimateBlock.Method.MC, EstimateBlock.Method.IPS, EstimateBlock.Method.PAIR);

  @Override
  public String name() {
    return "methods";
  }

  @Override
  public String summary() {
    return "mc, ips and pair against closed forms";
  }

  @Override
  public void run(Findings findings, int threads) {
    findings.section("Crossing lanes, pairs per frame");
    Scenario lanes = Assembly.of(Examples.document("crossing-lanes"));
    for (EstimateBlock.Method method : METHODS) {
      Estimate estimate = new Estimation(lanes, Request.of(1, threads).withMethod(method)).run();
      exact(
          findings,
          "proximity, " + method.key(),
          CrossingLanes.PROXIMITY,
          estimate.event("proximity"));
      if (method == EstimateBlock.Method.PAIR) {
        exact(findings, "collision, pair", CrossingLanes.COLLISION, estimate.event("collision"));
      }
    }
    findings.section("Crossing lanes with DAA, collisions per frame: both systems must be down");
    for (double outage : new double[] {1e-2, 1e-3}) {
      Document rare = Examples.document("rare-crossing");
      for (String traffic : List.of("eastbound", "northbound")) {
        rare = rare.with("traffic." + traffic + ".daa.outage.probability", String.valueOf(outage));
      }
      Estimate estimate =
          new Estimation(Assembly.of(rare), Request.of(1, threads).withRelativeError(0.1)).run();
      exact(
          findings,
          "outage " + outage,
          CrossingLanes.COLLISION * outage * outage,
          estimate.event("collision"));
    }
  }

  private static void exact(Findings findings, String name, double answer, EventEstimate event) {
    findings.add(Row.agree(name, Interval.exactly(answer), "closed form", event.pairsPerFrame()));
  }
}
