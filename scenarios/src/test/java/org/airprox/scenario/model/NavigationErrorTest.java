package org.airprox.scenario.model;

import static org.airprox.scenario.model.Sky.ALONE;
import static org.airprox.scenario.model.Sky.NEVER;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.airprox.model.flight.Flight;
import org.airprox.model.internal.engine.Observer;
import org.airprox.model.internal.engine.World;
import org.airprox.model.kernel.Kinematics;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.sampling.Paths;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sensor errors and turbulence move the true path by what the scenario says. */
class NavigationErrorTest {
  private static final double SECONDS = 100_000;
  private static final String SLOW = "aircraft.drone.cruise_speed=" + Sky.LENGTH / SECONDS + " m/s";
  private static final String SWING = "'horizontal': '20 m', 'vertical': '6 m', 'period': '24 s'}";

  private static double rms(double[] values) {
    return Math.sqrt(Arrays.stream(values).map(value -> value * value).average().orElseThrow());
  }

  private static ToDoubleFunction<Kinematics> axis(String name) {
    return name.equals("y") ? Kinematics::y : at -> at.z() - 600;
  }

  private static World world(String... changes) {
    return new World(Paths.plain(Sky.scenario(changes)).setup(), 0, 1, Map.of(), new Observer() {});
  }

  @ParameterizedTest
  @CsvSource({
    "gnss, position_error, y",
    "altimeter, position_error, z",
    "path_error, horizontal, y",
    "path_error, vertical, z"
  })
  void errorHasItsSpreadAndCorrelationTime(String block, String key, String axis) {
    String path = "traffic.a." + block + ".";
    Trail a = Sky.fly(ALONE, SLOW, path + key + "=8 m", path + "correlation_time=20 s").a();
    double[] error = a.each(0, SECONDS, axis(axis));
    double spread = Math.sqrt(20 / SECONDS);
    assertThat(rms(error)).isCloseTo(8, within(4 * 8 * spread / Math.sqrt(2)));
    double product =
        IntStream.range(20, error.length).mapToDouble(i -> error[i] * error[i - 20]).sum();
    // Ramps between knots a quarter of the time apart raise 1/e by this factor.
    double gain = (2 + Math.cosh(0.25)) / (2 + Math.exp(-0.25));
    assertThat(product / error.length / Math.pow(rms(error), 2))
        .isCloseTo(gain / Math.E, within(4 * spread));
    assertThat(rms(a.each(0, 1000, axis(axis.equals("y") ? "z" : "y")))).isLessThan(1e-3);
  }

  @ParameterizedTest
  @CsvSource({
    "gnss.degraded, traffic.a.gnss.degraded, y",
    "region.gnss.degraded, region.gnss.degraded, y",
    "altimeter.degraded, traffic.a.altimeter.degraded, z"
  })
  void reducedAccuracyWidensTheErrorWhileItLasts(String mode, String key, String axis) {
    Trail a =
        Sky.failing(
                mode,
                30_000,
                70_000,
                ALONE,
                SLOW,
                "traffic.a.gnss.position_error=2 m",
                "traffic.a.altimeter.position_error=2 m",
                key + "=" + NEVER,
                key + ".position_error=30 m")
            .a();
    double tolerance = 400 * Math.sqrt(60.0 / 2 / 30_000);
    assertThat(rms(a.each(0, 30_000, axis(axis)))).isCloseTo(2, withinPercentage(tolerance));
    assertThat(rms(a.each(30_015, 70_000, axis(axis)))).isCloseTo(30, withinPercentage(tolerance));
    assertThat(rms(a.each(70_015, SECONDS, axis(axis)))).isCloseTo(2, withinPercentage(tolerance));
  }

  @Test
  void aircraftReportsItsPlannedPathWithTheVelocityError() {
    World world =
        world(
            ALONE,
            SLOW,
            "traffic.a.gnss={'position_error': '50 m', 'velocity_error': '2 m/s'}",
            "traffic.a.altimeter={'position_error': '50 m', 'velocity_error': '0.5 m/s'}");
    double[] north = new double[400];
    double[] up = new double[north.length];
    for (int i = 0; i < north.length; i++) {
      world.runTo(240.0 * (i + 1));
      Kinematics believed = world.aircraft().get(0).get(Flight.class).estimate(world.now());
      assertThat(Math.hypot(believed.y(), believed.z() - 600)).isLessThan(1e-3);
      north[i] = believed.vy();
      up[i] = believed.vz();
    }
    assertThat(rms(north)).isCloseTo(2, withinPercentage(400 / Math.sqrt(800)));
    assertThat(rms(up)).isCloseTo(0.5, withinPercentage(400 / Math.sqrt(800)));
  }

  @Test
  void reckoningDriftsWhileGnssIsLostAndRecovers() {
    String drift = "traffic.a.gnss.drift=0.5 m/s";
    Scenario lost = Sky.scenario(ALONE, drift, "traffic.a.gnss.outage=" + Sky.ALWAYS);
    double[] off =
        IntStream.range(0, 800).mapToDouble(seed -> Sky.fly(lost, seed).a().at(100).y()).toArray();
    assertThat(rms(off)).isCloseTo(50, withinPercentage(400 / Math.sqrt(1600)));
    Trail a =
        Sky.failing("region.gnss.outage", 50, 250, ALONE, drift, "region.gnss.outage=" + NEVER).a();
    assertThat(a.at(250).y()).isNotZero().isCloseTo(2 * a.at(150).y(), within(1e-3));
    assertThat(a.at(270).y()).isCloseTo(0, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource({"all, transit, 1", "all, air_taxi, 1", "vtol, air_taxi, 1", "vtol, transit, 0"})
  void adverseWeatherSwingsTheAircraftThatItAffects(String kind, String mission, int swings) {
    Trail a =
        Sky.failing(
                "region.weather." + kind,
                160,
                300,
                ALONE,
                "traffic.a.mission=" + mission,
                "region.weather={'" + kind + "': " + NEVER + ", " + SWING)
            .a();
    // Twelve chords to a sine keep 97.7% of its root mean square.
    assertThat(rms(a.each(170, 290, axis("y")))).isCloseTo(swings * 13.8, within(0.2));
    assertThat(rms(a.each(170, 290, axis("z")))).isCloseTo(swings * 4.14, within(0.06));
    assertThat(a.at(200).y()).isCloseTo(a.at(224).y(), within(1e-3));
    assertThat(Math.abs(a.at(159).y()) + Math.abs(a.at(310).y())).isLessThan(1e-3);
  }

  @Test
  void lateReportShowsWhereTheSwingingAircraftWas() {
    World world = world(ALONE, "region.weather={'all': " + Sky.ALWAYS + ", " + SWING);
    world.runTo(100.5);
    Kinematics was = world.aircraft().get(0).motion().at(100.5);
    world.runTo(125);
    Kinematics reported = world.aircraft().get(0).get(Flight.class).estimate(100.5);
    assertThat(reported.y()).isCloseTo(was.y(), within(1e-6));
    assertThat(reported.vz()).isCloseTo(was.vz(), within(1e-6));
  }
}
