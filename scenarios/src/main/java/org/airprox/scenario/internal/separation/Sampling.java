package org.airprox.scenario.internal.separation;

/**
 * How the tail is sampled.
 *
 * @param plain whether to sample without splitting, as a check
 * @param particles particles per level over all batches; for plain sampling, tracks
 */
public record Sampling(boolean plain, long particles, long seed, int threads) {
  public static final long DEFAULT_PARTICLES = 12_800;

  public static Sampling splitting(long seed, int threads) {
    return new Sampling(false, DEFAULT_PARTICLES, seed, threads);
  }

  public static Sampling plain(long tracks, long seed, int threads) {
    return new Sampling(true, tracks, seed, threads);
  }

  public String label() {
    return plain ? "mc" : "ips";
  }
}
