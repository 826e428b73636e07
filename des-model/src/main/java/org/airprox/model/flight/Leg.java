package org.airprox.model.flight;

/**
 * A part of a route, named by the point at which it ends.
 *
 * @param speed airspeed of a cruise leg, m/s; NaN for the aircraft's cruise speed
 * @param seconds how long a hover or a timed leg lasts
 */
public record Leg(Kind kind, double x, double y, double z, double speed, double seconds) {
  /** How a leg is flown. */
  public enum Kind {
    /** Direct, changing height on the way at the climb or descent rate, or evenly without one. */
    CRUISE,
    /** Straight up or down. */
    VERTICAL,
    HOVER,
    /** Straight and in a given time, whatever the wind or the aircraft: a recorded track. */
    TIMED
  }

  public static Leg cruise(double x, double y, double z) {
    return new Leg(Kind.CRUISE, x, y, z, Double.NaN, 0);
  }

  public static Leg vertical(double x, double y, double z) {
    return new Leg(Kind.VERTICAL, x, y, z, Double.NaN, 0);
  }

  public static Leg hover(double x, double y, double z, double seconds) {
    return new Leg(Kind.HOVER, x, y, z, Double.NaN, seconds);
  }

  public static Leg timed(double x, double y, double z, double seconds) {
    return new Leg(Kind.TIMED, x, y, z, Double.NaN, seconds);
  }
}
