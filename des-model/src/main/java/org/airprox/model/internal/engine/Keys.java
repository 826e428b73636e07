package org.airprox.model.internal.engine;

import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** Keys of random streams. A key depends on what the stream is for, never on when it was made. */
public final class Keys {
  private static final long GOLDEN = 0x9e3779b97f4a7c15L;

  private Keys() {}

  public static long of(long parent, long part) {
    return mix(mix(parent + GOLDEN) ^ (part * GOLDEN + 1));
  }

  public static long of(long parent, String part) {
    return of(parent, part.hashCode());
  }

  /** The id of a flight. Hashes the whole name, so that two traffics cannot share ids. */
  public static long flight(String traffic, int number) {
    long key = mix(number + GOLDEN);
    for (int i = 0; i < traffic.length(); i++) {
      key = (key ^ traffic.charAt(i)) * GOLDEN;
      key ^= key >>> 29;
    }
    return mix(key);
  }

  /** Streams are many and a few draws long, so the cost of making one is what counts. */
  public static RandomGenerator stream(long key) {
    return new SplittableRandom(key);
  }

  // The finaliser of SplitMix64 (Steele, Lea and Flood).
  private static long mix(long value) {
    long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
