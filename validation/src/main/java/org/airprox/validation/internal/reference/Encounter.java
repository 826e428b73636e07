package org.airprox.validation.internal.reference;

/** An event, by its index, of two flights. */
record Encounter(int event, long lowerId, long higherId) {
  static Encounter of(int event, long one, long other) {
    return new Encounter(event, Math.min(one, other), Math.max(one, other));
  }
}
