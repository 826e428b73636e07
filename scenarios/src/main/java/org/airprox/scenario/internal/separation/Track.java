package org.airprox.scenario.internal.separation;

/** One aircraft's offset from its ideal position, in the axes of its track. */
final class Track {
  double along;

  /** Positive to the right. */
  double across;

  double up;
  double speed;
  double gustAlong;
  double gustAcross;
}
