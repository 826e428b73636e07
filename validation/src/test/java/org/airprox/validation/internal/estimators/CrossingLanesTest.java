package org.airprox.validation.internal.estimators;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.airprox.scenario.internal.file.EstimateBlock;
import org.airprox.validation.internal.check.Findings;
import org.airprox.validation.internal.check.Row;
import org.airprox.validation.internal.check.Verdict;
import org.junit.jupiter.api.Test;

class CrossingLanesTest {
  @Test
  void theClosedFormGivesThePublishedFigures() {
    assertThat(CrossingLanes.PROXIMITY).isCloseTo(2.414e-2, withinPercentage(0.05));
    assertThat(CrossingLanes.COLLISION).isCloseTo(1.318e-4, withinPercentage(0.05));
  }

  @Test
  void taggedPairsAreUnbiasedAndCoverTheTruthOverSomeSeeds() {
    Findings findings = new Findings(new PrintWriter(new StringWriter()));
    CrossingLanes.calibrate(findings, EstimateBlock.Method.PAIR, 12, 2);
    assertThat(findings.rows()).hasSize(4);
    for (Row row : findings.rows()) {
      if (row.quantity().endsWith("coverage")) {
        // At a true 95%, four or more misses in twelve have a chance of 0.2%.
        assertThat(row.ours().mean()).isGreaterThanOrEqualTo(0.75);
      } else {
        assertThat(row.verdict()).as(row.toString()).isEqualTo(Verdict.PASS);
      }
    }
  }
}
