package org.airprox.validation.internal.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.airprox.validation.internal.check.Findings;
import org.junit.jupiter.api.Test;

class ReferenceSuiteTest {
  @Test
  void shortcutsChangeNoEventInADenseFrame() {
    StringWriter text = new StringWriter();
    Findings findings = new Findings(new PrintWriter(text));
    assertThat(ReferenceSuite.sameEvents(findings, 1, 1)).contains("avoiding", "contingency");
    assertThat(findings.failed()).as("%s", text).isFalse();
    assertThat(text.toString()).doesNotContain("near: pairs that differ, of 0 ");
  }
}
