package org.airprox.ips.internal.splitting;

import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * One sampled hit.
 *
 * @param weight what it stands for: the weights of a total's marks add up to an unbiased estimate
 *     of the number of marks per path
 * @param ancestry the path's particle index in each stage, for {@link Splitting#replay}
 */
public record Mark(
    String total,
    double weight,
    List<Integer> ancestry,
    Map<String, Double> numbers,
    Map<String, String> labels)
    implements Serializable {
  public Mark {
    ancestry = List.copyOf(ancestry);
    numbers = Collections.unmodifiableSortedMap(new TreeMap<>(numbers));
    labels = Collections.unmodifiableSortedMap(new TreeMap<>(labels));
  }
}
