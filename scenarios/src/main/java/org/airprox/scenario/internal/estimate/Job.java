package org.airprox.scenario.internal.estimate;

import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.BooleanSupplier;
import org.airprox.ips.internal.batch.Batch;
import org.airprox.ips.internal.batch.BatchJob;
import org.airprox.ips.internal.splitting.Outcome;
import org.airprox.ips.internal.splitting.Splitting;
import org.airprox.model.internal.engine.Keys;

/** Makes a scenario's batches. Each depends on the seed and its index alone. */
public record Job(List<Strategy.Part> parts, long seed) implements BatchJob {
  /** The key of one part's random streams in one batch. */
  public long key(int batch, String part) {
    return Keys.of(Keys.of(seed, batch), part);
  }

  @Override
  public Batch run(int index, BooleanSupplier cancelled) {
    SortedMap<String, Outcome> outcomes = new TreeMap<>();
    for (Strategy.Part part : parts) {
      outcomes.put(
          part.name(),
          Splitting.run(
              part.paths().cancelledBy(cancelled),
              key(index, part.name()),
              part.particles(),
              cancelled));
    }
    return new Batch(index, outcomes);
  }

  /** One batch's estimate of a total's mean per frame. */
  public double value(Batch batch, String total) {
    double sum = 0;
    for (Strategy.Part part : parts) {
      sum += part.probability() * batch.part(part.name()).mean(total);
    }
    return sum;
  }
}
