package org.airprox.scenario.model;

import static org.airprox.scenario.model.Sky.ALONE;
import static org.airprox.scenario.model.Sky.LENGTH;
import static org.airprox.scenario.model.Sky.TAXI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.airprox.model.flight.Leg;
import org.airprox.model.internal.flight.Wind;
import org.airprox.model.kernel.Kinematics;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Nominal flight against closed forms. */
class MotionTest {
  private static final double HALF = LENGTH / 2;

  private static Trail route(String waypoints, String... changes) {
    String[] route = {
      ALONE,
      "traffic.a.mission=route",
      "traffic.a.from=null",
      "traffic.a.to=null",
      "traffic.a.waypoints=" + waypoints
    };
    return Sky.fly(Sky.and(route, changes)).a();
  }

  @Test
  void headOnFlightsCollideHalfway() {
    Sky sky = Sky.fly();
    assertThat(sky.events).isOne();
    assertThat(sky.a().end).isCloseTo((LENGTH - 4) / 60, within(1e-3));
  }

  @ParameterizedTest
  @CsvSource({"270, 48", "90, 12", "0, 24", "180, 24"})
  void windChangesGroundSpeedButNotTrack(int from, double groundSpeed) {
    Trail a = Sky.fly(ALONE, "region.wind={'from': '" + from + " deg', 'speed': '18 m/s'}").a();
    assertThat(a.end).isCloseTo(LENGTH / groundSpeed, within(0.01));
    assertThat(a.most(at -> Math.abs(at.y()))).isLessThan(0.01);
  }

  @Test
  void airTaxiClimbsSpeedsUpBrakesAndDescends() {
    Trail a =
        Sky.fly(
                ALONE,
                TAXI,
                "aircraft.drone.acceleration=2 m/s2",
                "aircraft.drone.deceleration=1 m/s2")
            .a();
    assertThat(a.at(100).z()).isCloseTo(400, within(1e-6));
    assertThat(a.at(160).x()).isCloseTo(-HALF + 100, within(0.01));
    assertThat(a.end).isCloseTo(150 + LENGTH / 30 + 30.0 / 4 + 30.0 / 2 + 300, within(0.01));
    assertThat(a.end).isCloseTo(a.plan.duration(Wind.CALM), within(0.01));
    assertThat(a.last().z()).isCloseTo(0, within(0.01));
  }

  @Test
  void shortHopNeverReachesCruiseSpeed() {
    Trail a = Sky.fly(ALONE, TAXI, "aircraft.drone.acceleration=0.05 m/s2").a();
    assertThat(a.end).isCloseTo(450 + 2 * Math.sqrt(LENGTH / 0.05), within(0.01));
  }

  @Test
  void cornerIsAnArcAndThenATangent() {
    Trail a =
        route(
            "[{'lat': 0, 'lon': -0.054}, {'lat': 0, 'lon': 0}, {'lat': 0.05, 'lon': 0}]",
            "aircraft.drone.turn_rate=3 deg/s");
    Leg corner = a.plan.route().legs().get(0);
    double radius = 30 / Math.toRadians(3);
    double fromCentre = a.last().y() - corner.y() - radius;
    double arc = Math.PI - Math.acos(radius / fromCentre);
    double tangent = Math.sqrt(fromCentre * fromCentre - radius * radius);
    assertThat(a.most(Kinematics::x) - corner.x()).isCloseTo(radius, within(0.5));
    assertThat(a.end).isCloseTo((HALF + radius * arc + tangent) / 30, within(0.05));
  }

  @Test
  void waypointsSetSpeedAltitudeAndHover() {
    Trail a =
        route(
            "[{'lat': 0, 'lon': -0.054}, {'lat': 0, 'lon': 0, 'speed': '20 m/s', 'altitude':"
                + " '700 m', 'hover': '90 s'}, {'lat': 0, 'lon': 0.054}]");
    assertThat(a.at(10).z()).isCloseTo(640, within(1e-6));
    assertThat(a.at(HALF / 20 + 45).x()).isCloseTo(0, within(0.01));
    assertThat(a.at(HALF / 20 + 100).z()).isCloseTo(680, within(0.01));
    assertThat(a.end).isCloseTo(HALF / 20 + 90 + HALF / 30, within(0.01));
  }

  @Test
  void loiteringStaysInItsAreaForItsTime() {
    Trail a =
        Sky.fly(
                ALONE,
                "areas={'town': {'circle': {'lat': 0, 'lon': 0, 'radius': '1 km'}}}",
                "traffic.a={'mission': 'loiter', 'area': 'town', 'flight_time': '20 min',"
                    + " 'aircraft': 'drone', 'count': 1, 'altitude': '100 m'}")
            .a();
    assertThat(a.end).isCloseTo(25 + 1200 + 50, within(0.01));
    assertThat(a.most(at -> Math.hypot(at.x(), at.y()))).isBetween(500.0, 1000.0);
  }

  @Test
  void failedEngineFallsFreelyWithNoDrag() {
    Trail a =
        Sky.failing("engine.failure", 50, 1e6, ALONE, "traffic.a.engine.failure.rate=0/h").a();
    double seconds = Math.sqrt(2 * 600 / 9.80665);
    assertThat(a.end).isCloseTo(50 + seconds, within(0.01));
    assertThat(a.last().x()).isCloseTo(-HALF + 30 * (50 + seconds), within(0.5));
  }

  @Test
  void fallFromAHoverFollowsTheLawOfQuadraticDrag() {
    Trail a =
        Sky.failing(
                "engine.failure",
                150.001,
                1e6,
                ALONE,
                TAXI,
                "aircraft.drone.acceleration=1 m/s2",
                "traffic.a.engine={'failure': {'rate': '0/h'}, 'terminal_speed': '25 m/s'}")
            .a();
    double depth = Math.exp(9.80665 * 600 / (25 * 25));
    double seconds = 25 / 9.80665 * Math.log(depth + Math.sqrt(depth * depth - 1));
    assertThat(a.end - 150).isCloseTo(seconds, within(0.02));
    assertThat(a.last().vz()).isCloseTo(-25, within(0.01));
  }
}
