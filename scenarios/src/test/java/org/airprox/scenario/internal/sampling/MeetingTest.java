package org.airprox.scenario.internal.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.airprox.model.internal.separation.Space;
import org.airprox.model.kernel.Kinematics;
import org.airprox.model.kernel.Relative;
import org.airprox.model.kernel.Volume;
import org.junit.jupiter.api.Test;

class MeetingTest {
  private static Piece piece(RandomGenerator random) {
    int kind = random.nextInt(4);
    double level = kind == 0 ? 0 : 1;
    double climb = kind == 1 ? 0 : 1;
    double north = kind == 2 ? 0 : level;
    return new Piece(
        random.nextDouble(50),
        random.nextDouble(5, 20),
        new Kinematics(
            random.nextDouble(-60, 60),
            random.nextDouble(-60, 60),
            random.nextDouble(-20, 20),
            level * random.nextDouble(-10, 10),
            north * random.nextDouble(-10, 10),
            climb * random.nextDouble(-3, 3)),
        Piece.Stage.EN_ROUTE);
  }

  @Test
  void lagsAreThoseAtWhichFlyingBothPiecesGivesAHit() {
    RandomGenerator random = new SplittableRandom(1);
    double step = 0.02;
    int met = 0;
    for (int trial = 0; trial < 400; trial++) {
      Piece one = piece(random);
      Piece other = piece(random);
      Lags lags = new Lags();
      Meeting.add(one, other, 40, 12, lags);
      int hits = 0;
      for (double lag = one.start() - other.end(); lag < one.end() - other.start(); lag += step) {
        double from = Math.max(one.start(), other.start() + lag);
        double to = Math.min(one.end(), other.end() + lag);
        Relative pair =
            Space.OPEN.between(
                one.from().after(from - one.start()),
                other.from().after(from - lag - other.start()));
        hits += from + Volume.cylinder(40, 12).entry(pair) <= to ? 1 : 0;
      }
      assertThat(lags.measure()).isCloseTo(hits * step, within(2 * step));
      met += hits > 0 ? 1 : 0;
    }
    assertThat(met).isGreaterThan(50);
  }

  @Test
  void lagsBehaveAsASet() {
    RandomGenerator random = new SplittableRandom(2);
    for (int trial = 0; trial < 300; trial++) {
      Lags lags = new Lags();
      boolean[] inside = new boolean[30];
      for (int change = 0; change < 8; change++) {
        int low = random.nextInt(25);
        int high = low + random.nextInt(6);
        boolean add = random.nextInt(3) > 0;
        Arrays.fill(inside, low, high, add);
        if (add) {
          lags.add(low, high);
        } else {
          lags.remove(low, high);
        }
      }
      assertThat(lags.measure()).isEqualTo(IntStream.range(0, 30).filter(i -> inside[i]).count());
      assertThat(lags.isEmpty() || inside[(int) lags.sample(random)]).isTrue();
    }
  }
}
