package org.airprox.validation.internal.cranfield;

import org.airprox.validation.internal.check.Findings;
import java.io.PrintWriter;
import org.airprox.scenario.internal.estimate.Request;
import java.io.StringWriter;
import org.junit.jupiter.api.Test;
import static org.assertj.core.api.Assertions.assertThat;
import org.airprox.validation.internal.check.Verdict;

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
