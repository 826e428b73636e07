package org.airprox.scenario.internal.sampling;

import java.util.ArrayList;
import java.util.List;
import org.airprox.model.internal.flight.FlightPlan;
import org.airprox.model.internal.flight.Wind;
import org.airprox.model.kernel.Kinematics;

/**
 * A straight piece of a planned path.
 *
 * @param start seconds after departure
 * @param stage the part of the flight that it belongs to
 */
record Piece(double start, double seconds, Kinematics from, Piece.Stage stage) {
  /** Parts of a flight, from that in which DAA can do least to that in which it can do most. */
  enum Stage {
    VERTICAL,
    /** Near an end of the level part. */
    TERMINAL,
    EN_ROUTE
  }

  /** How long after the start, and before the end, of level flight a piece is terminal, s. */
  private static final double TERMINAL = 60;

  static List<Piece> of(FlightPlan plan, Wind wind) {
    List<FlightPlan.Fix> path = plan.path(wind);
    int last = path.size() - 1;
    List<Piece> pieces = new ArrayList<>(last + 2);
    if (last == 0) {
      return pieces;
    }
    double settled = (path.get(1).vertical() ? path.get(1).time() : 0) + TERMINAL;
    double leaving = path.get(path.get(last).vertical() ? last - 1 : last).time() - TERMINAL;
    for (int i = 1; i <= last; i++) {
      FlightPlan.Fix a = path.get(i - 1);
      FlightPlan.Fix b = path.get(i);
      Kinematics from = towards(a, b);
      double first = Math.min(b.time(), Math.max(a.time(), settled));
      double second = Math.max(first, Math.min(b.time(), leaving));
      double[] cuts = {a.time(), first, second, b.time()};
      for (int part = 0; part < 3; part++) {
        if (cuts[part + 1] > cuts[part]) {
          pieces.add(
              new Piece(
                  cuts[part],
                  cuts[part + 1] - cuts[part],
                  from.after(cuts[part] - a.time()),
                  b.vertical() ? Stage.VERTICAL : part == 1 ? Stage.EN_ROUTE : Stage.TERMINAL));
        }
      }
    }
    return pieces;
  }

  /** The state at one fix of a straight flight to another. */
  static Kinematics towards(FlightPlan.Fix a, FlightPlan.Fix b) {
    double seconds = b.time() - a.time();
    return new Kinematics(
        a.x(),
        a.y(),
        a.z(),
        (b.x() - a.x()) / seconds,
        (b.y() - a.y()) / seconds,
        (b.z() - a.z()) / seconds);
  }

  double end() {
    return start + seconds;
  }

  /** Whether the boxes around two pieces come within a cylinder of each other. */
  boolean nears(Piece other, double radius, double halfHeight) {
    return gap(from.z(), from.vz(), other.from.z(), other.from.vz(), other) <= halfHeight
        && gap(from.x(), from.vx(), other.from.x(), other.from.vx(), other) <= radius
        && gap(from.y(), from.vy(), other.from.y(), other.from.vy(), other) <= radius;
  }

  private double gap(double at, double speed, double otherAt, double otherSpeed, Piece other) {
    double span = speed * seconds;
    double otherSpan = otherSpeed * other.seconds;
    return Math.abs(at + span / 2 - otherAt - otherSpan / 2)
        - (Math.abs(span) + Math.abs(otherSpan)) / 2;
  }
}
