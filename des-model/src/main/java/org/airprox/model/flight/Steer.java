package org.airprox.model.flight;

import org.airprox.model.kernel.Signal;

/**
 * Makes an aircraft leave its route, or return to it. Ignored while it falls, follows a contingency
 * procedure or a recorded track, and in vertical flight unless DAA is switched on there.
 *
 * @param heading through the air, rad; NaN to follow the route
 * @param altitude m; NaN to follow the route
 * @param turnRate rad/s, for the manoeuvre and, if the aircraft has none of its own, the way back
 * @param verticalRate m/s, likewise
 */
public record Steer(double heading, double altitude, double turnRate, double verticalRate)
    implements Signal {
  /** Back to the route, at the rates of the manoeuvre before. */
  public static final Steer ROUTE = new Steer(Double.NaN, Double.NaN, Double.NaN, Double.NaN);

  public boolean turns() {
    return !Double.isNaN(heading);
  }

  public boolean levels() {
    return !Double.isNaN(altitude);
  }

  public boolean leavesRoute() {
    return turns() || levels();
  }
}
