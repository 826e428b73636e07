package org.airprox.validation.internal.ntu;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.airprox.validation.internal.check.Findings;
import org.airprox.validation.internal.check.Verdict;
import org.junit.jupiter.api.Test;

class NtuSuiteTest {
  private final StringWriter text = new StringWriter();
  private final Findings findings = new Findings(new PrintWriter(text));

  @Test
  void thePhysicsModelMatchesASeparateProgram() {
    NtuSuite.physicsTracks(findings);
    assertThat(findings.count(Verdict.PASS)).as(text.toString()).isEqualTo(4);
  }

  @Test
  void theBaselineOnOneTrackMatchesThePaper() {
    NtuSuite.spacing(findings, SeparationCell.all().get(0), 1);
    assertThat(findings.count(Verdict.PASS)).as(text.toString()).isEqualTo(2);
  }
}
