package org.airprox.geo;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.airprox.geo.internal.Geodesy;
import org.airprox.geo.internal.Geometries;
import org.airprox.geo.internal.shape.Shape;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Geometry;

class AreaTest {
  private static final int DRAWS = 40_000;
  private final RandomGenerator random = new SplittableRandom(1);

  @ParameterizedTest
  @CsvSource({"47,8,47.2,8.3", "-17,179.9,-17.1,-179.9", "89.9,0,89.9,180", "-89.95,10,-89.9,-100"})
  void theFrameKeepsDistancesAnywhere(double lat1, double lon1, double lat2, double lon2) {
    LatLon a = new LatLon(lat1, lon1);
    LatLon b = new LatLon(lat2, lon2);
    LocalFrame frame = LocalFrame.around(List.of(a, b));
    double distance = Geodesy.distance(a, b);
    assertThat(frame.toLocal(a).distance(frame.toLocal(b))).isCloseTo(distance, within(0.01));
    assertThat(Geodesy.distance(frame.origin(), a)).isCloseTo(distance / 2, within(1.0));
    assertThat(Geodesy.distance(frame.toLatLon(frame.toLocal(b)), b)).isLessThan(1e-6);
  }

  @Test
  void theScaleErrorIsThatOfAStepAcrossTheRadius() {
    Point a = new Point(300_000, 0);
    double real =
        Geodesy.distance(
            Samples.ZURICH.toLatLon(a), Samples.ZURICH.toLatLon(new Point(300_000, 100)));
    assertThat(Samples.ZURICH.scaleError(a)).isCloseTo(100 / real - 1, withinPercentage(1));
  }

  @Test
  void aJaggedPolygonWithAHoleIsSampledUniformly() {
    Geometry holed =
        Shape.of(Samples.star(random, 0, 0, 1000, 1500))
            .geometry()
            .difference(Shape.of(Samples.box(-100, -50, 150, 100)).geometry());
    Area area = Shape.of(holed);
    Area window = Samples.box(0, 0, 400, 900);
    assertShare(
        area,
        window::contains,
        holed.intersection(Shape.of(window).geometry()).getArea() / holed.getArea());
  }

  @Test
  void discsAreSampledByAreaAndLinesByLength() {
    assertShare(Area.circle(new Point(5, 5), 10), p -> p.distance(new Point(5, 5)) < 5, 0.25);
    assertShare(
        Area.line(List.of(new Point(0, 0), new Point(10, 0), new Point(10, 30))),
        p -> p.y() == 0,
        0.25);
    assertThat(Area.point(new Point(1, 2)).sample(random)).isEqualTo(new Point(1, 2));
  }

  private void assertShare(Area area, Predicate<Point> test, double share) {
    List<Point> points = Stream.generate(() -> area.sample(random)).limit(DRAWS).toList();
    assertThat(points.stream().allMatch(area::contains)).isTrue();
    assertThat((double) points.stream().filter(test).count() / DRAWS)
        .isCloseTo(share, within(4 * Math.sqrt(share * (1 - share) / DRAWS)));
  }

  @Test
  void theLengthInsideAgreesWithAnOverlay() {
    Shape shape = Shape.of(Samples.star(random, 0, 0, 1000, 60));
    Area ends = Samples.box(-1200, -1200, 1200, 1200);
    for (int i = 0; i < 300; i++) {
      // Every third segment starts on a corner.
      Point a =
          i % 3 == 0
              ? Geometries.toPoint(shape.geometry().getCoordinates()[i % 60])
              : ends.sample(random);
      Point b = ends.sample(random);
      double[] parts = shape.inside(a, b);
      double share =
          IntStream.range(0, parts.length)
              .mapToDouble(k -> k % 2 == 0 ? -parts[k] : parts[k])
              .sum();
      assertThat(share * a.distance(b))
          .isCloseTo(
              shape
                  .geometry()
                  .intersection(Shape.of(Area.line(List.of(a, b))).geometry())
                  .getLength(),
              within(1e-6));
    }
    assertThat(Shape.of(Area.circle(new Point(0, 0), 5)).inside(new Point(-8, 3), new Point(8, 3)))
        .containsExactly(0.25, 0.75);
    assertThat(Shape.of(Samples.box(0, 0, 2, 2)).inside(new Point(-1, -1), new Point(3, 3)))
        .containsExactly(0.25, 0.75);
  }
}
