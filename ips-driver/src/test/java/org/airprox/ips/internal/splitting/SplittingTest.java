package org.airprox.ips.internal.splitting;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.airprox.ips.Splittable;
import org.airprox.ips.internal.interval.Interval;
import org.junit.jupiter.api.Test;

class SplittingTest {
  private static final Climb CLIMB = new Climb(7);
  private static final List<Outcome> OUTCOMES =
      IntStream.range(0, 10_000)
          .mapToObj(key -> Splitting.run(CLIMB, key, 100, () -> false))
          .toList();

  private static void assertUnbiased(ToDoubleFunction<Outcome> figure, double truth) {
    Interval estimate = Interval.ofMean(OUTCOMES.stream().mapToDouble(figure).toArray());
    assertThat(estimate.relativeHalfWidth()).isLessThan(0.05);
    assertThat(estimate.mean()).isCloseTo(truth, within(3.3 * estimate.standardError()));
  }

  @Test
  void hitsAreUnbiasedWithWeightsOrdersOfMagnitudeApart() {
    assertUnbiased(outcome -> outcome.mean("hit"), Climb.chanceOfPassing(8));
  }

  @Test
  void everyPathEndsOnceWhateverItsStage() {
    assertUnbiased(outcome -> outcome.mean("ended"), 1);
  }

  @Test
  void levelsEstimateTheChanceOfReachingThem() {
    assertUnbiased(outcome -> outcome.levels().get(3).probability(), Climb.chanceOfPassing(4));
  }

  @Test
  void marksAreBoundedAndUnbiasedForASubset() {
    assertThat(OUTCOMES)
        .allMatch(outcome -> outcome.marks("hit").size() == Math.min(16, outcome.hits("hit")));
    assertUnbiased(
        outcome ->
            outcome.marks("hit").stream()
                .filter(mark -> "true".equals(mark.labels().get("failed")))
                .mapToDouble(Mark::weight)
                .sum(),
        Climb.FAILED * Math.pow(Climb.pass(true), 8));
  }

  @Test
  void intervalsOfTenBatchesCoverTheTruth() {
    long covered =
        IntStream.range(0, 1000)
            .mapToObj(
                i ->
                    OUTCOMES.subList(10 * i, 10 * i + 10).stream()
                        .mapToDouble(o -> o.mean("hit"))
                        .toArray())
            .filter(values -> Interval.ofMean(values).contains(Climb.chanceOfPassing(8)))
            .count();
    // At 95% the count has a standard deviation of 7.
    assertThat(covered).isGreaterThanOrEqualTo(927);
  }

  @Test
  void replayRecreatesEveryMark() {
    assertThat(OUTCOMES.get(5).marks("hit"))
        .isNotEmpty()
        .allSatisfy(
            mark -> {
              List<Map<String, Double>> seen = new ArrayList<>();
              Splitting.replay(
                  CLIMB,
                  5,
                  mark.ancestry(),
                  new Splittable.Tally() {
                    @Override
                    public void add(String total, double amount) {}

                    @Override
                    public void mark(
                        String total, Map<String, Double> numbers, Map<String, String> labels) {
                      seen.add(numbers);
                    }
                  });
              assertThat(seen).containsExactly(mark.numbers());
            });
  }

  @Test
  void aRunThatDiesOutKeepsWhatItHandedIn() {
    Outcome outcome = Splitting.run(new Climb(200), 1, 1, () -> false);
    assertThat(outcome.totals()).containsExactly("ended");
    assertThat(outcome.mean("hit")).isZero();
    assertThat(outcome.levels()).hasSize(200).endsWith(new Level(0, 0, 0, 0, 0));
  }

  @Test
  void clonesOfOneRootCountAsOneContribution() {
    Total ended = OUTCOMES.get(0).total("ended");
    assertThat(ended.roots()).isEqualTo(100);
    assertThat(ended.hits()).isGreaterThan(200);
  }

  @Test
  void selectionKeepsEverySurvivorAndFeedsARareStratum() {
    Selection selection =
        Selection.draw(new double[] {1, 1, 1e-12, 1e-12}, new long[] {0, 0, 0, 1}, 104, 0.3);
    assertThat(Arrays.stream(selection.offspring()).sum()).isEqualTo(104);
    assertThat(selection.offspring()[2]).isEqualTo(1);
    assertThat(selection.offspring()[3]).isEqualTo(26);
  }

  @Test
  void cancellationThrows() {
    assertThatThrownBy(() -> Splitting.run(CLIMB, 1, 10, () -> true))
        .isInstanceOf(CancellationException.class);
  }
}
