package org.airprox.validation.internal.cranfield;

import java.util.stream.IntStream;
import org.airprox.scenario.internal.examples.Examples;
import org.airprox.scenario.internal.settings.Document;

/**
 * The crossing lanes over people of uniform density, with no drag and no wind, in closed form. None
 * of it uses the ground model.
 */
final class LanesOverPeople {
  static final double BARRIER = 0.2 * 0.05;

  private static final double GRAVITY = 9.80665;
  private static final double HOUR = 3600;
  private static final double SPEED = 30;
  private static final double FLOOR = 609.6;
  private static final double BAND = 304.8;
  private static final double INTERVAL = 900;
  private static final double FRAME = 12 * HOUR;

  /** The two lanes' geodesic lengths together, m. */
  private static final double LENGTHS = 15_211.2 + 15_563.9;

  private static final double MASS = 20;
  private static final double FAILURES_PER_HOUR = 1e-3;
  private static final double DENSITY = 1e-3;
  private static final double SHELTER = 0.5;

  private LanesOverPeople() {}

  static Document document() {
    return Examples.document("crossing-lanes")
        .with(
            "aircraft.parcel.airframe",
            "{\"mass\": \"20 kg\", \"frontal_area\": \"1 m2\", \"drag_coefficient\": 0}")
        .with("aircraft.parcel.airframe.failure_rate", "1e-3 /h")
        .with("ground_risk.population", "{\"density\": \"1000 /km2\", \"shelter\": 0.5}")
        .with("ground_risk.cell", "500 m")
        .with("ground_risk.barrier.proximity", "{\"strategic\": 0.2, \"tactical\": 0.05}");
  }

  /** Aircraft per flight hour that come within a cylinder of one from the other lane. */
  static double rate(double radius, double halfHeight) {
    double share = halfHeight / BAND;
    double pairs =
        FRAME / (INTERVAL * INTERVAL) * 2 * radius * Math.sqrt(2) / SPEED * share * (2 - share);
    return 2 * pairs / (FRAME / INTERVAL * LENGTHS / SPEED / HOUR);
  }

  static double collisions() {
    return rate(4, 1);
  }

  static double crashFatalities() {
    return FAILURES_PER_HOUR * perFall();
  }

  /** The fatalities of one fall, averaged over the band of altitudes by the midpoint rule. */
  static double perFall() {
    int steps = 1000;
    return IntStream.range(0, steps)
            .mapToDouble(i -> perFall(FLOOR + BAND * (i + 0.5) / steps))
            .sum()
        / steps;
  }

  private static double perFall(double height) {
    double down = Math.sqrt(2 * GRAVITY * height);
    double reach = 2 + 0.3;
    double area = Math.PI * reach * reach + 2 * reach * 1.8 * SPEED / down;
    double energy = MASS * (SPEED * SPEED / 2 + GRAVITY * height);
    return DENSITY * area / (1 + 100 * Math.pow(100 / energy, 1 / (4 * SHELTER)));
  }
}
