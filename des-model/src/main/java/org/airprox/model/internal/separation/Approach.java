package org.airprox.model.internal.separation;

import org.airprox.model.kernel.Kinematics;
import org.airprox.model.kernel.Motion;
import org.airprox.model.kernel.Relative;
import org.airprox.model.kernel.Volume;

/** Two motions over a stretch of time, and the search for their first entry into a volume. */
public final class Approach {
  /** How far a chord may stray from the curved path that it stands for, m. */
  private static final double CHORD_TOLERANCE = 1e-3;

  /** For an alarm, how far a chord's velocity may be from the true one, m/s. */
  public static final double ALARM_TOLERANCE = 0.25;

  private final Space space;
  private final Motion own;
  private final Motion other;
  private final double from;
  private final double to;
  private final Relative start;
  private final boolean straight;
  private final double speed;

  /**
   * The stretch must be finite unless both motions are straight. It starts with {@code own} here.
   */
  public Approach(Space space, Motion own, Kinematics here, Motion other, double from, double to) {
    this.space = space;
    this.own = own;
    this.other = other;
    this.from = from;
    this.to = to;
    this.start = space.between(here, other.at(from));
    this.straight = own.isStraight() && other.isStraight();
    this.speed =
        straight
            ? Math.sqrt(start.vx() * start.vx() + start.vy() * start.vy())
            : own.topSpeed(from, to) + other.topSpeed(from, to);
  }

  /** An upper bound on the relative ground speed. */
  public double closingSpeed() {
    return speed;
  }

  /** A quick test that, if it holds, shows that the pair never comes within a horizontal range. */
  public boolean staysBeyond(double range) {
    double limit = range + speed * (to - from);
    return start.x() * start.x() + start.y() * start.y() > limit * limit;
  }

  /** The first time inside the volume, or infinity. */
  public double entry(Volume volume) {
    return straight ? straightEntry(volume) : curvedEntry(volume, true);
  }

  /** As {@link #entry}, but along longer chords: good enough for an alarm. */
  public double roughEntry(Volume volume) {
    return straight ? straightEntry(volume) : curvedEntry(volume, false);
  }

  private double straightEntry(Volume volume) {
    double time = from + volume.entry(start);
    return time <= to ? time : Double.POSITIVE_INFINITY;
  }

  private double curvedEntry(Volume volume, boolean exact) {
    double acceleration = own.acceleration() + other.acceleration();
    if (volume instanceof Foresight known
        && space.keepsImage(start, speed * (to - from))
        && known.excludes(start, acceleration * (to - from), to - from)) {
      return Double.POSITIVE_INFINITY;
    }
    double climb = own.topVerticalSpeed(from, to) + other.topVerticalSpeed(from, to);
    double radius = volume.horizontalReach(speed);
    double halfHeight = volume.verticalReach(climb);
    double chord =
        exact ? Math.sqrt(8 * CHORD_TOLERANCE / acceleration) : 2 * ALARM_TOLERANCE / acceleration;
    double time = from;
    Relative pair = start;
    while (time < to) {
      double safe =
          Math.max(
              timeToClose(pair.range() - radius, speed),
              timeToClose(Math.abs(pair.z()) - halfHeight, climb));
      if (time + safe >= to) {
        break;
      }

      double end = Math.min(to, time + Math.max(safe, chord));
      Relative next = at(end);
      if (safe < chord) {
        double entry = time + volume.entry(chord(pair, next, end - time));
        if (entry <= end) {
          return exact ? entry : time;
        }
      }
      time = end;
      pair = next;
    }
    return Double.POSITIVE_INFINITY;
  }

  private static double timeToClose(double gap, double speed) {
    return gap <= 0 ? 0 : gap / speed;
  }

  private Relative chord(Relative first, Relative last, double seconds) {
    return new Relative(
        first.x(),
        first.y(),
        first.z(),
        Space.nearest(last.x() - first.x(), space.width()) / seconds,
        Space.nearest(last.y() - first.y(), space.depth()) / seconds,
        Space.nearest(last.z() - first.z(), space.height()) / seconds);
  }

  private Relative at(double time) {
    return space.between(own.at(time), other.at(time));
  }
}
