package org.airprox.scenario.internal.separation;

import java.util.Locale;

/** How the two tracks lie, and so what a spacing measures. */
public enum Layout {
  /** The distance along one track, at the start of the look-ahead. */
  SAME_TRACK,
  /** The horizontal distance between two tracks. */
  PARALLEL,
  /** The vertical distance between two tracks. */
  STACKED,
  /** How far the leader is past the crossing point when the follower is due there. */
  CROSSING;

  public String label() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
