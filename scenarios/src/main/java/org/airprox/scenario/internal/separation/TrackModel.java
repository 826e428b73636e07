package org.airprox.scenario.internal.separation;

import java.util.random.RandomGenerator;

/** Moves a track on in fixed steps. Gusts are added to the position, as the paper proposes. */
abstract class TrackModel {
  static final double STEP = 0.1;

  private final double cruise;
  private final double gust;
  private final double gustKept;
  private final double gustRenewed;

  TrackModel(Flight flight, Wind wind) {
    cruise = flight.speed();
    gust = wind.gust();
    gustKept = Math.exp(-STEP / wind.gustTime());
    gustRenewed = gust * Math.sqrt(1 - gustKept * gustKept);
  }

  /** On the ideal path at cruise speed, in gusts drawn from their stationary law. */
  final Track start(RandomGenerator random) {
    Track track = new Track();
    track.speed = cruise;
    track.gustAlong = gust * random.nextGaussian();
    track.gustAcross = gust * random.nextGaussian();
    return track;
  }

  final void step(Track track, RandomGenerator random) {
    fly(track, random);
    if (gust > 0) {
      track.along += track.gustAlong * STEP;
      track.across += track.gustAcross * STEP;
      track.gustAlong = gustKept * track.gustAlong + gustRenewed * random.nextGaussian();
      track.gustAcross = gustKept * track.gustAcross + gustRenewed * random.nextGaussian();
    }
  }

  /** One step of the aircraft's own motion. It makes the same draws in every step. */
  abstract void fly(Track track, RandomGenerator random);
}
