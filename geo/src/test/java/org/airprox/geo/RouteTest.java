package org.airprox.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import java.util.stream.Stream;
import org.airprox.geo.internal.Geometries;
import org.airprox.geo.internal.height.Ground;
import org.airprox.geo.internal.height.Height;
import org.airprox.geo.internal.height.HeightBand;
import org.airprox.geo.internal.height.Reference;
import org.airprox.geo.internal.shape.Shape;
import org.airprox.geo.internal.zone.RoutePlanner;
import org.airprox.geo.internal.zone.Zone;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;

class RouteTest {
  private static RoutePlanner planner(double buffer, List<Area> areas) {
    return new RoutePlanner(
        areas.stream().map(area -> new Zone("Z", area, HeightBand.ALL)).toList(),
        buffer,
        Samples.ZURICH,
        "traffic");
  }

  private static Geometry line(List<Point> points) {
    return Shape.of(Area.line(points)).geometry();
  }

  @Test
  void knownCasesAreShortest() {
    Point west = new Point(-1000, 0);
    Point east = new Point(1000, 0);
    assertThat(planner(10, List.of()).route(west, east)).containsExactly(west, east);
    assertThat(
            line(planner(0, List.of(Samples.box(-600, -300, 600, 900))).route(west, east))
                .getLength())
        .isCloseTo(2200, within(0.01));
    // Two tangents and the arc between them.
    double round = 2 * Math.sqrt(1000 * 1000 - 500 * 500) + 500 * Math.PI / 3;
    assertThat(
            line(planner(0, List.of(Area.circle(new Point(0, 0), 500))).route(west, east))
                .getLength())
        .isBetween(round, round + 0.2);
    assertThat(
            line(planner(100, List.of(Area.circle(new Point(0, 0), 400))).route(west, east))
                .getLength())
        .isBetween(round, round + 4.6 * Math.PI / 3 + 0.2);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.5, 40, 150})
  void aRouteNeverEntersAZoneOrItsBuffer(double buffer) {
    RandomGenerator random = new SplittableRandom(3);
    int detours = 0;
    for (int world = 0; world < 15; world++) {
      List<Area> zones = zones(random, 8, 4 + 3 * world);
      RoutePlanner planner = planner(buffer, zones);
      for (int i = 0; i < 20; i++) {
        List<Point> route = planner.route(outside(random), outside(random));
        detours += route.size() > 2 ? 1 : 0;
        assertThat(zones)
            .allSatisfy(
                zone ->
                    assertThat(Shape.of(zone).geometry().distance(line(route)))
                        .isGreaterThan(buffer));
      }
    }
    assertThat(detours).isGreaterThan(50);
  }

  private static List<Area> zones(RandomGenerator random, int count, int corners) {
    return Stream.generate(
            () ->
                Samples.star(
                    random,
                    random.nextDouble(-1500, 1500),
                    random.nextDouble(-1500, 1500),
                    800,
                    corners))
        .limit(count)
        .toList();
  }

  private static Point outside(RandomGenerator random) {
    double angle = random.nextDouble(2 * Math.PI);
    return new Point(3200 * Math.cos(angle), 3200 * Math.sin(angle));
  }

  @Test
  void routesAreAsShortAsASearchOfAllCorners() {
    RandomGenerator random = new SplittableRandom(4);
    for (int world = 0; world < 12; world++) {
      List<Area> zones = zones(random, 6, 7);
      Geometry union =
          Geometries.union(zones.stream().map(zone -> Shape.of(zone).geometry()).toList());
      org.locationtech.jts.geom.prep.PreparedGeometry interior =
          org.locationtech.jts.geom.prep.PreparedGeometryFactory.prepare(union.buffer(-1e-5));
      Point from = outside(random);
      Point to = new Point(-from.x(), -from.y());
      List<Point> nodes =
          Stream.concat(
                  Stream.of(from, to),
                  Arrays.stream(union.getCoordinates()).map(Geometries::toPoint))
              .distinct()
              .toList();
      int n = nodes.size();
      double[][] best = new double[n][n];
      for (int i = 0; i < n * n; i++) {
        Point a = nodes.get(i / n);
        Point b = nodes.get(i % n);
        best[i / n][i % n] =
            a.equals(b) || !interior.intersects(line(List.of(a, b)))
                ? a.distance(b)
                : Double.POSITIVE_INFINITY;
      }
      for (int via = 0; via < n; via++) {
        for (int i = 0; i < n * n; i++) {
          best[i / n][i % n] = Math.min(best[i / n][i % n], best[i / n][via] + best[via][i % n]);
        }
      }
      assertThat(line(planner(0, zones).route(from, to)).getLength())
          .isCloseTo(best[0][1], within(0.02));
    }
  }

  @Test
  void threadsAndOrderChangeNoRoute() {
    RandomGenerator random = new SplittableRandom(5);
    List<Area> zones = zones(random, 8, 12);
    List<Point> ends = Stream.generate(() -> outside(random)).limit(200).toList();
    RoutePlanner shared = planner(30, zones);
    RoutePlanner alone = planner(30, zones);
    assertThat(ends.parallelStream().map(p -> shared.route(p, ends.get(0))).toList())
        .isEqualTo(ends.stream().map(p -> alone.route(p, ends.get(0))).toList());
  }

  @Test
  void impossibleRoutesSayWhy() {
    RoutePlanner planner =
        planner(
            10,
            List.of(
                Samples.box(-500, -500, 500, -400),
                Samples.box(-500, 400, 500, 500),
                Samples.box(-500, -500, -400, 500),
                Samples.box(400, -500, 500, 500)));
    Point free = new Point(900, 0);
    assertThatThrownBy(() -> planner.route(new Point(450, 0), free))
        .hasMessageContaining("origin")
        .hasMessageContaining("inside the zone Z");
    assertThatThrownBy(() -> planner.route(free, new Point(505, 0)))
        .hasMessageContaining("destination")
        .hasMessageContaining("10 m buffer");
    assertThatThrownBy(() -> planner.route(free, new Point(0, 0))).hasMessageContaining("no route");
  }

  @Test
  void heightsMeetOverGroundAndAreRefusedWithout() {
    Zone zone =
        new Zone(
            "Z",
            Samples.box(0, -10, 1000, 10),
            new HeightBand(Height.aboveGround(50), Height.aboveGround(120)));
    Ground slope = point -> 400 + 0.1 * point.x();
    Point from = new Point(-1000, 0);
    Point to = new Point(1000, 0);
    // Level at 530 m is 120 m above ground at x = 100, and 50 m at x = 800.
    assertThat(zone.inside(from, 530, to, 530, Reference.SEA_LEVEL, slope))
        .containsExactly(new double[] {0.55, 0.9}, within(1e-9));
    assertThat(zone.inside(from, 0, to, 200, Reference.GROUND, null))
        .containsExactly(new double[] {0.5, 0.6}, within(1e-9));
    assertThat(zone.reaches(530, 530, Reference.SEA_LEVEL, slope)).isTrue();
    assertThat(zone.reaches(621, 700, Reference.SEA_LEVEL, slope)).isFalse();
    assertThat(zone.contains(new Point(500, 0), Height.aboveSeaLevel(530), slope)).isTrue();
    assertThatThrownBy(() -> zone.reaches(530, 530, Reference.SEA_LEVEL, null))
        .hasMessageContaining("terrain or one ground elevation");
  }
}
