package org.airprox.scenario.internal.estimate;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Locale;
import org.airprox.ips.internal.interval.Interval;
import org.airprox.scenario.internal.assembly.Assembly;
import org.airprox.scenario.internal.examples.Examples;
import org.airprox.scenario.internal.file.EstimateBlock;
import org.airprox.scenario.internal.settings.Document;

/** Short runs of scenarios, for tests. */
final class Runs {
  static final EstimateBlock.Method MC = EstimateBlock.Method.MC;
  static final EstimateBlock.Method IPS = EstimateBlock.Method.IPS;
  static final EstimateBlock.Method PAIR = EstimateBlock.Method.PAIR;

  private Runs() {}

  static Request request(EstimateBlock.Method method, long particles) {
    return Request.of(1, 2).withMethod(method).withParticles(particles).withBudget(2e6);
  }

  static Estimate of(Document document, EstimateBlock.Method method, long particles) {
    return new Estimation(Assembly.of(document), request(method, particles)).run();
  }

  /** Two timetabled drones that fly head-on, the second at some altitude. */
  static Document headOn(String altitude) {
    return Examples.document("crossing-lanes")
        .with("duration", "1 min")
        .with("layers", "null")
        .with("traffic.eastbound", flight("west", "east", "500 m"))
        .with("traffic.northbound", flight("east", "west", "500 m"))
        .with("traffic.northbound.altitude", altitude);
  }

  private static String flight(String from, String to, String altitude) {
    return String.format(
        Locale.ROOT,
        "{\"mission\": \"transit\", \"aircraft\": \"parcel\", \"from\": \"%s\", \"to\": \"%s\", \"count\": 1, \"altitude\": \"%s\"}",
        from,
        to,
        altitude);
  }

  /** Within 3.3 standard errors of the difference, and both narrow enough for that to mean much. */
  static void assertAgree(Interval one, Interval other, double widest) {
    assertThat(one.mean())
        .isCloseTo(
            other.mean(), within(3.3 * Math.hypot(one.standardError(), other.standardError())));
    assertThat(Math.max(one.relativeHalfWidth(), other.relativeHalfWidth())).isLessThan(widest);
  }
}
