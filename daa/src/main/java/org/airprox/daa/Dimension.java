package org.airprox.daa;

/** What the ownship may change: heading (rad), airspeed, vertical speed (m/s) or altitude (m). */
public enum Dimension {
  DIRECTION,
  SPEED,
  VERTICAL_SPEED,
  ALTITUDE
}
