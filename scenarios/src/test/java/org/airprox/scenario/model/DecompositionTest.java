package org.airprox.scenario.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.airprox.ips.internal.interval.Interval;
import org.airprox.scenario.internal.estimate.Estimation;
import org.airprox.scenario.internal.estimate.EventEstimate;
import org.airprox.scenario.internal.estimate.Request;
import org.airprox.scenario.internal.estimate.Strategy;
import org.junit.jupiter.api.Test;

/** Region-wide failures are made common, so that plain Monte Carlo can judge decomposition. */
class DecompositionTest {
  private static EventEstimate run(long seed, long particles, String... changes) {
    return new Estimation(Sky.scenario(changes), Request.of(seed, 1).withParticles(particles))
        .using(Strategy.plain((int) particles / 40))
        .run()
        .event("proximity");
  }

  @Test
  void agreesWithPlainMonteCarloWhereOutagesMakeAircraftHoldAndLand() {
    // The flights are 100 m apart in height, until a landing or a swing brings them together.
    String[] common = {
      Sky.TAXI,
      "traffic.b.altitude=500 m",
      "events.proximity={'horizontal': '2 km', 'vertical': '60 m'}",
      "region.c2.outage={'probability': 0.1, 'mean_duration': '1 min'}",
      "region.gnss.outage={'probability': 0.05, 'mean_duration': '2 min'}",
      "traffic.a.gnss.contingency=land",
      "traffic.a.c2.contingency=hold",
      "traffic.b.c2.contingency=hold"
    };
    Interval plain = run(1, 20_000, common).pairsPerFrame();
    EventEstimate split = run(2, 4_800, Sky.and(common, "estimate.decompose=true"));
    Interval total = split.pairsPerFrame();
    assertThat(total.mean())
        .isCloseTo(
            plain.mean(), within(3.3 * Math.hypot(plain.standardError(), total.standardError())));
    assertThat(Math.max(plain.relativeHalfWidth(), total.relativeHalfWidth())).isLessThan(0.1);
    List<Strategy.Part> parts = split.estimate().job().parts();
    assertThat(parts.stream().mapToDouble(Strategy.Part::probability).sum())
        .isCloseTo(1, within(1e-12));
    assertThat(split.given(parts.get(0)).mean()).as("with no failure").isLessThan(plain.low() / 5);
  }
}
