package org.airprox.scenario.internal.sampling;

import org.jspecify.annotations.Nullable;

/**
 * What ties a tagged pair to its class, where that rests on a {@link Rehearsal}. The rehearsals
 * wait until the pair has an event, which few have. One thread runs all the paths of a start.
 */
public final class Claim {
  private final PairClass drawnFrom;
  private final Tagging pair;
  private final Sky sky;
  private @Nullable Boolean holds;

  Claim(PairClass drawnFrom, Tagging pair, Sky sky) {
    this.drawnFrom = drawnFrom;
    this.pair = pair;
    this.sky = sky;
  }

  /** The random streams that the first stage shares with the rehearsals. */
  long stream() {
    return sky.stream();
  }

  boolean isDetour() {
    return drawnFrom.isDetour();
  }

  /** False if the pair's events are counted by another class. */
  boolean holds() {
    if (holds == null) {
      holds = drawnFrom.holds(pair, sky);
    }
    return holds;
  }
}
