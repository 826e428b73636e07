package org.airprox.scenario.internal.airspace;

import static org.airprox.scenario.internal.airspace.Scenes.shared;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.airprox.geo.Point;
import org.airprox.input.InputException;
import org.airprox.ips.internal.interval.Interval;
import org.airprox.model.flight.Leg;
import org.airprox.model.flight.Route;
import org.airprox.model.internal.flight.FlightPlan;
import org.airprox.scenario.internal.assembly.Assembly;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.estimate.Estimate;
import org.airprox.scenario.internal.settings.Document;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AirspaceTest {
  private final Document open = Scenes.eastbound(Path.of("."));
  private final Document zoned =
      open.with("airspace.zones.prison", "{\"area\": \"disc\"}")
          .with("events.entry", "{\"infringement\": {}}");

  private static Route route(Scenario scenario, int number) {
    return ((FlightPlan)
            scenario.traffics().get(0).draw(number, new SplittableRandom(number)).facts())
        .route();
  }

  private static double entries(Document document) {
    return Scenes.frames(document, 20).event("entry").pairsPerFrame().mean();
  }

  private static double seconds(Document document) {
    return Assembly.of(document).longestFlight();
  }

  @Test
  void goesRoundADiscByItsTangentsAndArc() {
    double half = (seconds(open) - 40) * 20 / 2;
    double round = 2 * Math.sqrt(half * half - 1e6) + 2000 * Math.asin(1000 / half);
    assertThat((seconds(zoned) - 40) * 20).isCloseTo(round, within(1.0));
    assertThat(entries(zoned)).isZero();
    assertThat(Assembly.of(zoned).map())
        .extracting(Scenario.MapFeature::kind)
        .contains("zone", "route");
  }

  @Test
  void countsAnEntryOnlyWithinTheVerticalLimits() {
    Document ignored = zoned.with("airspace.zones.prison.avoided_by", "[]");
    assertThat(entries(ignored)).isEqualTo(1);
    assertThat(entries(ignored.with("airspace.zones.prison.ceiling", "90 m"))).isZero();
    Document high =
        ignored
            .with("airspace.zones.prison.floor", "520 m")
            .with("airspace.zones.prison.above", "sea_level");
    assertThatThrownBy(() -> Assembly.of(high)).hasMessageContaining("ground elevation");
    assertThat(entries(high.with("airspace.ground_elevation", "410 m"))).isZero();
    assertThat(entries(high.with("airspace.ground_elevation", "430 m"))).isEqualTo(1);
  }

  @Test
  void verticalErrorEntersAsOftenAsItsNormalTail() {
    Document under =
        zoned
            .with("airspace.zones.prison.floor", "110 m")
            .with("areas.disc.circle.radius", "20 m")
            .with(
                "traffic.drones.path_error",
                "{\"vertical\": \"10 m\", \"correlation_time\": \"1000 h\"}");
    // One standard deviation; the tolerance is four standard errors of 2000 flights.
    assertThat(Scenes.frames(under, 2000).event("entry").pairsPerFrame().mean())
        .isCloseTo(0.1587, within(0.033));
  }

  @Test
  void passesBelowAFloor() {
    Document below =
        zoned
            .with("airspace.zones.prison.floor", "50 m")
            .with("airspace.zones.prison.pass_below", "1 m");
    assertThat(entries(below)).isZero();
    assertThat(seconds(below)).isCloseTo(seconds(open), within(1e-6));
  }

  @Test
  void drawsEndsOutsideAndNamesAnEndInside() {
    Scenario partly =
        Assembly.of(
            zoned.with(
                "areas.west",
                "{\"circle\": {\"lat\": 47.0, \"lon\": 7.99, \"radius\": \"1 km\"}}"));
    for (int i = 1; i < 100; i++) {
      Route route = route(partly, i);
      assertThat(partly.places().area("disc", "").contains(new Point(route.x(), route.y())))
          .isFalse();
    }
    assertThatThrownBy(() -> Assembly.of(zoned.with("areas.west.point.lon", "8.001")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("inside the zone prison");
  }

  @Test
  void saysWhenThereIsNoRoute() {
    Document ring =
        zoned
            .with("airspace.zones.prison.width", "100 m")
            .with(
                "areas.disc",
                """
        {"line": [{"lat": 46.99, "lon": 8.04}, {"lat": 47.01, "lon": 8.04}, {"lat": 47, "lon": 8.07}, {"lat": 46.99, "lon": 8.04}]}""");
    assertThatThrownBy(() -> Assembly.of(ring)).hasMessageContaining("there is no route");
  }

  @Test
  void seaLevelNeedsAGroundAndACruiseAboveIt() {
    Document sea = open.with("traffic.drones.heights.above", "sea_level");
    assertThatThrownBy(() -> Assembly.of(sea)).hasMessageContaining("ground_elevation");
    assertThatThrownBy(() -> Assembly.of(sea.with("airspace.ground_elevation", "400 m")))
        .hasMessageContaining("below the ground");
    assertThat(
            route(Assembly.of(sea.with("airspace.ground_elevation", "30 m")), 1).legs().get(0).z())
        .isEqualTo(70);
  }

  @Test
  void followsRealTerrain() {
    Document alps =
        open.with("airspace.terrain.file", shared("terrain/vinschgau-32632.tif"))
            .with("areas.disc", "null")
            .with("areas.west.point", "{\"lat\": 46.62, \"lon\": 10.62}")
            .with("areas.east.point", "{\"lat\": 46.63, \"lon\": 10.77}");
    Route route = route(Assembly.of(alps), 1);
    assertThat(route.z()).isBetween(700.0, 1300.0);
    assertThat(route.legs().get(0).z() - route.z()).isCloseTo(100, within(1e-9));
    assertThat(route.legs()).hasSizeGreaterThan(55);
    assertThatThrownBy(
            () ->
                Assembly.of(
                    alps.with("traffic.drones.heights.above", "sea_level")
                        .with("traffic.drones.altitude", "800 m")))
        .hasMessageContaining("below the ground");
  }

  @Test
  void drawsEndsWherePeopleLive(@TempDir Path folder) throws IOException {
    String cell =
        "{\"type\": \"Feature\", \"properties\": {\"people\": %d}, \"geometry\": {\"type\": \"Polygon\", \"coordinates\": [[[7.9,%s],[8.1,%2$s],[8.1,47],[7.9,47],[7.9,%2$s]]]}}";
    Files.writeString(
        folder.resolve("census.geojson"),
        "{\"type\": \"FeatureCollection\", \"features\": ["
            + String.format(Locale.ROOT, cell, 900, "47.1")
            + ","
            + String.format(Locale.ROOT, cell, 100, "46.9")
            + "]}");
    Scenario scenario =
        Assembly.of(
            Scenes.eastbound(folder)
                .with("traffic.drones.from", "disc")
                .with(
                    "areas.disc.population",
                    "{\"file\": \"census.geojson\", \"attribute\": \"people\"}"));
    double middle = scenario.places().area("disc", "").centre().y();
    assertThat(
            IntStream.range(0, 2000).filter(i -> route(scenario, i).y() > middle).count() / 2000.0)
        .isCloseTo(0.9, within(0.027));
    assertThat(scenario.notes().files()).contains(folder.resolve("census.geojson"));
  }

  private Document fromFile(String mission, String file) {
    return open.with("areas", "{}")
        .with(
            "traffic.drones",
            "{\"aircraft\": \"drone\", \"mission\": \""
                + mission
                + "\", \""
                + mission
                + "\": {\"file\": "
                + file
                + "}}");
  }

  @Test
  void fliesEachRecordedTrackOnceAtItsOwnTime(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("tracks.csv");
    Files.writeString(
        file,
        """
        time,icao24,lat,lon,baroaltitude
        1000,a,47.0,7.99,500
        1200,a,47.0,8.01,500
        1050,b,46.995,8.0,510
        1150,b,47.005,8.0,510
        """);
    Estimate estimate =
        Scenes.frames(
            fromFile("recorded", "\"" + file.toString().replace('\\', '/') + "\"")
                .with("events.near", "{\"sphere\": \"11 m\"}"),
            20);
    assertThat(Estimate.mean(estimate.hours(any -> true)) * 3600).isCloseTo(300, within(1e-6));
    assertThat(estimate.event("near").pairsPerFrame().mean()).isEqualTo(1);
  }

  @Test
  void fliesRealPlansAndTracks() {
    Document rega =
        fromFile("recorded", shared("traffic/rega1-zurich-2019-05-24.csv"))
            .with("traffic.drones.mean_interval", "1 h");
    assertThat(seconds(rega)).isCloseTo(338, within(1e-6));
    for (String plan : List.of("traffic/qgc-waypoints.plan", "traffic/qgc-survey.plan")) {
      Document document = fromFile("plan", shared(plan)).with("traffic.drones.count", "1");
      assertThat(route(Assembly.of(document), 1).legs())
          .extracting(Leg::kind)
          .contains(Leg.Kind.CRUISE);
      assertThat(Estimate.mean(Scenes.frames(document, 20).hours(any -> true)) * 3600)
          .isCloseTo(seconds(document), withinPercentage(1));
    }
  }

  @Test
  void warnsOfZonesWithSwappedCoordinates(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("z.geojson"),
        "{\"type\": \"Polygon\", \"coordinates\": [[[47,8],[47.01,8],[47,8.01],[47,8]]]}");
    assertThat(
            Assembly.of(Scenes.eastbound(folder).with("airspace.zones.z.file", "z.geojson"))
                .notes()
                .warnings())
        .anyMatch(warning -> warning.contains("seem to be swapped"));
  }

  @Test
  void parisIsTheSameFromEveryFormat() {
    List<Estimate> runs = new ArrayList<>();
    for (String file : List.of("orsay.geojson", "orsay-2154.shp", "orsay-3857.gpkg", "orsay.kml")) {
      runs.add(
          Scenes.frames(
              open.with("duration", "12 h")
                  .with("areas.disc", "null")
                  .with("areas.west", "{\"file\": " + shared("france/" + file) + "}")
                  .with(
                      "areas.east",
                      "{\"file\": " + shared("france/bretigny-sur-orge.geojson") + "}")
                  .with("traffic.drones.departures", "null")
                  .with("traffic.drones.mean_interval", "10 min")
                  .with("traffic.drones.both_ways", "true")
                  .with("events.near", "{\"horizontal\": \"50 m\"}"),
              400));
    }
    // The runs share their traffic, so they must agree far better than their sampling error.
    Interval first = runs.get(0).event("near").pairsPerFrame();
    assertThat(first.mean()).isPositive();
    for (Estimate run : runs) {
      assertThat(run.scenario().places().area("west", "").size())
          .isCloseTo(7.492447e6, withinPercentage(0.01));
      assertThat(run.event("near").pairsPerFrame().mean())
          .isCloseTo(first.mean(), withinPercentage(0.5));
    }
  }
}
