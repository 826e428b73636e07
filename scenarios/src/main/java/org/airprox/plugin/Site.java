package org.airprox.plugin;

import org.airprox.geo.Area;
import org.airprox.geo.LocalFrame;
import org.airprox.input.InputException;

/** What a factory may ask about the scenario in which its block stands. */
public interface Site {
  /** A named area of the scenario; an unknown name is reported as the user's mistake. */
  Area area(String name);

  LocalFrame frame();

  /** The time frame, s. */
  double duration();

  /** An exception to throw for settings that make no sense. It names the block's place. */
  InputException error(String problem);
}
