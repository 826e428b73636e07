package org.airprox.daa.internal.bands;

/** When two band edges count as one. */
final class Tolerance {
  static final double CIRCLE = 2 * Math.PI;

  private Tolerance() {}

  /** Within 2^40 units in the last place, which is 1.2e-4 to 2.4e-4 of the value. */
  static boolean same(double a, double b) {
    if (a == 0 || b == 0) {
      return Math.abs(a - b) < 1e-5;
    }
    return (a < 0) == (b < 0)
        && Math.abs(Double.doubleToRawLongBits(a) - Double.doubleToRawLongBits(b)) <= 1L << 40;
  }

  /** The same direction from 0 to 2π, with north as 0. */
  static double compass(double angle) {
    double turned = angle - CIRCLE * Math.floor(angle / CIRCLE);
    return same(turned, CIRCLE) || same(turned, 0) ? 0 : turned;
  }
}
