package org.airprox.validation.internal.estimators;

import java.util.ArrayList;
import java.util.List;
import org.airprox.ips.internal.interval.Interval;
import org.airprox.scenario.internal.assembly.Assembly;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.estimate.Estimation;
import org.airprox.scenario.internal.estimate.Request;
import org.airprox.scenario.internal.examples.Examples;
import org.airprox.scenario.internal.file.EstimateBlock;
import org.airprox.validation.internal.check.Findings;

/**
 * The closed form for two Poisson streams that cross at a right angle, as in the shipped example.
 */
final class CrossingLanes {
  static final double PROXIMITY = pairsPerFrame(50, 15);
  static final double COLLISION = pairsPerFrame(4, 1);

  private CrossingLanes() {}

  private static double pairsPerFrame(double radius, double halfHeight) {
    double rate = 1.0 / 900;
    double speed = 30;
    double share = halfHeight / (1000 * 0.3048);
    return rate
        * rate
        * 12
        * 3600
        * 2
        * radius
        * Math.sqrt(2)
        / speed
        * (2 * share - share * share);
  }

  /** Bias and coverage of one method, at fixed effort and under a relative error. */
  static void calibrate(Findings findings, EstimateBlock.Method method, int seeds, int threads) {
    Scenario lanes = Assembly.of(Examples.document("crossing-lanes"));
    boolean pair = method == EstimateBlock.Method.PAIR;
    Scenario scenario =
        pair
            ? lanes
            : Assembly.of(Examples.document("crossing-lanes").with("events.collision", "null"));
    String event = pair ? "collision" : "proximity";
    for (boolean fixed : new boolean[] {true, false}) {
      List<Interval> estimates = new ArrayList<>();
      for (int seed = 1; seed <= seeds; seed++) {
        Request request =
            Request.of(fixed ? seed : seeds + seed, threads).withMethod(method).withBudget(3e5);
        request =
            fixed ? request.withParticles(1000L) : request.withRelativeError(pair ? 0.15 : 0.4);
        estimates.add(new Estimation(scenario, request).run().event(event).pairsPerFrame());
      }
      ExactProblems.judge(
          findings,
          pair ? COLLISION : PROXIMITY,
          method.key() + ", " + event + (fixed ? ", fixed effort" : ", relative error"),
          estimates);
    }
  }
}
