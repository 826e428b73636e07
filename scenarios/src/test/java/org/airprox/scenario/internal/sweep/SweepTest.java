package org.airprox.scenario.internal.sweep;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.airprox.ips.internal.interval.Interval;
import org.airprox.scenario.internal.assembly.Assembly;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.estimate.Request;
import org.airprox.scenario.internal.settings.Document;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SweepTest {
  /** Two lanes cross; each flight lasts about 75 s. */
  private static final Document LANES =
      Document.of(
          """
          {"format": 1, "duration": "20 min",
           "areas": {"w": {"point": {"lat": 0, "lon": -0.01}}, "e": {"point": {"lat": 0, "lon": 0.01}},
                     "s": {"point": {"lat": -0.01, "lon": 0}}, "n": {"point": {"lat": 0.01, "lon": 0}}},
           "aircraft": {"drone": {"diameter": "0.01 m", "height": "0.01 m", "cruise_speed": "30 m/s"}},
           "traffic": {
             "east": {"mission": "transit", "aircraft": "drone", "from": "w", "to": "e",
                      "mean_interval": "4 min", "altitude": "100 m"},
             "north": {"mission": "transit", "aircraft": "drone", "from": "s", "to": "n",
                       "mean_interval": "4 min", "altitude": "110 m"}},
           "events": {"near": {"horizontal": "100 m", "vertical": "15 m", "between": ["east", "north"]}}}
          """,
          Path.of(""),
          "lanes");

  /** A height error that stays as it was drawn. */
  private static final String ERROR =
      "traffic.north.altimeter=null,{\"position_error\": \"10 m\", \"correlation_time\": \"1e9 s\"}";

  private static Sweep sweep(
      Document base, @Nullable Map<String, String> baseline, String... vary) {
    return Sweep.of(
        base,
        new Assembly.Options(List.of(), null, false),
        Stream.of(vary).map(Variation::parse).toList(),
        baseline);
  }

  private static SweepResult.Line second(Document base, String method, String vary) {
    Sweep sweep = sweep(base.with("estimate.method", method), null, vary);
    Request request = Request.of(1, 1).withParticles(1600L).withBudget(1e5);
    List<Scenario> scenarios = sweep.variants().stream().map(Variant::scenario).toList();
    return SweepResult.of(sweep, new Comparison(scenarios, request).run(), 1).lines().get(1);
  }

  private static void assertNear(@Nullable Interval figure, double exact, double widest) {
    Interval found = Objects.requireNonNull(figure);
    assertThat(found.mean()).isCloseTo(exact, within(3.3 * found.standardError()));
    assertThat((found.high() - found.low()) / 2).isLessThan(widest);
  }

  @Test
  void gridHasEveryCombinationAndFindsItsBaseline() {
    String[] vary = {"traffic.*.altitude=1 m,2 m", "duration=1 h,as_is"};
    Sweep sweep = sweep(LANES, Map.of("traffic.*.altitude", "2 m"), vary);
    assertThat(sweep.variants()).hasSize(4);
    assertThat(sweep.baseline()).isEqualTo(3);
    assertThat(sweep.variants().get(2).scenario().duration()).isEqualTo(3600);
    assertThat(sweep(LANES, Map.of(), vary).firstOnGrid()).isOne();
    assertThatThrownBy(() -> sweep(LANES, null, "traffic.east.altitude=1 m", vary[0]))
        .hasMessageContaining("would overwrite traffic.east.altitude");
  }

  @Test
  void doubledTrafficDoublesTheRiskPerFlight() {
    SweepResult.Line line = second(LANES, "mc", "traffic.*.mean_interval=4 min,2 min");
    assertNear(line.ratio(Measure.FLIGHT), 2, 0.3);
    assertThat(line.whyNotInduced()).isEqualTo("the baseline has other flights");
  }

  @Test
  void sharedTrafficMakesTheRatioSharperThanEitherRate() {
    SweepResult.Line line = second(LANES, "mc", "events.near.horizontal=100 m,95 m");
    assertNear(line.ratio(Measure.FLIGHT), 0.95, line.event().perFlight().relativeHalfWidth() / 2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"mc", "pair", "ips"})
  void heightErrorsRemoveEventsAndInduceNone(String method) {
    SweepResult.Line line = second(LANES, method, ERROR);
    // The chance of a normal error between -2.5 and 0.5 standard deviations.
    assertNear(line.ratio(Measure.FLIGHT), 0.6853, 0.15);
    assertThat(Objects.requireNonNull(line.induced()).mean()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"mc", "pair", "ips"})
  void inducedShareIsThatOfThePairsThatWerePlannedApart(String method) {
    Document levels =
        LANES
            .with("traffic.north.altitude", "null")
            .with("traffic.north.layer", "two")
            .with("layers.two", "{\"from\": \"90 m\", \"to\": \"130 m\", \"levels\": \"discrete\"}")
            .with("layers.two.count", "2");
    // Planned level or 20 m apart, pairs are within 15 m with chances of 0.8664 and 0.3083.
    assertNear(second(levels, method, ERROR).induced(), 0.3083 / (0.8664 + 0.3083), 0.12);
  }
}
