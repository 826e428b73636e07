package org.airprox.geo.internal.shape;

import java.util.Arrays;
import java.util.random.RandomGenerator;
import org.airprox.geo.Point;
import org.airprox.geo.internal.Geometries;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Geometry;

/** Polygons with holes. The triangles and the index are built when first needed. */
final class Surface implements Shape {
  private final Geometry geometry;
  private final double size;

  // Threads that race build equal immutable values, so no lock is needed.
  private volatile @Nullable Triangles triangles;
  private volatile @Nullable Edges edges;

  Surface(Geometry geometry) {
    this.geometry = geometry;
    size = geometry.getArea();
  }

  @Override
  public Point sample(RandomGenerator random) {
    Triangles built = triangles;
    if (built == null) {
      built = new Triangles(geometry);
      triangles = built;
    }
    return built.sample(random);
  }

  private Edges edges() {
    Edges built = edges;
    if (built == null) {
      built = new Edges(geometry);
      edges = built;
    }
    return built;
  }

  @Override
  public boolean contains(Point point) {
    return edges().encloses(point.x(), point.y());
  }

  @Override
  public double size() {
    return size;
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
    Edges index = edges();
    double[] cuts = index.cuts(from, to);
    double[] parts = new double[cuts.length + 2];
    int count = 0;
    double start = 0;
    // Testing the middle of each piece stays right when the segment passes through a corner.
    for (int i = 0; i <= cuts.length; i++) {
      double end = i < cuts.length ? cuts[i] : 1;
      if (end - start < 1e-12) {
        continue;
      }
      double middle = (start + end) / 2;
      if (index.encloses(
          from.x() + middle * (to.x() - from.x()), from.y() + middle * (to.y() - from.y()))) {
        if (count == 0 || parts[count - 1] != start) {
          parts[count] = start;
          count += 2;
        }
        parts[count - 1] = end;
      }
      start = end;
    }
    return Arrays.copyOf(parts, count);
  }
}
