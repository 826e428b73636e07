package org.airprox.scenario.internal.result;

import java.util.List;
import org.airprox.ips.Splittable;
import org.airprox.ips.internal.splitting.Splitting;
import org.airprox.model.kernel.Kinematics;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.estimate.Job;
import org.airprox.scenario.internal.estimate.Strategy;
import org.airprox.scenario.internal.sampling.Paths;
import org.jspecify.annotations.Nullable;

/**
 * One hit, run again from its ancestry.
 *
 * @param tracks of the aircraft in the hit
 * @param timeline their modes, alerts and pilot actions, and the region's modes, in order of time
 */
public record Replay(Hit hit, List<Track> tracks, List<Line> timeline) {
  /** An aircraft's true state each second, at each change of motion, and at the hit. */
  public record Track(String aircraft, List<Sample> samples) {}

  /** A state at a time. */
  public record Sample(double time, Kinematics state) {}

  /** Something that happened; {@code source} is an agent's name, {@code mode} or {@code event}. */
  public record Line(double time, String who, String source, String text) {}

  /**
   * Recreates a hit.
   *
   * @throws InputException if the run does not come to the same hit
   */
  public static Replay of(Scenario scenario, Job job, Hit hit) {
    Strategy.Part part =
        job.parts().stream()
            .filter(each -> each.name().equals(hit.part()))
            .findFirst()
            .orElseThrow();
    Tracer tracer = new Tracer(scenario, hit);
    Splitting.replay(
        new ToTheEnd(part.paths().tracedBy(tracer), hit.mark().ancestry().size() - 1),
        job.key(hit.batch(), hit.part()),
        hit.mark().ancestry(),
        tracer);
    return tracer.finish();
  }

  /** Lets the path go on after the stage of its hit, so that the replay shows how it ended. */
  private record ToTheEnd(Paths paths, int lastStage) implements Splittable<Paths.Particle> {
    @Override
    public int levels() {
      return paths.levels();
    }

    @Override
    public Start<Paths.Particle> start(long key) {
      return paths.start(key);
    }

    @Override
    public Paths.@Nullable Particle advance(Paths.Particle from, int stage, long key, Tally tally) {
      return paths.advance(from, stage == lastStage ? levels() : stage, key, tally);
    }
  }
}
