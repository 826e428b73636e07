package org.airprox.validation.internal.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import org.airprox.ips.internal.interval.Interval;
import org.junit.jupiter.api.Test;

class FindingsTest {
  @Test
  void onlyAnUnexplainedMissFails() {
    StringWriter text = new StringWriter();
    Findings findings = new Findings(new PrintWriter(text));
    Row miss = Row.within("spacing", 10, "a table", new Interval(12, 11.5, 12.5), 1);
    findings.add(miss.orKnownMiss("a misprint"));
    assertThat(findings.failed()).isFalse();
    assertThat(text.toString()).contains("KNOWN MISS", "12 (11.5, 12.5)", "a misprint");
    findings.add(miss);
    assertThat(findings.failed()).isTrue();
  }

  @Test
  void agreementNeedsClosenessAndNarrowIntervals() {
    Interval truth = Interval.exactly(100);
    assertThat(new Agreement(truth, new Interval(103, 101.04, 104.96)).holds()).isTrue();
    assertThat(new Agreement(truth, new Interval(104, 102.04, 105.96)).holds()).isFalse();
    assertThat(new Agreement(truth, new Interval(100, 80, 120)).holds()).isFalse();
  }
}
