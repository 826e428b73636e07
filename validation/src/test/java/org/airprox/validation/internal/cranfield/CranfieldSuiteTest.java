package org.airprox.validation.internal.cranfield;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.airprox.scenario.internal.estimate.Request;
import org.airprox.validation.internal.check.Findings;
import org.airprox.validation.internal.check.Verdict;
import org.junit.jupiter.api.Test;

class CranfieldSuiteTest {
  private final StringWriter text = new StringWriter();
  private final Findings findings = new Findings(new PrintWriter(text));

  @Test
  void theFatalityTableAndTheDescentsMatch() {
    CranfieldSuite.fatalityTable(findings);
    CranfieldSuite.descent(findings);
    assertThat(findings.count(Verdict.PASS)).as(text.toString()).isEqualTo(15);
  }

  @Test
  void taggedPairsGiveTheFatalitiesOfCollisions() {
    CranfieldSuite.uniformPopulation(findings, Request.of(1, 1).withBudget(1.5e6));
    assertThat(findings.count(Verdict.PASS)).as(text.toString()).isEqualTo(4);
  }
}
