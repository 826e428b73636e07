package org.airprox.ips;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A random process whose paths can be stopped at levels and continued many times over. It is shared
 * by all threads, and each call's outcome depends on its arguments alone.
 *
 * <p>A path has {@code levels() + 1} stages. Stage k runs until level k is reached (levels count
 * from 0); the last stage runs to the path's end. With no levels this is plain Monte Carlo.
 *
 * @param <S> an immutable snapshot of a path
 */
public interface Splittable<S> {
  /**
   * A starting point.
   *
   * @param weight its likelihood ratio; 1 without importance sampling, 0 to skip the path
   */
  record Start<S>(S state, double weight) {}

  /** Takes what a path yields during one stage. The driver applies the path's weight. */
  interface Tally {
    /** Adds to a named total, whose mean per path is estimated. */
    void add(String total, double amount);

    /** Offers a hit for the weighted sample that maps and replays draw on. */
    void mark(String total, Map<String, Double> numbers, Map<String, String> labels);
  }

  int levels();

  /** Draws a start from the random streams that {@code key} names. */
  Start<S> start(long key);

  /**
   * Runs one stage on the random streams that {@code key} names.
   *
   * @return the snapshot on reaching the stage's level, or null if the path ended
   */
  @Nullable S advance(S from, int stage, long key, Tally tally);

  /** Selection keeps every stratum alive, however small its weight: rare modes, for example. */
  default long stratum(S state) {
    return 0;
  }
}
