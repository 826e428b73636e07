package org.airprox.app.internal.workbench;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.SplittableRandom;
import org.airprox.ips.internal.interval.Interval;
import org.junit.jupiter.api.Test;

class RiskRatioTest {
  @Test
  void logNormalIntervalsGiveTheClosedForm() {
    // Half-widths of 0.3 and 0.4 on the log scale give 0.5.
    Interval ratio =
        RiskRatio.of(
            new Interval(2, 2 / Math.exp(0.3), 2 * Math.exp(0.3)),
            new Interval(8, 8 / Math.exp(0.4), 8 * Math.exp(0.4)));
    assertThat(ratio.mean()).isEqualTo(0.25);
    assertThat(ratio.low()).isCloseTo(0.25 / Math.exp(0.5), within(1e-12));
    assertThat(ratio.high()).isCloseTo(0.25 * Math.exp(0.5), within(1e-12));
  }

  @Test
  void aRunWithNoHitGivesOnlyABound() {
    Interval none = new Interval(0, 0, 1);
    Interval some = new Interval(5, 4, 6);
    assertThat(RiskRatio.of(none, some)).isEqualTo(new Interval(0, 0, 0.25));
    assertThat(RiskRatio.of(some, none))
        .isEqualTo(new Interval(Double.NaN, 4, Double.POSITIVE_INFINITY));
    assertThat(RiskRatio.of(none, none).high()).isInfinite();
  }

  @Test
  void coversTheTrueRatioOfSkewedBatches() {
    SplittableRandom random = new SplittableRandom(1);
    int trials = 1000;
    int covered = 0;
    for (int trial = 0; trial < trials; trial++) {
      covered += RiskRatio.of(batches(random, 1), batches(random, 4)).contains(0.25) ? 1 : 0;
    }
    assertThat((double) covered / trials).isGreaterThan(0.95 - 3 * Math.sqrt(0.95 * 0.05 / trials));
  }

  private static Interval batches(SplittableRandom random, double mean) {
    return Interval.ofMean(random.doubles(40).map(u -> -mean * Math.log(1 - u)).toArray());
  }
}
