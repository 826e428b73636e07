package org.airprox.scenario.internal.sampling;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.airprox.ips.internal.interval.Interval;
import org.airprox.model.internal.engine.ModeScript;
import org.airprox.model.internal.traffic.Altitudes;
import org.airprox.model.kernel.Failure;
import org.airprox.model.kernel.Law;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Weighted draws from the proposals have the nominal laws. */
class ProposalTest {
  private static final int DRAWS = 40_000;

  private static void assertMean(double expected, ToDoubleFunction<RandomGenerator> draw) {
    RandomGenerator random = new SplittableRandom(1);
    Interval mean =
        Interval.ofMean(
            IntStream.range(0, DRAWS).mapToDouble(i -> draw.applyAsDouble(random)).toArray());
    assertThat(mean.mean()).isCloseTo(expected, within(4 * mean.standardError()));
    assertThat(mean.relativeHalfWidth()).isLessThan(0.15);
  }

  /** Whether a mode whose window is from 200 to 300 s is on at an age, times the weight. */
  private static double weightedOn(Failure law, double age, RandomGenerator random) {
    Onset onset = new Onset(law, 200, 300);
    boolean forced = random.nextBoolean();
    ModeScript script = onset.script(forced, random);
    boolean on =
        script.initiallyOn() ^ script.switches().stream().filter(at -> at <= age).count() % 2 == 1;
    double chance = on ? 1 : 0;
    if (age > script.until() && law instanceof Failure.Outage outage) {
      double p = outage.probability();
      chance =
          p + (chance - p) * Math.exp(-(age - script.until()) / outage.meanDuration() / (1 - p));
    }
    return chance * 2 * (forced ? onset.probability() : 1 - onset.probability());
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 150, 200, 250, 300, 400})
  void aForcedOutageStaysStationary(double age) {
    assertMean(0.05, random -> weightedOn(new Failure.Outage(0.05, 80), age, random));
  }

  @ParameterizedTest
  @ValueSource(doubles = {100, 250, 300})
  void aForcedBreakdownKeepsItsRate(double age) {
    assertMean(
        -Math.expm1(-age * 1e-3), random -> weightedOn(new Failure.Breakdown(1e-3), age, random));
  }

  @Test
  void closeLevelsFindARareWrongLayerWithTheRightWeight() {
    Altitudes low =
        new Altitudes(
            List.of(
                new Altitudes.Part(1 - 1e-6, new Law.Uniform(0, 100), false),
                new Altitudes.Part(1e-6, new Law.Uniform(200, 300), true)));
    Altitudes high = Altitudes.of(new Law.Uniform(200, 300));
    for (double within : new double[] {5, 1000}) {
      assertMean(
          within == 5 ? 1e-6 * (2 * 0.05 - 0.05 * 0.05) : 1,
          random -> {
            CloseLevels levels = new CloseLevels(10, 0.8);
            boolean swap = random.nextBoolean();
            double first = levels.draw(swap ? low : high, random).height();
            levels.nextFlight();
            double second = levels.draw(swap ? high : low, random).height();
            return Math.abs(first - second) <= within ? levels.weight() : 0;
          });
    }
  }
}
