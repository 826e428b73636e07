package org.airprox.geo.internal.zone;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.PriorityQueue;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.stream.IntStream;
import org.airprox.geo.Point;
import org.airprox.geo.internal.Geometries;
import org.airprox.geo.internal.shape.Edges;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.algorithm.Orientation;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/**
 * The outward corners of obstacles, linked where a taut string could run between two of them. A
 * corner's links are found when a search first needs them, and kept.
 */
final class VisibilityGraph {
  /** Routes turn this far outside a corner, so that rounding never takes them inside. */
  private static final double STAND_OFF = 1e-3;

  /** A corner, the unit vectors along its two edges, and where a route turns at it. */
  private record Corner(
      double x, double y, double ax, double ay, double bx, double by, Point turn) {
    /** Whether the line from a point through this corner has both edges on one side. */
    boolean isTangent(double fromX, double fromY) {
      double dx = x - fromX;
      double dy = y - fromY;
      return (dx * ay - dy * ax) * (dx * by - dy * bx) >= -1e-9 * (dx * dx + dy * dy);
    }
  }

  /**
   * A way to a corner. One from the start has no previous step, and is not yet known to be clear.
   */
  private record Step(int corner, double length, double estimate, @Nullable Step previous)
      implements Comparable<Step> {
    @Override
    public int compareTo(Step other) {
      return Double.compare(estimate, other.estimate);
    }
  }

  private final Edges edges;
  private final Corner[] corners;
  private final AtomicReferenceArray<int[]> links;

  VisibilityGraph(Geometry obstacles) {
    edges = new Edges(obstacles);
    List<Corner> found = new ArrayList<>();
    // In normal form the obstacle lies to the right of every ring, so outward corners turn right.
    for (Polygon polygon : Geometries.polygons(obstacles.norm())) {
      for (LinearRing ring : Geometries.rings(polygon)) {
        Coordinate[] c = CoordinateArrays.removeRepeatedPoints(ring.getCoordinates());
        for (int i = 0, n = c.length - 1; i < n; i++) {
          if (Orientation.index(c[(i + n - 1) % n], c[i], c[i + 1]) == Orientation.CLOCKWISE) {
            found.add(corner(c[(i + n - 1) % n], c[i], c[i + 1]));
          }
        }
      }
    }
    corners = found.stream().filter(corner -> !blocks(corner.turn)).toArray(Corner[]::new);
    links = new AtomicReferenceArray<>(corners.length);
  }

  private static Corner corner(Coordinate before, Coordinate at, Coordinate after) {
    double ax = (before.x - at.x) / before.distance(at);
    double ay = (before.y - at.y) / before.distance(at);
    double bx = (after.x - at.x) / after.distance(at);
    double by = (after.y - at.y) / after.distance(at);
    // Both terms point along the outward bisector; one vanishes at a flat corner, one at a spike.
    double outX = ay - by - ax - bx;
    double outY = bx - ax - ay - by;
    double scale = STAND_OFF / Math.sqrt(outX * outX + outY * outY);
    return new Corner(
        at.x, at.y, ax, ay, bx, by, new Point(at.x + scale * outX, at.y + scale * outY));
  }

  int size() {
    return corners.length;
  }

  boolean blocks(Point point) {
    return edges.encloses(point.x(), point.y());
  }

  private boolean clear(Point a, Point b) {
    return !edges.meets(a.x(), a.y(), b.x(), b.y());
  }

  /** The shortest way between two free points by A*, or an empty list when there is none. */
  List<Point> shortest(Point from, Point to) {
    if (clear(from, to)) {
      return List.of(from, to);
    }
    PriorityQueue<Step> open = new PriorityQueue<>();
    for (int i = 0; i < corners.length; i++) {
      if (corners[i].isTangent(from.x(), from.y())) {
        open.add(step(i, from.distance(corners[i].turn), to, null));
      }
    }
    boolean[] settled = new boolean[corners.length];
    while (!open.isEmpty()) {
      Step step = open.remove();
      Corner corner = corners[step.corner];
      if (settled[step.corner] || (step.previous == null && !clear(from, corner.turn))) {
        continue;
      }
      settled[step.corner] = true;
      // The estimate of a corner that sees the goal is exact, and no open estimate is lower.
      if (corner.isTangent(to.x(), to.y()) && clear(corner.turn, to)) {
        return trace(from, step, to);
      }
      for (int next : links(step.corner)) {
        if (!settled[next]) {
          open.add(step(next, step.length + corner.turn.distance(corners[next].turn), to, step));
        }
      }
    }
    return List.of();
  }

  private Step step(int corner, double length, Point goal, @Nullable Step previous) {
    return new Step(corner, length, length + corners[corner].turn.distance(goal), previous);
  }

  private List<Point> trace(Point from, Step last, Point to) {
    ArrayDeque<Point> route = new ArrayDeque<>(List.of(to));
    for (Step step = last; step != null; step = step.previous) {
      route.push(corners[step.corner].turn);
    }
    route.push(from);
    return List.copyOf(route);
  }

  private int[] links(int index) {
    int[] known = links.get(index);
    if (known == null) {
      Corner a = corners[index];
      known =
          IntStream.range(0, corners.length)
              .filter(
                  i ->
                      i != index
                          && a.isTangent(corners[i].x, corners[i].y)
                          && corners[i].isTangent(a.x, a.y)
                          && clear(a.turn, corners[i].turn))
              .toArray();
      links.set(index, known);
    }
    return known;
  }
}
