package org.airprox.scenario.internal.separation;

import java.util.Arrays;
import java.util.random.RandomGenerator;

/**
 * The random numbers of one encounter, recorded as they are drawn. They may be a disturbed copy of
 * an earlier record. Disturbing is reversible under the law of the numbers (the preconditioned
 * Crank-Nicolson move), so it leaves that law as it is.
 */
final class Noise implements RandomGenerator {
  private static final int ROOM = 64;

  /** The draws of a finished encounter. The arrays are never changed. */
  record Draws(double[] normals, long[] seeds) {
    static final Draws NONE = new Draws(new double[0], new long[0]);
  }

  private final Draws earlier;
  private final RandomGenerator fresh;
  private final double renewed;
  private final double kept;
  private double[] normals;
  private long[] seeds;
  private int normalCount;
  private int seedCount;

  /** With {@code renewed} at 0 the earlier draws come again; at 1 all are new. */
  Noise(Draws earlier, double renewed, RandomGenerator fresh) {
    this.earlier = earlier;
    this.fresh = fresh;
    this.renewed = renewed;
    kept = Math.sqrt(1 - renewed * renewed);
    normals = new double[earlier.normals().length];
    seeds = new long[earlier.seeds().length];
  }

  @Override
  public double nextGaussian() {
    double value = fresh.nextGaussian();
    if (normalCount < earlier.normals().length) {
      value = kept * earlier.normals()[normalCount] + renewed * value;
    } else if (normalCount == normals.length) {
      normals = Arrays.copyOf(normals, 2 * normalCount + ROOM);
    }
    normals[normalCount++] = value;
    return value;
  }

  /** A seed cannot be nudged, so it is kept or replaced whole. */
  @Override
  public long nextLong() {
    boolean keep = seedCount < earlier.seeds().length && fresh.nextDouble() < kept;
    long value = keep ? earlier.seeds()[seedCount] : fresh.nextLong();
    if (seedCount == seeds.length) {
      seeds = Arrays.copyOf(seeds, 2 * seedCount + ROOM);
    }
    seeds[seedCount++] = value;
    return value;
  }

  Draws draws() {
    return new Draws(Arrays.copyOf(normals, normalCount), Arrays.copyOf(seeds, seedCount));
  }
}
