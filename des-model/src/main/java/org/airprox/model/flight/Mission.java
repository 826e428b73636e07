package org.airprox.model.flight;

import java.util.random.RandomGenerator;

/** Plans the flights of one traffic. It is shared by all threads, so it must be immutable. */
public interface Mission {
  /** What a mission may draw on. All its randomness must come from here. */
  interface Planning {
    RandomGenerator random();

    /** Draws the traffic's cruise altitude for a flight along a track (rad), m. */
    double altitude(double track);

    /** This flight's speeds and rates. */
    Performance performance();
  }

  Route plan(Planning planning);
}
