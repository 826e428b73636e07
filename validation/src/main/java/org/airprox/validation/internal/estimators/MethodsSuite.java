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

/** Whole runs against closed forms, and the three methods against each other. */
public final class MethodsSuite implements Suite {
  private static final List<EstimateBlock.Method> METHODS =
      List.of(EstimateBlock.Method.MC, EstimateBlock.Method.IPS, EstimateBlock.Method.PAIR);

  @Override
  public String name() {
    return "methods";
  }

  @Override
  public String summary() {
    return "mc, ips and pair against closed forms, and against each other with every failure mode on";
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
    everyMode(findings, threads);
  }

  private static void exact(Findings findings, String name, double answer, EventEstimate event) {
    findings.add(Row.agree(name, Interval.exactly(answer), "closed form", event.pairsPerFrame()));
  }

  private static void everyMode(Findings findings, int threads) {
    findings.section("Paris with avoidance and every failure mode on, proximity per flight");
    findings.note(
        "The towns have 60% of their radius, at which the rate without DAA is NLR's. At full size, plain frames need"
            + " about three times as long to reach ±10%.");
    Document paris =
        Examples.document("nlr-air-taxi")
            .with("areas.orsay.circle.radius", "958 m")
            .with("areas.bretigny.circle.radius", "1294 m")
            .with("events", "{\"proximity\": {\"horizontal\": \"50 m\", \"vertical\": \"15 m\"}}");
    Interval plain = null;
    for (EstimateBlock.Method method : METHODS) {
      Request request = Request.of(1, threads).withMethod(method).withRelativeError(0.098);
      Interval ours =
          new Estimation(Assembly.of(paris), request).run().event("proximity").perFlight();
      if (plain == null) {
        plain = ours;
      } else {
        findings.add(Row.agree(method.key(), plain, "our plain Monte Carlo", ours));
      }
    }
  }
}
