package org.airprox.model.flight;

import org.airprox.model.kernel.Kinematics;

/** The state of a flight. Read it with {@code entity.get(Flight.class)}. */
public interface Flight {
  Phase phase();

  /** The route as planned. */
  Route route();

  Performance performance();

  /** The leg being flown. */
  Leg leg();

  /** The manoeuvre in force; {@link Steer#ROUTE} if none. */
  Steer steer();

  /** Where the aircraft believes it is, now or up to 30 s ago. */
  Kinematics estimate(double time);
}
