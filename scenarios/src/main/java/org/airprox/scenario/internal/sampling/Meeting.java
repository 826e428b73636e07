package org.airprox.scenario.internal.sampling;

import java.util.List;
import org.airprox.model.internal.separation.Space;
import org.airprox.model.internal.separation.Span;
import org.airprox.model.kernel.Kinematics;
import org.airprox.model.kernel.Relative;

/**
 * The lags at which two straight pieces come within a cylinder of each other.
 *
 * <p>Let u and v be the times along each piece. The pairs (u, v) that are close form a convex set:
 * a box, cut by a slab for the height and by an ellipse for the distance. The lag is u - v, and its
 * extremes lie on an edge of the cut box or where the ellipse has a tangent of slope one.
 */
final class Meeting {
  private final Piece one;
  private final Piece other;
  private final Kinematics a;
  private final Kinematics b;
  private final double radius;
  private final double halfHeight;
  private double low = Double.POSITIVE_INFINITY;
  private double high = Double.NEGATIVE_INFINITY;

  private Meeting(Piece one, Piece other, double radius, double halfHeight) {
    this.one = one;
    this.other = other;
    this.a = one.from();
    this.b = other.from();
    this.radius = radius;
    this.halfHeight = halfHeight;
  }

  /** Adds the lags, second flight less first, at which these pieces meet. */
  static void add(Piece one, Piece other, double radius, double halfHeight, Lags lags) {
    if (one.nears(other, radius, halfHeight)) {
      Meeting meeting = new Meeting(one, other, radius, halfHeight);
      meeting.solve();
      double offset = one.start() - other.start();
      lags.add(meeting.low + offset, meeting.high + offset);
    }
  }

  private void solve() {
    double first = one.seconds();
    double second = other.seconds();
    edge(0, 0, first, 0);
    edge(0, second, first, 0);
    edge(0, 0, 0, second);
    edge(first, 0, 0, second);
    double climb = a.vz() * a.vz() + b.vz() * b.vz();
    double cross = a.vy() * b.vx() - a.vx() * b.vy();
    for (int side = -1; side <= 1; side += 2) {
      if (climb > 0 && Double.isFinite(halfHeight)) {
        // A face of the slab, a hair inside it, as a line long enough to cross the whole box.
        double rise = (side * halfHeight * (1 - 1e-9) - (a.z() - b.z())) / climb;
        double reach = (first + second) / Math.sqrt(climb);
        edge(
            rise * a.vz() - reach * b.vz(),
            -rise * b.vz() - reach * a.vz(),
            2 * reach * b.vz(),
            2 * reach * a.vz());
      }
      if (Math.abs(cross) > 1e-9) {
        tangent(side, cross);
      }
    }
  }

  /** Takes in the close part of the segment from (u, v) along (du, dv). */
  private void edge(double u, double v, double du, double dv) {
    Relative along =
        new Relative(
            a.x() + a.vx() * u - b.x() - b.vx() * v,
            a.y() + a.vy() * u - b.y() - b.vy() * v,
            a.z() + a.vz() * u - b.z() - b.vz() * v,
            a.vx() * du - b.vx() * dv,
            a.vy() * du - b.vy() * dv,
            a.vz() * du - b.vz() * dv);
    Span close =
        Span.horizontal(along, radius)
            .and(Span.vertical(along, halfHeight))
            .and(new Span(0, 1))
            .and(inside(u, du, one.seconds()))
            .and(inside(v, dv, other.seconds()));
    if (!close.isEmpty()) {
      include(u - v + (du - dv) * close.first());
      include(u - v + (du - dv) * close.last());
    }
  }

  private static Span inside(double at, double change, double length) {
    return Span.vertical(new Relative(0, 0, at - length / 2, 0, 0, change), length / 2);
  }

  /** At an extreme lag the pair just grazes the circle, square to its relative velocity. */
  private void tangent(int side, double cross) {
    double wx = a.vx() - b.vx();
    double wy = a.vy() - b.vy();
    double scale = side * radius / Math.sqrt(wx * wx + wy * wy);
    double x = scale * wy - (a.x() - b.x());
    double y = -scale * wx - (a.y() - b.y());
    double u = (b.vx() * y - b.vy() * x) / cross;
    double v = (a.vx() * y - a.vy() * x) / cross;
    if (u >= 0
        && u <= one.seconds()
        && v >= 0
        && v <= other.seconds()
        && Math.abs(a.z() + a.vz() * u - b.z() - b.vz() * v) <= halfHeight) {
      include(u - v);
    }
  }

  private void include(double lag) {
    low = Math.min(low, lag);
    high = Math.max(high, lag);
  }

  /**
   * The time after the first flight's departure at which two paths with a given lag are nearest.
   */
  static double nearest(List<Piece> first, List<Piece> second, double lag) {
    double best = Double.POSITIVE_INFINITY;
    double when = Math.max(0, lag);
    for (Piece one : first) {
      for (Piece other : second) {
        double from = Math.max(one.start(), other.start() + lag);
        double to = Math.min(one.end(), other.end() + lag);
        if (from <= to) {
          Relative r =
              Space.OPEN.between(
                  one.from().after(from - one.start()),
                  other.from().after(from - lag - other.start()));
          double speed = r.vx() * r.vx() + r.vy() * r.vy() + r.vz() * r.vz();
          double closing = -(r.x() * r.vx() + r.y() * r.vy() + r.z() * r.vz());
          double t = speed == 0 ? 0 : Math.min(to - from, Math.max(0, closing / speed));
          double squared =
              r.x() * r.x() + r.y() * r.y() + r.z() * r.z() - t * (2 * closing - t * speed);
          if (squared < best) {
            best = squared;
            when = from + t;
          }
        }
      }
    }
    return when;
  }
}
