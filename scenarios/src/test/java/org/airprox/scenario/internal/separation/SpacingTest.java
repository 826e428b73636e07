package org.airprox.scenario.internal.separation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.airprox.ips.internal.interval.Interval;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SpacingTest {
  private static final NormalDistribution NORMAL = new NormalDistribution(null, 0, 1);
  private static final Sampling BRIEF = new Sampling(false, 6400, 1, 1);
  private static final double ACROSS_STEP = Math.toRadians(3.6);

  /**
   * Siegmund's correction for watching a Brownian path only at steps, in standard deviations of a
   * step.
   */
  private static final double OVERSHOOT = 0.5826;

  private static Setup setup(@Nullable Multirotor leader, Map<Factor, Double> given) {
    return new Setup(TrackModelKind.REDUCED, Multirotor.MAVIC_2, leader, given);
  }

  /** The reflection principle: the level that a random walk's maximum passes with this chance. */
  private static double walkMaximum(double step, int steps, double probability) {
    return step
        * (-NORMAL.inverseCumulativeProbability(probability / 2) * Math.sqrt(steps) - OVERSHOOT);
  }

  private static void assertMatches(Corridor corridor, double probability, double expected) {
    Interval metres = Spacing.find(corridor, probability, BRIEF).metres();
    assertThat(metres.high() - metres.low()).isLessThan(0.2);
    // The closed forms are themselves good to about a centimetre.
    assertThat(metres.mean()).isCloseTo(expected, within(3.3 * metres.standardError() + 0.01));
  }

  @Test
  void parallelSpacingAtOneInABillionFollowsTheReflectionPrinciple() {
    Setup setup = setup(null, Map.of(Factor.LOOK_AHEAD, 5.0, Factor.NSE_HORIZONTAL, 30.0));
    assertMatches(setup.corridor(Layout.PARALLEL), 1e-9, 60 + walkMaximum(ACROSS_STEP, 50, 1e-9));
  }

  @Test
  void twoDeviatingVehiclesAddTheirVariancesAndErrors() {
    Setup setup =
        setup(
            Multirotor.MAVIC_2_P,
            Map.of(
                Factor.LOOK_AHEAD,
                5.0,
                Factor.LEADER_SPEED,
                5.0,
                Factor.LEADER_NSE_HORIZONTAL,
                3.0));
    assertMatches(
        setup.corridor(Layout.PARALLEL),
        1e-7,
        4 + walkMaximum(ACROSS_STEP * Math.hypot(1, 0.5), 50, 1e-7));
  }

  @Test
  void aHeadwindWidensTheTrackAndATailwindEarnsNothing() {
    Setup headwind =
        setup(null, Map.of(Factor.LOOK_AHEAD, 5.0, Factor.NSE_HORIZONTAL, 30.0, Factor.WIND, 5.0));
    assertMatches(
        headwind.corridor(Layout.PARALLEL), 1e-5, 60 + walkMaximum(1.5 * ACROSS_STEP, 50, 1e-5));
    assertMatches(
        headwind.with(Factor.WIND_FROM, Math.PI).corridor(Layout.PARALLEL),
        1e-5,
        60 + walkMaximum(ACROSS_STEP, 50, 1e-5));
  }

  @Test
  void aRightAngledCrossingFollowsTheGeometryOfTheGrazingPath() {
    // Along a relative path at 45 degrees the spacing is L/2 + R sqrt(2) + both errors. The path
    // grazes when the follower is R/sqrt(2) short of the crossing, so its own lead shortens the
    // time.
    double deviations = -NORMAL.inverseCumulativeProbability(1e-6);
    double steps = 100;
    double errors = 0;
    for (int i = 0; i < 5; i++) {
      errors = 0.007 * steps + deviations * Math.sqrt(steps) * Math.hypot(0.065, ACROSS_STEP);
      steps = 100 - Math.sqrt(2) - errors / 2;
    }
    Interval metres =
        Spacing.find(
                setup(null, Map.of(Factor.LOOK_AHEAD, 10.0)).corridor(Layout.CROSSING), 1e-6, BRIEF)
            .metres();
    // The noise while the path grazes adds a few centimetres, which the formula leaves out.
    assertThat(metres.mean())
        .isCloseTo(0.5 + 2 * Math.sqrt(2) + errors, within(3.3 * metres.standardError() + 0.05));
  }

  @Test
  void gustsSpreadTheTrackAsAnIntegratedOrnsteinUhlenbeckProcess() {
    Corridor corridor = setup(null, Map.of(Factor.GUST, 1.0)).corridor(Layout.PARALLEL);
    Interval across = TrackSpread.after(10, corridor, 5000, 1).across();
    double variance = 2 * 2 * (10 - 2 * (1 - Math.exp(-5))) + 100 * ACROSS_STEP * ACROSS_STEP;
    assertThat(across.mean()).isCloseTo(Math.sqrt(variance), within(3.3 * across.standardError()));
  }

  @Test
  void splittingMatchesPlainSamplingOnThePhysicsModelAndWarnsOfItsDrift() {
    Corridor corridor =
        Corridor.alike(
            Layout.SAME_TRACK,
            TrackModelKind.PHYSICS,
            new Flight(Multirotor.MAVIC_2, 10, 1, 22.5),
            3);
    Spacing split = Spacing.find(corridor, 1e-3, BRIEF);
    Interval plain = Spacing.find(corridor, 1e-3, Sampling.plain(100_000, 1, 1)).metres();
    assertThat(split.metres().mean())
        .isCloseTo(
            plain.mean(),
            within(3.3 * Math.hypot(plain.standardError(), split.metres().standardError())));
    assertThat(split.warnings())
        .singleElement()
        .asString()
        .contains("does not hold its cruise speed");
  }

  @Test
  void aTailThatOneDrawDecidesIsFound() {
    // A gust that lasts far longer than the look-ahead is all but fixed at the start.
    Corridor corridor =
        setup(null, Map.of(Factor.LOOK_AHEAD, 2.0, Factor.GUST, 0.5, Factor.GUST_TIME, 600.0))
            .corridor(Layout.PARALLEL);
    double variance =
        2 * 0.25 * 600 * (2 + 600 * Math.expm1(-2.0 / 600)) + 20 * ACROSS_STEP * ACROSS_STEP;
    assertMatches(
        corridor, 1e-9, 2 - NORMAL.inverseCumulativeProbability(1e-9) * Math.sqrt(variance));
  }

  @Test
  void threadsChangeNothing() {
    Corridor corridor = setup(null, Map.of(Factor.LOOK_AHEAD, 2.0)).corridor(Layout.STACKED);
    assertThat(Spacing.find(corridor, 1e-5, new Sampling(false, 6400, 1, 3)).metres())
        .isEqualTo(Spacing.find(corridor, 1e-5, BRIEF).metres());
  }

  @ParameterizedTest
  @CsvSource({"-0.1, 0.2", "-1, 5", "3, 9", "-8, -7.9"})
  void truncatedDrawsHaveTheRightMean(double low, double high) {
    RandomGenerator random = new SplittableRandom(1);
    double mean =
        IntStream.range(0, 40_000)
            .mapToDouble(i -> TruncatedNormal.draw(low, high, random))
            .average()
            .orElseThrow();
    double expected = (NORMAL.density(low) - NORMAL.density(high)) / NORMAL.probability(low, high);
    assertThat(mean).isCloseTo(expected, within(3.3 * Math.min(1, (high - low) / 2) / 200));
  }
}
