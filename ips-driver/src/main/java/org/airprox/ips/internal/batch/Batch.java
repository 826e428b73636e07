package org.airprox.ips.internal.batch;

import java.io.Serializable;
import java.util.Collections;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.airprox.ips.internal.splitting.Outcome;

/** One complete, independent estimate, made of named parts. */
public record Batch(int index, SortedMap<String, Outcome> parts) implements Serializable {
  public Batch {
    parts = Collections.unmodifiableSortedMap(new TreeMap<>(parts));
  }

  /** A batch with one part. */
  public static Batch of(int index, String name, Outcome outcome) {
    return new Batch(index, new TreeMap<>(Map.of(name, outcome)));
  }

  public Outcome part(String name) {
    Outcome outcome = parts.get(name);
    if (outcome == null) {
      throw new IllegalArgumentException("batch " + index + " has no part " + name);
    }
    return outcome;
  }
}
