package org.airprox.scenario.internal.sampling;

import java.util.function.BooleanSupplier;

/** Draws how particles begin. */
public interface Opener {
  /** Ordinary frames. */
  Opener PLAIN = (key, cancelled) -> Opening.PLAIN;

  /** Draws from the random streams that {@code key} names. A long draw asks {@code cancelled}. */
  Opening open(long key, BooleanSupplier cancelled);
}
