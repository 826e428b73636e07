package org.airprox.geo.internal.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.random.RandomGenerator;
import java.util.stream.IntStream;
import org.airprox.geo.Point;
import org.airprox.geo.internal.Geometries;
import org.locationtech.jts.algorithm.Distance;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;

/** Lines, sampled by length, or points, each as likely as another. */
final class Strokes implements Shape {
  /** How near a point must be to lie on a line, in metres. */
  private static final double WIDTH = 1e-6;

  private final Geometry geometry;
  private final List<Coordinate> starts = new ArrayList<>();
  private final List<Coordinate> ends = new ArrayList<>();
  private final Lottery lottery;

  Strokes(Geometry geometry) {
    this.geometry = geometry;
    int step = geometry.getDimension();
    for (Geometry part : Geometries.parts(geometry)) {
      Coordinate[] points = part.getCoordinates();
      for (int i = step; i < points.length; i++) {
        starts.add(points[i - step]);
        ends.add(points[i]);
      }
    }
    double[] weights = new double[starts.size()];
    Arrays.setAll(weights, i -> step == 0 ? 1 : starts.get(i).distance(ends.get(i)));
    lottery = new Lottery(weights);
  }

  @Override
  public Point sample(RandomGenerator random) {
    int i = lottery.draw(random);
    Coordinate a = starts.get(i);
    Coordinate b = ends.get(i);
    double share = a.equals2D(b) ? 0 : random.nextDouble();
    return new Point(a.x + share * (b.x - a.x), a.y + share * (b.y - a.y));
  }

  @Override
  public boolean contains(Point point) {
    Coordinate c = Geometries.coordinate(point);
    return IntStream.range(0, starts.size())
        .anyMatch(i -> Distance.pointToSegment(c, starts.get(i), ends.get(i)) <= WIDTH);
  }

  @Override
  public double size() {
    return 0;
  }

  @Override
  public Point centre() {
    return Geometries.toPoint(geometry.getCentroid().getCoordinate());
  }

  @Override
  public Geometry geometry() {
    return geometry;
  }

  @Override
  public double[] inside(Point from, Point to) {
    return new double[0];
  }
}
