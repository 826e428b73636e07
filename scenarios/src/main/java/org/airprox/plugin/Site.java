package org.airprox.plugin;

import org.airprox.geo.Area;
import org.airprox.geo.LocalFrame;
import org.airprox.input.InputException;

/** What a factory may ask about the scenario in which its block stands. */
public interface Site {
  /**
   * The steady wind, and the size of the box if the airspace repeats.
   *
   * @param windX the air's velocity towards the east, m/s
   * @param windY towards the north
   * @param width the period from west to east, m; like the other two, infinite if there is none
   */
  record Airspace(double windX, double windY, double width, double depth, double height) {}

  Airspace airspace();

  /** A named area of the scenario; an unknown name is reported as the user's mistake. */
  Area area(String name);

  LocalFrame frame();

  /** The time frame, s. */
  double duration();

  /** An exception to throw for settings that make no sense. It names the block's place. */
  InputException error(String problem);
}
