package org.airprox.model.internal.separation;

import org.airprox.model.kernel.Relative;

/** The times during which a straight relative flight is within some distance. */
public record Span(double first, double last) {
  public static final Span NEVER = new Span(Double.POSITIVE_INFINITY, Double.NEGATIVE_INFINITY);
  private static final Span ALWAYS = new Span(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  // Below a nanometre a second, relative speed is rounding error.
  private static final double STILL_SQUARED = 1e-18;

  /** Widens a quick test, so that neither rounding nor a chord's error can decide it, m. */
  public static final double MARGIN = 0.01;

  /**
   * Whether a relative position, moving at a velocity, can come within a radius in some seconds,
   * when any further velocity up to a speed may be added.
   */
  public static boolean canClose(
      double x, double y, double vx, double vy, double radius, double speed, double seconds) {
    // The squared distance less the squared reach is a parabola in time.
    double a = vx * vx + vy * vy - speed * speed;
    double b = x * vx + y * vy - radius * speed;
    double c = x * x + y * y - radius * radius;
    double t = a > 0 ? Math.max(0, Math.min(seconds, -b / a)) : seconds;
    return !(c > 0 && (a * t + 2 * b) * t + c > 0);
  }

  public static Span horizontal(Relative pair, double radius) {
    return within(
        pair.x() * pair.x() + pair.y() * pair.y() - radius * radius,
        pair.x() * pair.vx() + pair.y() * pair.vy(),
        pair.vx() * pair.vx() + pair.vy() * pair.vy());
  }

  public static Span vertical(Relative pair, double halfHeight) {
    if (pair.vz() * pair.vz() < STILL_SQUARED) {
      return Math.abs(pair.z()) <= halfHeight ? ALWAYS : NEVER;
    }
    double level = -pair.z() / pair.vz();
    double half = halfHeight / Math.abs(pair.vz());
    return new Span(level - half, level + half);
  }

  /** Where {@code excess + 2 dot t + speedSquared t²} is not positive. */
  public static Span within(double excess, double dot, double speedSquared) {
    if (speedSquared < STILL_SQUARED) {
      return excess <= 0 ? ALWAYS : NEVER;
    }
    double discriminant = dot * dot - speedSquared * excess;
    if (discriminant < 0) {
      return NEVER;
    }
    double root = Math.sqrt(discriminant);
    return new Span((-dot - root) / speedSquared, (-dot + root) / speedSquared);
  }

  public Span and(Span other) {
    return new Span(Math.max(first, other.first), Math.min(last, other.last));
  }

  public boolean isEmpty() {
    return !(first <= last);
  }

  /** Also the times from which this span is at most some seconds ahead. */
  public Span foreseen(double seconds) {
    return isEmpty() ? NEVER : new Span(first - seconds, last);
  }

  /** The first of its times that is not in the past, or infinity. */
  public double entry() {
    return isEmpty() || last < 0 ? Double.POSITIVE_INFINITY : Math.max(0, first);
  }
}
