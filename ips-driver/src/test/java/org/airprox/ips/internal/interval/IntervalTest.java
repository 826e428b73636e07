package org.airprox.ips.internal.interval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;

class IntervalTest {
  @Test
  void countsGetTheExactPoissonInterval() {
    double[] values = new double[10_000];
    Arrays.fill(values, 0, 3, 1);
    Interval count = Interval.ofMean(values).times(values.length);
    // Garwood's limits for a count of 3.
    assertThat(count.low()).isCloseTo(0.6187, within(0.002));
    assertThat(count.high()).isCloseTo(8.7673, within(0.01));
  }

  @Test
  void aSmallSpreadGetsStudentsIntervalWithRoomAboveForOneMoreLargeBatch() {
    Interval interval = Interval.ofMean(new double[] {998, 999, 1000, 1001, 1002});
    assertThat(interval.high() - 1000)
        .isCloseTo(0.4 + Math.hypot(2.776 * Math.sqrt(0.5), 1.96 * 0.4), within(0.01));
    assertThat(1000 - interval.low()).isCloseTo(2.776 * Math.sqrt(0.5), within(0.01));
  }

  @Test
  void skewedValuesWithFewHitsAreCovered() {
    SplittableRandom random = new SplittableRandom(1);
    int covered = 0;
    for (int trial = 0; trial < 500; trial++) {
      double[] values = random.doubles(40).map(u -> u < 0.15 ? -Math.log(u / 0.15) : 0).toArray();
      covered += Interval.ofMean(values).contains(0.15) ? 1 : 0;
    }
    assertThat(covered).isGreaterThanOrEqualTo(450);
  }

  @Test
  void edgeCasesStayHonest() {
    assertThat(Interval.ofMean(new double[] {0.1, 0.1, 0.1})).isEqualTo(Interval.exactly(0.1));
    assertThat(Interval.ofMean(new double[] {2}).high()).isInfinite();
    assertThat(Interval.ofMean(new double[] {0, 2}).low()).isBetween(0.0, 1e-6);
    assertThat(Interval.ofRatio(new double[2], new double[2]).high()).isInfinite();
    assertThatThrownBy(() -> Interval.ofMean(new double[] {1, Double.NaN}))
        .isInstanceOf(IllegalArgumentException.class);
  }

  @Test
  void aRatioUsesThePairing() {
    Interval ratio = Interval.ofRatio(new double[] {2, 20, 200}, new double[] {1, 10, 100});
    assertThat(ratio.low()).isCloseTo(2, within(1e-9));
    assertThat(ratio.high()).isCloseTo(2, within(1e-9));
  }

  @Test
  void proportionsMatchClopperAndPearson() {
    assertThat(Interval.ofProportion(5, 20).low()).isCloseTo(0.0866, within(1e-4));
    assertThat(Interval.ofProportion(5, 20).high()).isCloseTo(0.4910, within(1e-4));
    assertThat(Interval.ofProportion(0, 1_000_000_000).high())
        .isCloseTo(-Math.log(0.025) / 1e9, withinPercentage(0.01));
  }
}
