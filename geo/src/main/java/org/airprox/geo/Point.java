package org.airprox.geo;

/**
 * A position in a {@link LocalFrame}.
 *
 * @param x metres east of the origin
 * @param y metres north of the origin
 */
public record Point(double x, double y) {
  /** The straight distance in metres. */
  public double distance(Point other) {
    double dx = other.x - x;
    double dy = other.y - y;
    return Math.sqrt(dx * dx + dy * dy);
  }
}
