package org.airprox.scenario.internal.separation;

/** The state of one simulated encounter. A snapshot is never changed: it is copied first. */
final class Pair {
  final Track follower;
  final Track leader;
  int step;

  /** The greatest spacing at which the follower would have entered the volume so far. */
  double needed = Double.NEGATIVE_INFINITY;

  /** The step in which {@link #needed} was set. */
  int neededAt;

  Pair(Track follower, Track leader) {
    this.follower = follower;
    this.leader = leader;
  }

  Pair copy() {
    Pair copy = new Pair(follower.copy(), leader.copy());
    copy.step = step;
    copy.needed = needed;
    copy.neededAt = neededAt;
    return copy;
  }
}
