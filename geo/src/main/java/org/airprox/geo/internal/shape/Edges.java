package org.airprox.geo.internal.shape;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.DoubleConsumer;
import java.util.stream.DoubleStream;
import org.airprox.geo.Point;
import org.airprox.geo.internal.Geometries;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LinearRing;
import org.locationtech.jts.geom.Polygon;

/** The edges of polygons in a tree of boxes, for tests of points and segments. Immutable. */
public final class Edges {
  private static final int LEAF = 4;

  /** For each edge x and y of its start, then of its end. */
  private final double[] ends;

  /** West, south, east and north of each node; node n has the children 2n and 2n + 1. */
  private final double[] boxes;

  private final int count;

  /** Indexes valid polygons. */
  public Edges(Geometry polygons) {
    List<double[]> edges = new ArrayList<>();
    for (Polygon polygon : Geometries.polygons(polygons)) {
      for (LinearRing ring : Geometries.rings(polygon)) {
        Coordinate[] c = ring.getCoordinates();
        for (int i = 1; i < c.length; i++) {
          edges.add(new double[] {c[i - 1].x, c[i - 1].y, c[i].x, c[i].y});
        }
      }
    }
    count = edges.size();
    ends = new double[4 * count];
    boxes = new double[16 * (count / LEAF + 2)];
    build(edges, 1, 0, count);
  }

  private void build(List<double[]> edges, int node, int first, int end) {
    Envelope box = new Envelope();
    for (double[] edge : edges.subList(first, end)) {
      box.expandToInclude(edge[0], edge[1]);
      box.expandToInclude(edge[2], edge[3]);
    }
    System.arraycopy(
        new double[] {box.getMinX(), box.getMinY(), box.getMaxX(), box.getMaxY()},
        0,
        boxes,
        4 * node,
        4);
    if (end - first <= LEAF) {
      for (int i = first; i < end; i++) {
        System.arraycopy(edges.get(i), 0, ends, 4 * i, 4);
      }
      return;
    }
    int axis = box.getWidth() > box.getHeight() ? 0 : 1;
    edges.subList(first, end).sort(Comparator.comparingDouble(edge -> edge[axis] + edge[axis + 2]));
    int middle = (first + end) >>> 1;
    build(edges, 2 * node, first, middle);
    build(edges, 2 * node + 1, middle, end);
  }

  /** Whether the point lies inside or on an edge. */
  public boolean encloses(double x, double y) {
    if (x < boxes[4]) {
      return false;
    }
    int crossings = crossingsEast(x, y, 1, 0, count);
    return crossings < 0 || crossings % 2 == 1;
  }

  /** The edges that a ray to the east crosses, or -1 when the point lies on one. */
  private int crossingsEast(double x, double y, int node, int first, int end) {
    if (y < boxes[4 * node + 1] || y > boxes[4 * node + 3] || x > boxes[4 * node + 2]) {
      return 0;
    }
    if (end - first > LEAF) {
      int middle = (first + end) >>> 1;
      int low = crossingsEast(x, y, 2 * node, first, middle);
      int high = crossingsEast(x, y, 2 * node + 1, middle, end);
      return low < 0 || high < 0 ? -1 : low + high;
    }
    int crossings = 0;
    for (int at = 4 * first; at < 4 * end; at += 4) {
      double ax = ends[at] - x;
      double ay = ends[at + 1] - y;
      double bx = ends[at + 2] - x;
      double by = ends[at + 3] - y;
      double side = ax * by - ay * bx;
      if (side == 0 && ax * bx + ay * by <= 0) {
        return -1;
      }
      if ((ay > 0) != (by > 0) && (side > 0) == (by > 0)) {
        crossings++;
      }
    }
    return crossings;
  }

  /** Whether the segment crosses or touches an edge. */
  public boolean meets(double fromX, double fromY, double toX, double toY) {
    return search(fromX, fromY, toX - fromX, toY - fromY, 1, 0, count, null);
  }

  /** The fractions of the segment's length at which it meets edges, in rising order. */
  double[] cuts(Point from, Point to) {
    if (!meets(from.x(), from.y(), to.x(), to.y())) {
      return new double[0];
    }
    DoubleStream.Builder found = DoubleStream.builder();
    search(from.x(), from.y(), to.x() - from.x(), to.y() - from.y(), 1, 0, count, found);
    double[] cuts = found.build().toArray();
    Arrays.sort(cuts);
    return cuts;
  }

  /** Hands every cut to the consumer or, without one, stops at the first and returns true. */
  private boolean search(
      double x,
      double y,
      double dx,
      double dy,
      int node,
      int first,
      int end,
      @Nullable DoubleConsumer cuts) {
    if (misses(x, y, dx, dy, 4 * node)) {
      return false;
    }
    if (end - first > LEAF) {
      int middle = (first + end) >>> 1;
      return search(x, y, dx, dy, 2 * node, first, middle, cuts)
          || search(x, y, dx, dy, 2 * node + 1, middle, end, cuts);
    }
    for (int at = 4 * first; at < 4 * end; at += 4) {
      double ax = ends[at] - x;
      double ay = ends[at + 1] - y;
      double bx = ends[at + 2] - x;
      double by = ends[at + 3] - y;
      // A corner gets the same side from both its edges, so no segment slips between them.
      double sideA = dx * ay - dy * ax;
      double sideB = dx * by - dy * bx;
      if (sideA * sideB <= 0 && sideA != sideB) {
        double share = sideA / (sideA - sideB);
        double along =
            ((ax + share * (bx - ax)) * dx + (ay + share * (by - ay)) * dy) / (dx * dx + dy * dy);
        if (along >= 0 && along <= 1) {
          if (cuts == null) {
            return true;
          }
          cuts.accept(along);
        }
      }
    }
    return false;
  }

  /** Looks for an axis that separates the segment from a box, with slack for rounding. */
  private boolean misses(double x, double y, double dx, double dy, int at) {
    double width = boxes[at + 2] - boxes[at] + 1e-6;
    double height = boxes[at + 3] - boxes[at + 1] + 1e-6;
    double east = boxes[at] + boxes[at + 2] - 2 * x - dx;
    double north = boxes[at + 1] + boxes[at + 3] - 2 * y - dy;
    return Math.abs(east) > width + Math.abs(dx)
        || Math.abs(north) > height + Math.abs(dy)
        || Math.abs(east * dy - north * dx) > width * Math.abs(dy) + height * Math.abs(dx);
  }
}
