package org.airprox.model.internal.engine;

import java.util.Arrays;

/** A small immutable map from long to long, in which a missing key gives 0. */
final class Ledger {
  static final Ledger EMPTY = new Ledger(new long[0]);

  private final long[] entries;

  private Ledger(long[] entries) {
    this.entries = entries;
  }

  long get(long key) {
    int at = indexOf(key);
    return at < entries.length ? entries[at + 1] : 0;
  }

  Ledger with(long key, long value) {
    int at = indexOf(key);
    long[] copy = Arrays.copyOf(entries, Math.max(entries.length, at + 2));
    copy[at] = key;
    copy[at + 1] = value;
    return new Ledger(copy);
  }

  private int indexOf(long key) {
    int at = 0;
    while (at < entries.length && entries[at] != key) {
      at += 2;
    }
    return at;
  }
}
