package org.airprox.scenario.internal.separation;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.airprox.ips.internal.interval.Interval;
import org.apache.commons.math3.stat.descriptive.DescriptiveStatistics;

/**
 * Where a follower's tracks are after some time, with 95% intervals.
 *
 * @param distance the mean distance flown along the track
 * @param along the standard deviation along the track, as are the others in their directions
 */
public record TrackSpread(Interval distance, Interval along, Interval across, Interval vertical) {
  public static TrackSpread after(double seconds, Corridor corridor, int tracks, long seed) {
    TrackModel model = corridor.model().of(corridor.follower(), corridor.wind());
    RandomGenerator random = new SplittableRandom(seed);
    long steps = Math.round(seconds / TrackModel.STEP);
    DescriptiveStatistics along = new DescriptiveStatistics();
    DescriptiveStatistics across = new DescriptiveStatistics();
    DescriptiveStatistics up = new DescriptiveStatistics();
    for (int i = 0; i < tracks; i++) {
      Track track = model.start(random);
      for (long step = 0; step < steps; step++) {
        model.step(track, random);
      }
      along.addValue(corridor.follower().speed() * steps * TrackModel.STEP + track.along);
      across.addValue(track.across);
      up.addValue(track.up);
    }
    return new TrackSpread(
        normal(along.getMean(), Math.sqrt(along.getVariance() / tracks)),
        deviation(along),
        deviation(across),
        deviation(up));
  }

  private static Interval deviation(DescriptiveStatistics sample) {
    double deviation = sample.getStandardDeviation();
    return normal(
        deviation, deviation * Math.sqrt((sample.getKurtosis() + 2) / (4.0 * sample.getN())));
  }

  private static Interval normal(double mean, double standardError) {
    return new Interval(mean, mean - Interval.Z * standardError, mean + Interval.Z * standardError);
  }
}
