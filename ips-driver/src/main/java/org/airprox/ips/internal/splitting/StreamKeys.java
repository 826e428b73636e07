package org.airprox.ips.internal.splitting;

/** Derives the keys of random streams, so that no stream depends on a thread or on timing. */
public final class StreamKeys {
  private static final long GOLDEN_GAMMA = 0x9e3779b97f4a7c15L;

  private StreamKeys() {}

  /** The key of the {@code index}-th stream below {@code key}. */
  public static long child(long key, long index) {
    return mix(mix(key + GOLDEN_GAMMA) + (index + 1) * GOLDEN_GAMMA);
  }

  static long start(long key, int particle) {
    return child(child(key, -1), particle);
  }

  static long advance(long key, int stage, int particle) {
    return child(child(key, stage), particle);
  }

  static long selection(long key, int stage) {
    return child(child(key, -2), stage);
  }

  static long marks(long key) {
    return child(key, -3);
  }

  /** A uniform number strictly between 0 and 1. */
  static double uniform(long key) {
    return ((key >>> 12) + 0.5) * 0x1p-52;
  }

  /** Stafford's variant 13 of the 64-bit finaliser. */
  private static long mix(long value) {
    long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }
}
