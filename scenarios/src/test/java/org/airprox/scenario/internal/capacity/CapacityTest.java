package org.airprox.scenario.internal.capacity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.airprox.ips.internal.interval.Interval;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CapacityTest {
  /** A figure with a relative error of 4% in decisive trials, and twice that in the others. */
  private static DemandSearch.Estimator noisy(DoubleUnaryOperator truth, RandomGenerator random) {
    return (factor, decisive, number) -> {
      double error = decisive ? 0.04 : 0.08;
      double seen = truth.applyAsDouble(factor) * Math.exp(error * random.nextGaussian());
      return new Capacity.Trial(
          factor,
          new Interval(
              seen, seen * Math.exp(-Interval.Z * error), seen * Math.exp(Interval.Z * error)),
          decisive,
          "mc",
          List.of());
    };
  }

  @ParameterizedTest
  @CsvSource({"0, 1, 0.03", "0, 2, 40", "3, 1, 7"})
  void theIntervalHoldsTheRoot(double floor, double power, double root) {
    RandomGenerator random = new SplittableRandom(1);
    DoubleUnaryOperator truth = factor -> floor + Math.pow(factor, power);
    int held = 0;
    for (int i = 0; i < 2000; i++) {
      Capacity capacity = DemandSearch.solve(noisy(truth, random), truth.applyAsDouble(root));
      held +=
          capacity.finding() == Capacity.Finding.SOLVED && capacity.factor().contains(root) ? 1 : 0;
    }
    // 95% of 2000, less and plus four standard errors.
    assertThat(held).isBetween(1861, 1939);
  }

  @Test
  void aFigureThatNeverCrossesIsNotSolved() {
    RandomGenerator random = new SplittableRandom(1);
    assertThat(DemandSearch.solve(noisy(factor -> 2 + factor, random), 1).finding())
        .isEqualTo(Capacity.Finding.BELOW_RANGE);
    assertThat(DemandSearch.solve(noisy(factor -> 1e-6 * factor, random), 1).finding())
        .isEqualTo(Capacity.Finding.ABOVE_RANGE);
    Capacity unseen =
        DemandSearch.solve(
            (factor, decisive, number) ->
                new Capacity.Trial(factor, new Interval(0, 0, 5), decisive, "mc", List.of()),
            1);
    assertThat(unseen.finding()).isEqualTo(Capacity.Finding.UNDECIDED);
    assertThat(unseen.factor().low()).isZero();
  }

  private static RiskCase of(int aircraft, double[] worst) {
    Interval none = Interval.exactly(0);
    return new RiskCase(
        aircraft,
        2,
        false,
        worst,
        Arrays.stream(worst).max().orElseThrow(),
        0,
        none,
        none,
        none,
        0);
  }

  @Test
  void theStatisticsMatchThoseOfAnExponentialLaw() {
    RandomGenerator random = new SplittableRandom(1);
    int runs = 40_000;
    RiskCase exponential =
        of(5, IntStream.range(0, runs).mapToDouble(i -> random.nextExponential()).toArray());
    // The influence x + (x - 1)² has the variance 1 + 8 + 2 · 2.
    double error = Math.sqrt(13.0 / runs);
    assertThat(exponential.boundary().mean()).isCloseTo(3, within(4 * error));
    assertThat(exponential.boundary().standardError()).isCloseTo(error, withinPercentage(20));
    double quantileError = Math.sqrt(RiskCase.SHARE / (1 - RiskCase.SHARE) / runs);
    assertThat(exponential.quantile().mean())
        .isCloseTo(-Math.log(1 - RiskCase.SHARE), within(4 * quantileError));
    assertThat(exponential.quantile().standardError())
        .isCloseTo(quantileError, withinPercentage(30));
  }

  @Test
  void aCaseThatSawNoHeavyRunAllowsForThoseOfOtherCases() {
    double[] light = new double[1000];
    Arrays.fill(light, 1);
    Interval none = Interval.exactly(0);
    Interval boundary = new RiskCase(5, 2, true, light, 1000, 0, none, none, none, 0).boundary();
    // One run in a thousand at 1000, which 1000 runs often miss, would make it 65.
    assertThat(boundary.mean()).isEqualTo(1);
    assertThat(boundary.high()).isBetween(65.0, 130.0);
  }

  @Test
  void theEnvelopeInterpolatesAndKnowsTheEdgesOfTheGrid() {
    List<RiskCase> row = List.of(of(5, new double[] {1, 1}), of(10, new double[] {3, 3}));
    assertThat(Envelope.of(row, List.of(0.5, 2.0, 4.0)).subList(0, 3))
        .extracting(cut -> cut.aircraft().mean())
        .containsExactly(Double.NEGATIVE_INFINITY, 7.5, Double.POSITIVE_INFINITY);
  }
}
