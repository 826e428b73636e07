package org.airprox.scenario.internal.separation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import org.airprox.ips.internal.batch.Batch;
import org.airprox.ips.internal.batch.BatchExecutor;
import org.airprox.ips.internal.batch.BatchJob;
import org.airprox.ips.internal.batch.Campaign;
import org.airprox.ips.internal.batch.StopReason;
import org.airprox.ips.internal.batch.StopRule;
import org.airprox.ips.internal.interval.Interval;
import org.airprox.ips.internal.splitting.Splitting;
import org.airprox.ips.internal.splitting.StreamKeys;

/**
 * The smallest safe spacing of a pair.
 *
 * @param probability the accepted chance that one encounter enters the volume
 * @param metres the spacing with its 95% interval
 */
public record Spacing(
    Corridor corridor, double probability, Interval metres, Tail tail, List<String> warnings) {
  private static final int BATCHES = 32;
  private static final int FEW_BATCHES = 10;
  private static final String PART = "pair";

  /** A follower that gains more than this share of its distance does not hold its cruise speed. */
  private static final double RUNAWAY = 0.05;

  /** Estimates the spacing. The result depends on the seed but not on the threads. */
  public static Spacing find(Corridor corridor, double probability, Sampling sampling) {
    corridor
        .obstacle()
        .ifPresent(
            problem -> {
              throw new IllegalArgumentException(problem);
            });
    long key =
        StreamKeys.child(
            StreamKeys.child(sampling.seed(), corridor.layout().ordinal()),
            sampling.plain() ? 1 : 0);
    SpacingProcess process =
        new SpacingProcess(corridor, sampling.plain() ? 1 : probability, StreamKeys.child(key, -1));
    int particles = Math.toIntExact((sampling.particles() + BATCHES - 1) / BATCHES);
    BatchJob job =
        (index, cancelled) ->
            Batch.of(
                index,
                PART,
                Splitting.run(process, StreamKeys.child(key, index), particles, cancelled));
    Campaign.Result result =
        new Campaign(
                job,
                sampling.seed(),
                StopRule.fixed(BATCHES),
                BatchExecutor.local(sampling.threads()))
            .run();
    if (result.reason() != StopReason.EFFORT) {
      throw new CancellationException("the separation study was interrupted");
    }
    Tail tail =
        new Tail(
            result.batches().stream().map(batch -> batch.part(PART)).toList(),
            process.binWidth(),
            sampling.plain());
    Interval metres = tail.spacingAt(probability);
    return new Spacing(corridor, probability, metres, tail, warnings(corridor, tail, metres, key));
  }

  /** The spacings at which the tail is worth showing: beyond them it rests on a few paths. */
  public double[] resolvedSpacings() {
    return Arrays.stream(tail.spacings())
        .filter(spacing -> spacing > 0 && tail.batchesBeyond(spacing) >= FEW_BATCHES)
        .filter(spacing -> tail.chanceAt(spacing).mean() >= probability / 10)
        .toArray();
  }

  private static List<String> warnings(Corridor corridor, Tail tail, Interval metres, long key) {
    List<String> warnings = new ArrayList<>();
    if (tail.batchesBeyond(metres.mean()) < FEW_BATCHES) {
      warnings.add(
          "A few paths carry this spacing, so its interval may be too narrow. Use more particles.");
    }
    if (corridor.model() == TrackModelKind.PHYSICS && !corridor.heldAbreast()) {
      double flown = TrackSpread.after(corridor.lookAhead(), corridor, 200, key).distance().mean();
      double due = corridor.follower().speed() * corridor.steps() * TrackModel.STEP;
      if (Math.abs(flown - due) > RUNAWAY * due) {
        warnings.add(
            String.format(
                Locale.ROOT,
                "The physics model does not hold its cruise speed: the follower covers %.0f m, not %.0f m. This spacing rests on that drift.",
                flown,
                due));
      }
    }
    return List.copyOf(warnings);
  }
}
