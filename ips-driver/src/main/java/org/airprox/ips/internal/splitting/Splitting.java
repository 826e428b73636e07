package org.airprox.ips.internal.splitting;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.airprox.ips.Splittable;

/**
 * The interacting particle system: advance every particle to the next level or to its end, clone
 * the survivors back up to the full number, and go on.
 *
 * <p>No survivor is ever dropped, so each root has one line of descent that is a plain sample of
 * the process. With unit start weights and no hit, the binomial bound for that many roots holds.
 *
 * @param <S> a snapshot of a path
 */
public final class Splitting<S> {
  private record Particle<S>(S state, double weight, Lineage lineage, Family family) {}

  private final Splittable<S> process;
  private final long key;
  private final int particles;
  private final BooleanSupplier cancelled;
  private final SortedMap<String, Total> totals = new TreeMap<>();
  private final Map<String, MarkSample> samples = new HashMap<>();
  private final List<Level> levels = new ArrayList<>();

  private Splitting(Splittable<S> process, long key, int particles, BooleanSupplier cancelled) {
    this.process = process;
    this.key = key;
    this.particles = particles;
    this.cancelled = cancelled;
  }

  /**
   * Makes one complete estimate. A run that dies out counts as it stands.
   *
   * @throws CancellationException once {@code cancelled} holds; it is asked before each particle
   */
  public static <S> Outcome run(
      Splittable<S> process, long key, int particles, BooleanSupplier cancelled) {
    if (particles < 1) {
      throw new IllegalArgumentException("at least one particle is needed, not " + particles);
    }
    return new Splitting<>(process, key, particles, cancelled).estimate();
  }

  /**
   * Reruns the stages of one marked path, up to and including the stage of the mark.
   *
   * @throws IllegalArgumentException if the process has no such path under this key
   */
  public static <S> void replay(
      Splittable<S> process, long key, List<Integer> ancestry, Splittable.Tally tally) {
    if (ancestry.isEmpty() || ancestry.size() > process.levels() + 1) {
      throw new IllegalArgumentException(
          "the ancestry " + ancestry + " does not fit " + process.levels() + " levels");
    }
    S state = process.start(StreamKeys.start(key, ancestry.get(0))).state();
    for (int stage = 0; stage < ancestry.size(); stage++) {
      if (state == null) {
        throw new IllegalArgumentException("the path " + ancestry + " ends before stage " + stage);
      }
      state =
          process.advance(state, stage, StreamKeys.advance(key, stage, ancestry.get(stage)), tally);
    }
  }

  private Outcome estimate() {
    List<Particle<S>> survivors = firstStage();
    List<Family> families = survivors.stream().map(Particle::family).toList();
    int run = particles;
    for (int stage = 1; stage <= process.levels(); stage++) {
      levels.add(describe(run, survivors));
      if (survivors.isEmpty()) {
        run = 0;
      } else {
        survivors = laterStage(stage, survivors);
      }
    }
    families.forEach(family -> family.settle(totals));
    SortedMap<String, List<Mark>> marks = new TreeMap<>();
    samples.forEach((total, sample) -> marks.put(total, sample.finish(particles)));
    return new Outcome(particles, totals, levels, marks);
  }

  /** Holds on to survivors only, since most roots end here. */
  private List<Particle<S>> firstStage() {
    List<Particle<S>> survivors = new ArrayList<>();
    for (int index = 0; index < particles; index++) {
      checkCancelled();
      Splittable.Start<S> start = process.start(StreamKeys.start(key, index));
      if (!(start.weight() >= 0 && Double.isFinite(start.weight()))) {
        throw new IllegalStateException("root " + index + " has the weight " + start.weight());
      }
      if (start.weight() > 0) {
        Particle<S> root =
            new Particle<>(start.state(), start.weight(), new Lineage(index, null), new Family());
        if (!advance(root, 0, survivors)) {
          root.family().settle(totals);
        }
      }
    }
    return survivors;
  }

  private List<Particle<S>> laterStage(int stage, List<Particle<S>> parents) {
    Selection selection =
        Selection.draw(
            parents.stream().mapToDouble(Particle::weight).toArray(),
            parents.stream().mapToLong(parent -> process.stratum(parent.state())).toArray(),
            particles,
            StreamKeys.uniform(StreamKeys.selection(key, stage)));
    List<Particle<S>> survivors = new ArrayList<>();
    int index = 0;
    for (int i = 0; i < parents.size(); i++) {
      Particle<S> parent = parents.get(i);
      double weight = parent.weight() / selection.expected()[i];
      for (int child = 0; child < selection.offspring()[i]; child++) {
        checkCancelled();
        Lineage lineage = new Lineage(index++, parent.lineage());
        advance(new Particle<>(parent.state(), weight, lineage, parent.family()), stage, survivors);
      }
    }
    return survivors;
  }

  private boolean advance(Particle<S> particle, int stage, List<Particle<S>> survivors) {
    long stream = StreamKeys.advance(key, stage, particle.lineage().index());
    S reached = process.advance(particle.state(), stage, stream, new WeightedTally(particle));
    if (reached == null || stage == process.levels()) {
      return false;
    }
    survivors.add(
        new Particle<>(reached, particle.weight(), particle.lineage(), particle.family()));
    return true;
  }

  private Level describe(int run, List<Particle<S>> survivors) {
    double sum = 0;
    double squares = 0;
    int ancestors = 0;
    Family previous = null;
    for (Particle<S> survivor : survivors) {
      sum += survivor.weight();
      squares += survivor.weight() * survivor.weight();
      // Selection keeps the order, so relatives stand side by side.
      if (survivor.family() != previous) {
        ancestors++;
        previous = survivor.family();
      }
    }
    return new Level(
        run, survivors.size(), sum / particles, ancestors, squares == 0 ? 0 : sum * sum / squares);
  }

  private void checkCancelled() {
    if (cancelled.getAsBoolean()) {
      throw new CancellationException("the estimate was cancelled");
    }
  }

  private final class WeightedTally implements Splittable.Tally {
    private final Particle<S> particle;

    WeightedTally(Particle<S> particle) {
      this.particle = particle;
    }

    @Override
    public void add(String total, double amount) {
      if (!Double.isFinite(amount)) {
        throw new IllegalArgumentException(amount + " was added to the total " + total);
      }
      if (amount != 0) {
        particle.family().add(total, particle.weight() * amount);
      }
    }

    @Override
    public void mark(String total, Map<String, Double> numbers, Map<String, String> labels) {
      samples
          .computeIfAbsent(
              total,
              name -> new MarkSample(StreamKeys.child(StreamKeys.marks(key), name.hashCode())))
          .offer(
              particle.weight(),
              () ->
                  new Mark(
                      total, particle.weight(), particle.lineage().ancestry(), numbers, labels));
    }
  }
}
