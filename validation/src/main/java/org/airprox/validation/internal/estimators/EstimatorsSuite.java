package org.airprox.validation.internal.estimators;

import java.util.List;
import org.airprox.scenario.internal.file.EstimateBlock;
import org.airprox.validation.internal.check.Findings;
import org.airprox.validation.internal.check.Suite;

/** Are the estimates unbiased, and do their 95% intervals cover the truth? */
public final class EstimatorsSuite implements Suite {
  private static final int SEEDS = 200;

  @Override
  public String name() {
    return "estimators";
  }

  @Override
  public String summary() {
    return "bias and coverage over hundreds of seeds, on problems with exact answers";
  }

  @Override
  public void run(Findings findings, int threads) {
    ExactProblems.run(findings, threads);
    findings.section("The three methods on the crossing lanes");
    findings.note(
        SEEDS
            + " seeds, each with its own pilot run. Runs are kept short, with some 25 hits for mc and ips.");
    for (EstimateBlock.Method method :
        List.of(EstimateBlock.Method.MC, EstimateBlock.Method.IPS, EstimateBlock.Method.PAIR)) {
      CrossingLanes.calibrate(findings, method, SEEDS, threads);
    }
  }
}
