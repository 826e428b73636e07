package org.airprox.validation.internal.zurich;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.airprox.validation.internal.check.Findings;
import org.junit.jupiter.api.Test;

class ZurichSuiteTest {
  @Test
  void theGasModelMeetsItsClosedForms() {
    StringWriter text = new StringWriter();
    Findings findings = new Findings(new PrintWriter(text));
    ZurichSuite.gas(findings);
    assertThat(findings.rows()).hasSize(7);
    assertThat(findings.failed()).as(text.toString()).isFalse();
  }
}
