package org.airprox.daa.internal.config;

import org.airprox.daa.AircraftState;

/**
 * A well-clear volume: DTHR, ZTHR, TTHR and TCOA. Positions and velocities are relative, and the
 * flights are straight.
 */
public record Volume(double radius, double height, double tau, double coaltitude) {
  private static final double STILL = 1e-13;
  private static final double NEVER = Double.POSITIVE_INFINITY;

  /** An interval of time that is reused, to keep allocation out of the searches. */
  public static final class Span {
    public double in;
    public double out;

    void set(double from, double to) {
      in = from;
      out = to;
    }

    void setAlways(boolean always) {
      set(always ? -NEVER : NEVER, always ? NEVER : -NEVER);
    }
  }

  public static Volume cylinder(double radius, double height) {
    return new Volume(radius, height, 0, 0);
  }

  /** Whether a loss from {@code in} to {@code out} counts within the window from a to b. */
  public static boolean hits(double in, double out, double a, double b) {
    return a < b ? in < b && a < out && in < out : a == b && in <= a && a < out;
  }

  /** Finds when the horizontal condition holds. */
  public void horizontal(double x, double y, double vx, double vy, Span span) {
    double speed2 = vx * vx + vy * vy;
    if (speed2 < STILL) {
      span.setAlways(x * x + y * y <= radius * radius);
      return;
    }
    double cross = x * vy - y * vx;
    double room = radius * radius * speed2 - cross * cross;
    if (room < 0) {
      span.setAlways(false);
      return;
    }
    double inverse = 1 / speed2;
    double closest = -(x * vx + y * vy) * inverse;
    double half2 = room * inverse * inverse;
    span.set(closest - tau / 2 - Math.sqrt(tau * tau / 4 + half2), closest + Math.sqrt(half2));
  }

  /** Finds when the vertical condition holds. */
  public void vertical(double z, double vz, Span span) {
    double rate = Math.abs(vz);
    if (rate < STILL) {
      span.setAlways(Math.abs(z) <= height);
      return;
    }
    double below = vz > 0 ? -z : z;
    span.set((below - Math.max(height, coaltitude * rate)) / rate, (below + height) / rate);
  }

  /** When the volume is entered: 0 if already, infinite if not within the lookahead time. */
  public double entry(AircraftState own, AircraftState intruder, double lookahead) {
    Span span = new Span();
    horizontal(
        own.x() - intruder.x(),
        own.y() - intruder.y(),
        own.vx() - intruder.vx(),
        own.vy() - intruder.vy(),
        span);
    double in = span.in;
    double out = span.out;
    if (in >= lookahead || out <= 0) {
      return NEVER;
    }
    vertical(own.z() - intruder.z(), own.vz() - intruder.vz(), span);
    in = Math.max(in, span.in);
    return hits(in, Math.min(out, span.out), 0, lookahead) ? Math.max(0, in) : NEVER;
  }
}
