package org.airprox.validation.internal.estimators;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.airprox.validation.internal.check.Findings;
import org.airprox.validation.internal.check.Verdict;
import org.junit.jupiter.api.Test;

class ExactProblemsTest {
  @Test
  void theMeansAgreeWithTheClosedFormsOverAFewSeeds() {
    Findings findings = new Findings(new PrintWriter(new StringWriter()));
    ExactProblems.run(findings, 1, 30);
    // So few seeds say little about coverage.
    assertThat(findings.rows())
        .filteredOn(row -> row.quantity().endsWith("mean"))
        .hasSize(4)
        .allMatch(row -> row.verdict() == Verdict.PASS);
  }
}
