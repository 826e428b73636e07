package org.airprox.scenario.internal.ground;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.airprox.geo.LatLon;
import org.airprox.geo.Point;
import org.airprox.input.InputException;
import org.airprox.model.kernel.Kinematics;
import org.airprox.scenario.internal.assembly.Assembly;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.estimate.Estimate;
import org.airprox.scenario.internal.estimate.Estimation;
import org.airprox.scenario.internal.estimate.Request;
import org.airprox.scenario.internal.estimate.Strategy;
import org.airprox.scenario.internal.examples.Examples;
import org.airprox.scenario.internal.settings.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GroundRiskTest {
  private static final double GRAVITY = 9.80665;

  /** One aircraft of 20 kg flies east at 20 m/s and 100 m, with no drag, over empty ground. */
  private static final String LANE =
      """
      {"format": 1, "duration": "1 h",
       "areas": {
         "west": {"point": {"lat": 47, "lon": 7.98}}, "east": {"point": {"lat": 47, "lon": 8.02}},
         "road": {"line": [{"lat": 46.99, "lon": 8.003}, {"lat": 47.01, "lon": 8.003}]},
         "disc": {"circle": {"lat": 47, "lon": 8, "radius": "500 m"}}},
       "aircraft": {"a": {"diameter": "2 m", "height": "1 m", "cruise_speed": "20 m/s",
         "airframe": {"mass": "20 kg", "frontal_area": "1 m2", "drag_coefficient": 0, "failure_rate": "1e-3 /h"}}},
       "traffic": {"lane": {"mission": "transit", "aircraft": "a", "from": "west", "to": "east",
         "departures": ["0 s"], "altitude": "100 m"}},
       "events": {"collision": {"collision": true}},
       "ground_risk": {"population": {"density": "0 /km2"}, "cell": "20 m", "margin": "200 m"}}
      """;

  private static Document lane(String... changes) {
    Document document = Document.of(LANE, Path.of(""), "lane");
    for (int i = 0; i < changes.length; i += 2) {
      document = document.with(changes[i], changes[i + 1].replace('\'', '"'));
    }
    return document;
  }

  private static Fatalities run(Document document, long frames) {
    Scenario scenario = Assembly.of(document);
    Request request = Request.of(1, 1).withParticles(frames);
    return new Fatalities(
        new Estimation(scenario, request).using(Strategy.plain(1)).run(), GroundModel.of(scenario));
  }

  private static double crashesPerFlight(Document document) {
    Fatalities fatalities = run(document, 2);
    return fatalities.byCrash().mean() * Estimate.mean(fatalities.estimate().hours(any -> true));
  }

  /** The fatalities of one fall of the lane's aircraft among targets at a density of one. */
  private static double harm(double radius, double height, double speed, double shelter) {
    double reach = 1 + radius;
    double area = Math.PI * reach * reach + 2 * reach * height * 20 / Math.sqrt(2 * GRAVITY * 100);
    double energy = 20 * ((20 * 20 + speed * speed) / 2 + GRAVITY * 100);
    return area / (1 + 100 * Math.pow(100 / energy, 1 / (4 * shelter)));
  }

  @Test
  void landUseReplacesDensityAndShelterAndFollowsTheHour() {
    String hours = IntStream.range(0, 24).boxed().toList().toString();
    Document document =
        lane(
            "ground_risk.start",
            "7 h",
            "ground_risk.land_use.park",
            "{'area': 'disc', 'density': '1000 /km2', 'shelter': 0.5, 'by_hour': " + hours + "}");
    double secondsOver = 1000 / 20.0;
    assertThat(crashesPerFlight(document))
        .isCloseTo(1e-3 * secondsOver / 3600 * 7e-3 * harm(0.3, 1.8, 0, 0.5), withinPercentage(2));
  }

  @Test
  void crossingARoadMeetsItsVehiclesPerMetre() {
    Document document =
        lane("ground_risk.roads.main", "{'area': 'road', 'flow': '3600 /h', 'speed': '25 m/s'}");
    assertThat(crashesPerFlight(document))
        .isCloseTo(1e-3 / 3600 / 20 / 25 * 1.5 * harm(1.6, 1.5, 25, 0.5), withinPercentage(1));
  }

  @Test
  void anAerodromeSpreadsItsAircraftOverItsZone() {
    Document document =
        lane("ground_risk.aerodromes.field", "{'area': 'disc', 'aircraft': 3, 'occupants': 2}");
    assertThat(crashesPerFlight(document))
        .isCloseTo(
            1e-3 * 50 / 3600 * 3 / (Math.PI * 500 * 500) * 2 * harm(5.5, 3, 35, 0.25),
            withinPercentage(2));
  }

  @Test
  void anEnginesRateAddsAndThoseOnBoardDie() {
    Fatalities fatalities =
        run(
            lane(
                "aircraft.a.airframe.occupants",
                "2",
                "traffic.lane.engine.failure.rate",
                "5e-4 /h"),
            2);
    assertThat(fatalities.total(Victims.ON_BOARD).mean())
        .isCloseTo(2 * 1.5e-3, withinPercentage(1e-6));
  }

  @Test
  void windCarriesAFallDownwind() {
    Document document =
        lane(
            "ground_risk.land_use.park",
            "{'area': 'disc', 'density': '1000 /km2'}",
            "aircraft.a.airframe.mass",
            "2 kg",
            "aircraft.a.airframe.drag_coefficient",
            "1",
            "region.wind",
            "{'from': '270 deg', 'speed': '15 m/s'}");
    Hazard hazard = GroundModel.of(Assembly.of(document)).hazard("lane");
    // At a terminal speed of 5.7 m/s, a fall from 200 m lasts 35.7 s and drifts 535 m.
    assertThat(hazard.fall(new Kinematics(-1000, 0, 200, 15, 0, 0), 0)).isPositive();
    assertThat(hazard.fall(new Kinematics(-1070, 0, 200, 15, 0, 0), 0)).isZero();
    assertThat(hazard.fall(new Kinematics(0, 0, 200, 15, 0, 0), 0)).isZero();
  }

  @Test
  void theTableFollowsTheIntegration() {
    RandomGenerator random = new SplittableRandom(1);
    for (double drag : new double[] {0, 0.005, 0.03}) {
      Descent descent = new Descent(drag);
      DescentTable table = new DescentTable(descent);
      for (int i = 0; i < 300; i++) {
        double height = 2000 * Math.pow(random.nextDouble(), 3);
        double speed = random.nextDouble(90);
        double climb = random.nextDouble(-12, 12);
        Descent.Stage exact = descent.to(height, Descent.Stage.start(speed, climb));
        Descent.Stage read = table.impact(height, speed, climb);
        assertThat(read.distance())
            .isCloseTo(exact.distance(), within(0.5 + 0.01 * exact.distance()));
        assertThat(Math.hypot(read.forward(), read.down()))
            .isCloseTo(Math.hypot(exact.forward(), exact.down()), withinPercentage(1.5));
      }
    }
  }

  @Test
  void aCollisionBringsBothAircraftDown() {
    Document document =
        lane(
            "ground_risk.population",
            "{'density': '1000 /km2'}",
            "traffic.back",
            "{'mission': 'transit', 'aircraft': 'a', 'from': 'east', 'to': 'west', 'departures': ['0 s'], 'altitude': '100 m'}");
    Fatalities fatalities = run(document, 2);
    double hours = Estimate.mean(fatalities.estimate().hours(any -> true));
    assertThat(fatalities.byCollision().mean() * hours)
        .isCloseTo(2e-3 * harm(0.3, 1.8, 0, 0.25), withinPercentage(0.1));
  }

  @Test
  void unseenCollisionsGetABoundAndAWarning() {
    Fatalities fatalities = run(lane("ground_risk.population", "{'density': '1000 /km2'}"), 20);
    assertThat(fatalities.byCollision().mean()).isZero();
    assertThat(fatalities.byCollision().high()).isPositive().isFinite();
    assertThat(fatalities.total().high()).isGreaterThan(fatalities.byCollision().high());
    assertThat(fatalities.warnings())
        .anyMatch(warning -> warning.contains("no collision was seen"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      aircraft.a.airframe | null | needs an "airframe"
      aircraft.a.preset | ehang | choose from amazon_delivery
      events.collision | {'horizontal': '50 m'} | "collision": true
      ground_risk.population.by_hour | [1, 2] | 24 factors
      ground_risk.barrier.collision | {'strategic': 1, 'tactical': 1} | is a collision already
      ground_risk.barrier.near | {'strategic': 1, 'tactical': 1} | there is no event
      ground_risk.land_use.x | {'area': 'road'} | circle or a polygon
      ground_risk.cell | 0.1 m | make them larger
      """)
  void mistakesAreNamed(String path, String value, String message) {
    assertThatThrownBy(() -> Assembly.of(lane(path, value)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void theExampleRunsOnTheCensusGrid() {
    Path folder =
        Path.of(System.getProperty("airprox.root", ".."), "..", "shared", "gis", "population")
            .toAbsolutePath();
    assumeTrue(
        Files.isDirectory(folder) || "true".equals(System.getenv("CI")),
        "the census files are missing: " + folder);
    Document census =
        Examples.document("cranfield")
            .with("ground_risk.land_use", "null")
            .with("ground_risk.population.density", "null")
            .with(
                "ground_risk.population.file",
                folder.resolve("bedford-cranfield-2011-27700.tif").toString());
    Fatalities fatalities = run(census, 20);
    assertThat(fatalities.total(Victims.PEOPLE).low()).isPositive();
    // The census grid stops short of the western edge of the airspace.
    assertThat(fatalities.warnings()).anyMatch(warning -> warning.contains("nobody or no data"));

    // GDAL reads 551 residents in the square kilometre that holds the aerodrome.
    Document bare =
        census
            .with("ground_risk.roads", "null")
            .with("ground_risk.aerodromes", "null")
            .with("region", "null")
            .with("ground_risk.cell", "50 m");
    assertThat(dropOnAerodrome(bare))
        .isCloseTo(
            dropOnAerodrome(bare.with("ground_risk.population", "{\"density\": \"551 /km2\"}")),
            withinPercentage(0.2));
  }

  private static double dropOnAerodrome(Document document) {
    Scenario scenario = Assembly.of(document);
    Point at = scenario.places().frame().toLocal(new LatLon(52.0722, -0.61667));
    return GroundModel.of(scenario)
        .hazard("delivery")
        .fall(new Kinematics(at.x(), at.y(), 100, 0, 0, 0), 0);
  }

  /** With no hit in n frames, the exact 95% interval of a proportion ends here. */
  private static double noHitIn(int frames) {
    return 1 - Math.pow(0.025, 1.0 / frames);
  }

  @Test
  void theBoundTakesBothAircraftOfAnUnseenCollisionAsTheMostHarmful() {
    Fatalities fatalities =
        run(withTaxi(lane("ground_risk.population", "{'density': '1000 /km2'}")), 20);
    double hours = Estimate.mean(fatalities.estimate().hours(any -> true));
    assertThat(fatalities.collisions().high())
        .isCloseTo(2 * noHitIn(20) / hours, withinPercentage(0.01));
    assertThat(fatalities.byCollision().high())
        .isCloseTo(2 * noHitIn(20) / hours * taxiFall(), withinPercentage(0.01));
  }

  @Test
  void hitsBetweenDronesLeaveABoundForATrafficThatWasInNone() {
    Document drones =
        lane(
            "ground_risk.population",
            "{'density': '1000 /km2'}",
            "traffic.back",
            "{'mission': 'transit', 'aircraft': 'a', 'from': 'east', 'to': 'west', 'departures': ['0 s'], 'altitude': '100 m'}");
    Fatalities fatalities = run(withTaxi(drones), 20);
    double hours = Estimate.mean(fatalities.estimate().hours(any -> true));
    double seen = 2e-3 * harm(0.3, 1.8, 0, 0.25) / hours;
    assertThat(fatalities.byCollision().mean()).isCloseTo(seen, withinPercentage(0.1));
    // Every frame has one collision, and the upper limit allows for more than that.
    assertThat(fatalities.byCollision().high())
        .isCloseTo(seen + 2 * (1 + noHitIn(20)) / hours * taxiFall(), withinPercentage(0.1));
    assertThat(fatalities.warnings())
        .singleElement()
        .asString()
        .contains("no collision of taxi was seen");
  }

  /** Adds an aircraft like the lane's, with four on board, that flies it half an hour later. */
  private static Document withTaxi(Document document) {
    return document
        .with("aircraft.cab", document.tree().at("/aircraft/a").toString())
        .with("aircraft.cab.airframe.occupants", "4")
        .with("traffic.taxi", document.tree().at("/traffic/lane").toString())
        .with("traffic.taxi.aircraft", "cab")
        .with("traffic.taxi.departures", "[\"30 min\"]");
  }

  private static double taxiFall() {
    return 4 + 1e-3 * harm(0.3, 1.8, 0, 0.25);
  }
}
