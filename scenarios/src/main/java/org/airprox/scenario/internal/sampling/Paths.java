package org.airprox.scenario.internal.sampling;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BiPredicate;
import java.util.function.BooleanSupplier;
import org.airprox.ips.Splittable;
import org.airprox.model.internal.engine.Observer;
import org.airprox.model.internal.engine.Setup;
import org.airprox.model.internal.engine.Snapshot;
import org.airprox.model.internal.engine.Watch;
import org.airprox.model.internal.engine.World;
import org.airprox.model.internal.traffic.Demand;
import org.airprox.model.kernel.Entity;
import org.airprox.model.kernel.Volume;
import org.airprox.scenario.internal.assembly.EventDefinition;
import org.airprox.scenario.internal.assembly.Scenario;
import org.jspecify.annotations.Nullable;

/**
 * A scenario as a process that the IPS driver can split.
 *
 * @param ladder the splitting levels, widest first
 * @param tuning whether this is a pilot run, which wants second moments and no details
 * @param work takes the count of events simulated
 * @param cancelled asked now and then, since one frame can take minutes
 * @param tracer hears all that happens, in a replay
 */
public record Paths(
    Scenario scenario,
    Role role,
    Opener opener,
    List<Volume> ladder,
    Setup setup,
    boolean tuning,
    LongAdder work,
    BooleanSupplier cancelled,
    Observer tracer)
    implements Splittable<Paths.Particle> {

  /** What the paths are run for. */
  public enum Role {
    /** Whole frames, which count everything. */
    FRAMES,
    /** Tagged pairs, which count their own events and nothing else. */
    PAIRS,
    /** Whole frames beside tagged pairs, which count flights, hours and totals. */
    EXPOSURE
  }

  /**
   * A path so far.
   *
   * @param snapshot null before the first stage
   * @param had as bits, the events that its frame has had
   */
  public record Particle(Opening opening, @Nullable Snapshot snapshot, long had) {}

  private static final Observer DEAF = new Observer() {};

  /** Makes the process. Its watches are the scenario's events, in order, and then the levels. */
  public static Paths of(
      Scenario scenario,
      Role role,
      Opener opener,
      List<Volume> ladder,
      boolean tuning,
      LongAdder work) {
    List<Watch> watches = new ArrayList<>();
    for (EventDefinition event : scenario.events()) {
      watches.add(new Watch(event.volume(), pairs(event, role), false));
    }
    for (Volume level : ladder) {
      watches.add(
          new Watch(level, pairs(scenario.leading(), role), true, scenario.counting().from()));
    }
    return new Paths(
        scenario, role, opener, ladder, scenario.setup(watches), tuning, work, () -> false, DEAF);
  }

  /** Plain Monte Carlo frames. */
  public static Paths plain(Scenario scenario) {
    return of(scenario, Role.FRAMES, Opener.PLAIN, List.of(), false, new LongAdder());
  }

  private static BiPredicate<Entity, Entity> pairs(EventDefinition event, Role role) {
    return (one, other) ->
        (role != Role.PAIRS || (one.number() < 0 && other.number() < 0))
            && event.covers(one.traffic(), other.traffic());
  }

  public Paths cancelledBy(BooleanSupplier flag) {
    return new Paths(scenario, role, opener, ladder, setup, tuning, work, flag, tracer);
  }

  public Paths tracedBy(Observer observer) {
    return new Paths(scenario, role, opener, ladder, setup, tuning, work, cancelled, observer);
  }

  @Override
  public int levels() {
    return ladder.size();
  }

  @Override
  public Start<Particle> start(long key) {
    Opening opening = opener.open(key, cancelled);
    return new Start<>(new Particle(opening, null, 0), opening.weight());
  }

  @Override
  public @Nullable Particle advance(Particle from, int stage, long key, Tally tally) {
    Opening opening = from.opening();
    Recorder recorder = new Recorder(this, opening, from.had(), tally, tracer);
    Snapshot snapshot = from.snapshot();
    World world;
    if (snapshot == null) {
      world = new World(setup, opening.start(), opening.stream(key), opening.scripts(), recorder);
      for (Opening.Tagged each : opening.tagged()) {
        world.signalRegion(new Demand.Added(each.launch()), each.time());
      }
    } else {
      world = snapshot.branch(key, recorder);
    }
    recorder.attach(world);
    int level = stage < levels() ? scenario.events().size() + stage : -1;
    Sky.run(world, cancelled, () -> recorder.taggedEnded() || (level >= 0 && world.hasSeen(level)));
    recorder.flush();
    work.add(world.work() + (snapshot == null ? 0 : snapshot.size()));
    if (level >= 0 && world.hasSeen(level) && !recorder.taggedEnded()) {
      return new Particle(opening, world.snapshot(), recorder.had());
    }
    if (tracer != DEAF) {
      world.aircraft().forEach(each -> tracer.flew(each, each.motion().start(), world.now()));
    }
    return null;
  }

  /** Particles with the same failures on form a stratum. */
  @Override
  public long stratum(Particle particle) {
    Snapshot snapshot = particle.snapshot();
    if (snapshot == null) {
      return 0;
    }
    Set<String> on = new TreeSet<>(snapshot.region().modesOn());
    for (Entity aircraft : snapshot.aircraft()) {
      if (role != Role.PAIRS || aircraft.number() < 0) {
        on.addAll(aircraft.modesOn());
      }
    }
    return on.toString().hashCode();
  }
}
