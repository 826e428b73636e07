package org.airprox.scenario.internal.separation;

/**
 * A steady wind, which the aircraft lean into, and horizontal gusts, which carry them along.
 *
 * @param from where it blows from, clockwise from the track: 0 is a headwind
 * @param gust the standard deviation of each horizontal component
 * @param gustTime the correlation time of the gusts
 */
public record Wind(double speed, double from, double gust, double gustTime) {
  public static final Wind CALM = new Wind(0, 0, 0, 2);

  double along() {
    return -speed * Math.cos(from);
  }

  /** Positive to the right. */
  double across() {
    return -speed * Math.sin(from);
  }

  double airspeed(double groundSpeed) {
    return Math.hypot(groundSpeed - along(), across());
  }

  /** This wind as seen on a track that is turned clockwise by the angle. */
  Wind onTrack(double angle) {
    return new Wind(speed, from - angle, gust, gustTime);
  }
}
