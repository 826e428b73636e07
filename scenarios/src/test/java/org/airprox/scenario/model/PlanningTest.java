package org.airprox.scenario.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.airprox.model.internal.engine.Keys;
import org.airprox.model.internal.flight.FlightPlan;
import org.airprox.model.internal.traffic.Traffic;
import org.airprox.scenario.internal.assembly.Scenario;
import org.junit.jupiter.api.Test;

/** What is drawn for each flight. */
class PlanningTest {
  private static final int FLIGHTS = 8000;

  private static List<FlightPlan> plans(String layer, String... changes) {
    String[] layered = {
      Sky.ALONE,
      "traffic.a.altitude=null",
      "traffic.a.layer=band",
      "traffic.a.both_ways=true",
      "layers.band={'from': '400 m', 'to': '600 m', " + layer + "}"
    };
    Traffic traffic = Sky.scenario(Sky.and(layered, changes)).traffics().get(0);
    RandomGenerator random = Keys.stream(1);
    return IntStream.range(0, FLIGHTS)
        .mapToObj(i -> (FlightPlan) traffic.draw(i, random).facts())
        .toList();
  }

  private static void assertShare(List<FlightPlan> plans, Predicate<FlightPlan> which, double p) {
    assertThat(plans.stream().filter(which).count() / (double) FLIGHTS)
        .isCloseTo(p, within(4 * Math.sqrt(p * (1 - p) / FLIGHTS)));
  }

  private static double level(FlightPlan plan) {
    return Math.rint(plan.route().z() * 1e6) / 1e6;
  }

  @Test
  void randomLevelsFillTheLayerEvenly() {
    List<FlightPlan> plans = plans("'levels': 'random'");
    assertShare(plans, plan -> level(plan) >= 400 && level(plan) <= 600, 1);
    assertShare(plans, plan -> level(plan) < 450, 0.25);
    assertShare(plans, plan -> plan.route().x() < 0, 0.5);
  }

  @Test
  void discreteLevelsLieInTheMiddleOfEqualSlices() {
    List<FlightPlan> plans = plans("'levels': 'discrete', 'count': 4");
    for (double level : new double[] {425, 475, 525, 575}) {
      assertShare(plans, plan -> level(plan) == level, 0.25);
    }
  }

  @Test
  void headingLayersPartOppositeFlights() {
    assertShare(
        plans("'levels': 'middle', 'headings': 2"),
        plan -> level(plan) == (plan.route().x() < 0 ? 450 : 550),
        1);
  }

  @Test
  void wrongLayerIsOneUpOrDown() {
    List<FlightPlan> plans = plans("'levels': 'middle'", "traffic.a.wrong_layer.per_flight=0.2");
    assertShare(plans, plan -> level(plan) == 300 && plan.wrongLayer(), 0.1);
    assertShare(plans, plan -> level(plan) == 700 && plan.wrongLayer(), 0.1);
    assertShare(plans, plan -> level(plan) == 500 && !plan.wrongLayer(), 0.8);
  }

  @Test
  void wrongLayerPutsAFlightAmongOppositeTraffic() {
    Scenario scenario =
        Sky.scenario(
            "layers.band={'from': '0 m', 'to': '800 m', 'levels': 'middle', 'headings': 2}",
            "traffic.a.altitude=null",
            "traffic.a.layer=band",
            "traffic.a.wrong_layer.per_flight=0.5");
    int events = 0;
    for (int seed = 0; seed < 30; seed++) {
      Sky sky = Sky.fly(scenario, seed);
      assertThat(sky.times("planning.wrong_layer", true)).hasSize(sky.events);
      events += sky.events;
    }
    assertThat(events).isBetween(4, 26);
  }

  @Test
  void performanceIsDrawnForEachFlight() {
    List<FlightPlan> plans =
        plans(
            "'levels': 'middle'",
            "aircraft.drone.cruise_speed={'uniform': ['20 m/s', '40 m/s']}",
            "aircraft.drone.climb_rate={'uniform': ['1 m/s', '3 m/s']}",
            "aircraft.drone.descent_rate={'uniform': ['1 m/s', '5 m/s']}",
            "aircraft.drone.acceleration={'uniform': ['1 m/s2', '2 m/s2']}",
            "aircraft.drone.turn_rate={'uniform': ['2 deg/s', '6 deg/s']}");
    assertShare(plans, plan -> plan.performance().cruiseSpeed() < 22, 0.1);
    assertShare(plans, plan -> plan.performance().climbRate() < 2, 0.5);
    assertShare(plans, plan -> plan.performance().descentRate() < 2, 0.25);
    assertShare(plans, plan -> plan.performance().acceleration() < 1.2, 0.2);
    assertShare(plans, plan -> plan.performance().deceleration() < 1.2, 0.2);
    assertShare(plans, plan -> plan.performance().turnRate() < Math.toRadians(5), 0.75);
  }
}
