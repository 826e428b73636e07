package org.airprox.scenario.internal.sweep;

import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.airprox.ips.Splittable;
import org.airprox.ips.internal.splitting.Mark;
import org.airprox.ips.internal.splitting.Splitting;
import org.airprox.model.internal.engine.Keys;
import org.airprox.model.internal.engine.Observer;
import org.airprox.model.internal.engine.World;
import org.airprox.model.internal.traffic.Demand;
import org.airprox.model.internal.traffic.Traffic;
import org.airprox.model.kernel.Entity;
import org.airprox.model.kernel.Launch;
import org.airprox.scenario.internal.sampling.Opening;
import org.airprox.scenario.internal.sampling.Paths;
import org.jspecify.annotations.Nullable;

/**
 * Flies the baseline beside one of a variant's paths: the same start, the same random streams, and
 * a change of streams wherever that path was cloned. So both have the same flights.
 */
final class Counterfactual implements Splittable<Paths.Particle>, Observer {
  private static final Tally UNUSED =
      new Tally() {
        @Override
        public void add(String total, double amount) {}

        @Override
        public void mark(String total, Map<String, Double> numbers, Map<String, String> labels) {}
      };

  private final Paths variant;
  private final Paths baseline;
  private final int event;
  private final Mark hit;
  private final Set<Long> pair;
  private @Nullable World world;
  private boolean happened;
  private boolean ended;

  private Counterfactual(Paths variant, Paths baseline, int event, Mark hit) {
    this.variant = variant;
    this.baseline = baseline;
    this.event = event;
    this.hit = hit;
    this.pair = Set.of(flight(hit, 1), flight(hit, 2));
  }

  /**
   * Whether the two flights of a hit have the event in the baseline too.
   *
   * @param key of the batch's part that holds the hit
   * @param event its index in the baseline
   */
  static boolean alsoHappens(Paths variant, long key, Mark hit, Paths baseline, int event) {
    Counterfactual twin = new Counterfactual(variant, baseline, event, hit);
    Splitting.replay(twin, key, hit.ancestry(), UNUSED);
    return twin.happened;
  }

  private static long flight(Mark hit, int which) {
    return Keys.flight(
        Objects.requireNonNull(hit.labels().get("traffic_" + which)),
        Objects.requireNonNull(hit.numbers().get("flight_" + which)).intValue());
  }

  @Override
  public int levels() {
    return variant.levels();
  }

  @Override
  public Start<Paths.Particle> start(long key) {
    return variant.start(key);
  }

  @Override
  public Paths.@Nullable Particle advance(Paths.Particle from, int stage, long key, Tally tally) {
    World twin = world == null ? open(from.opening(), key) : world.snapshot().branch(key, this);
    world = twin;
    if (stage == hit.ancestry().size() - 1) {
      twin.run(() -> happened || ended);
      return null;
    }
    Paths.Particle next = Objects.requireNonNull(variant.advance(from, stage, key, tally));
    twin.runTo(Objects.requireNonNull(next.snapshot()).time());
    return next;
  }

  private World open(Opening opening, long key) {
    World twin =
        new World(baseline.setup(), opening.start(), opening.stream(key), opening.scripts(), this);
    for (Opening.Tagged tagged : opening.tagged()) {
      Launch was = tagged.launch();
      for (Traffic traffic : baseline.scenario().traffics()) {
        if (traffic.name().equals(was.blueprint().name())) {
          Launch launch =
              new Launch(
                  traffic.blueprint(), was.number(), was.diameter(), was.height(), was.facts());
          twin.signalRegion(new Demand.Added(launch), tagged.time());
        }
      }
    }
    return twin;
  }

  @Override
  public void entered(int watch, Entity one, Entity other, boolean first, double time) {
    happened |= watch == event && pair.contains(one.id()) && pair.contains(other.id());
  }

  @Override
  public void ended(Entity aircraft, double time) {
    ended |= pair.contains(aircraft.id());
  }
}
