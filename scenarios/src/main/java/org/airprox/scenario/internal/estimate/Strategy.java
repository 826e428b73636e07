package org.airprox.scenario.internal.estimate;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.atomic.LongAdder;
import org.airprox.model.kernel.Volume;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.file.EstimateBlock;
import org.airprox.scenario.internal.sampling.Condition;
import org.airprox.scenario.internal.sampling.FrameStart;
import org.airprox.scenario.internal.sampling.Opener;
import org.airprox.scenario.internal.sampling.PairStart;
import org.airprox.scenario.internal.sampling.Paths;
import org.jspecify.annotations.Nullable;

/**
 * All that decides a batch, besides the scenario, the seed and the batch's index.
 *
 * @param method never {@code AUTO}
 * @param rungs the levels, unless {@code levelsGiven} says to use the scenario's
 * @param shares how often a tagged pair is drawn from each class of closeness
 * @param forced by the name of a mode, how often it is forced
 * @param particles in each batch, per level
 * @param plainFrames in each batch of tagged pairs, to count flights and hours
 * @param work roughly how many events a batch simulates
 * @param reason says in words why this was chosen
 */
public record Strategy(
    EstimateBlock.Method method,
    boolean levelsGiven,
    List<Rung> rungs,
    List<Double> shares,
    SortedMap<String, Double> forced,
    int particles,
    int plainFrames,
    double work,
    String reason)
    implements Serializable {

  /** A level: a miss distance (m), predicted within a look-ahead (s). */
  public record Rung(double horizontal, double vertical, double lookAhead)
      implements Serializable {}

  /**
   * One independent run within each batch.
   *
   * @param probability what its totals are multiplied by
   * @param heaviest the largest weight of a start; infinite if it has no bound
   */
  public record Part(
      String name, double probability, Paths paths, int particles, double heaviest) {}

  /** Plain Monte Carlo with so many frames in each batch. */
  public static Strategy plain(int frames) {
    return new Strategy(
        EstimateBlock.Method.MC, false, List.of(), List.of(), new TreeMap<>(), frames, 0, 0, "");
  }

  public List<Volume> ladder(Scenario scenario) {
    return levelsGiven
        ? Objects.requireNonNull(scenario.levels())
        : rungs.stream()
            .map(r -> Volume.predicted(r.horizontal(), r.vertical(), r.lookAhead()))
            .toList();
  }

  /** True only of some stored strategies for tagged pairs. */
  public boolean skipsDetours(Scenario scenario) {
    return method == EstimateBlock.Method.PAIR && !PairStart.coversDetours(scenario, shares);
  }

  /** The runs of a batch. The first is the one whose levels are reported. */
  public List<Part> parts(Scenario scenario) {
    return parts(scenario, false, new LongAdder());
  }

  List<Part> parts(Scenario scenario, boolean tuning, LongAdder work) {
    List<Volume> ladder = ladder(scenario);
    List<Part> parts = new ArrayList<>();
    if (method == EstimateBlock.Method.PAIR) {
      PairStart start = new PairStart(scenario, shares, forced, work);
      Paths pairs = Paths.of(scenario, Paths.Role.PAIRS, start, ladder, tuning, work);
      parts.add(new Part("pairs", 1, pairs, particles, Double.POSITIVE_INFINITY));
      Paths frames = Paths.of(scenario, Paths.Role.EXPOSURE, Opener.PLAIN, List.of(), tuning, work);
      parts.add(new Part("frames", 1, frames, plainFrames, 1));
      return parts;
    }
    List<@Nullable Condition> conditions = new ArrayList<>();
    if (scenario.file().estimate().decompose()) {
      conditions.addAll(Condition.of(scenario));
    } else {
      conditions.add(null);
    }
    for (Condition condition : conditions) {
      FrameStart start = new FrameStart(scenario, forced, condition);
      parts.add(
          new Part(
              condition == null ? "frames" : condition.name(),
              condition == null ? 1 : condition.probability(),
              Paths.of(scenario, Paths.Role.FRAMES, start, ladder, tuning, work),
              particles,
              start.heaviest()));
    }
    return parts;
  }

  Strategy withProposal(List<Double> newShares, SortedMap<String, Double> newForced) {
    return new Strategy(
        method, levelsGiven, rungs, newShares, newForced, particles, plainFrames, work, reason);
  }

  Strategy withRungs(List<Rung> newRungs) {
    return new Strategy(
        method, false, newRungs, shares, forced, particles, plainFrames, work, reason);
  }

  Strategy sized(int newParticles, int newPlainFrames, double newWork, String why) {
    return new Strategy(
        method, levelsGiven, rungs, shares, forced, newParticles, newPlainFrames, newWork, why);
  }
}
