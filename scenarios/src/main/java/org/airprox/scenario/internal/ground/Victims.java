package org.airprox.scenario.internal.ground;

import java.util.Locale;

/** Who can be killed. */
public enum Victims {
  PEOPLE,
  ROAD_TRAFFIC,
  AERODROME_TRAFFIC,
  ON_BOARD;

  /** As results name it. */
  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
