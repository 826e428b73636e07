package org.airprox.ips.internal.splitting;

import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * One complete, unbiased estimate.
 *
 * @param roots the number of independent starts, skipped ones included
 * @param contributions by total; a total to which only zeros were added is absent
 * @param levels one for each level of the process
 * @param marks by total, a weighted sample of its hits
 */
public record Outcome(
    int roots,
    SortedMap<String, Total> contributions,
    List<Level> levels,
    SortedMap<String, List<Mark>> marks)
    implements Serializable {
  public Outcome {
    if (roots < 1) {
      throw new IllegalArgumentException("an outcome needs at least one root");
    }
    contributions = Collections.unmodifiableSortedMap(new TreeMap<>(contributions));
    levels = List.copyOf(levels);
    SortedMap<String, List<Mark>> copy = new TreeMap<>(marks);
    copy.replaceAll((total, sample) -> List.copyOf(sample));
    marks = Collections.unmodifiableSortedMap(copy);
  }

  public SortedSet<String> totals() {
    return Collections.unmodifiableSortedSet(new TreeSet<>(contributions.keySet()));
  }

  public Total total(String total) {
    return contributions.getOrDefault(total, Total.NONE);
  }

  /** The estimated mean per path; 0 if nothing was added. */
  public double mean(String total) {
    return total(total).sum() / roots;
  }

  /** The raw number of non-zero additions, clones included. */
  public long hits(String total) {
    return total(total).hits();
  }

  public List<Mark> marks(String total) {
    return marks.getOrDefault(total, List.of());
  }
}
