package org.airprox.model.internal.engine;

import java.util.function.BiPredicate;
import org.airprox.model.kernel.Entity;
import org.airprox.model.kernel.Volume;
import org.jspecify.annotations.Nullable;

/**
 * A volume that the kernel looks out for, and reports once for each pair that enters it.
 *
 * @param volume null for the overlap of the two aircraft themselves
 * @param pairs which pairs count; symmetric, and constant over a pair's life
 * @param firstOnly whether only the frame's first entry matters, as for a splitting level
 * @param from the time before which it is not looked out for
 */
public record Watch(
    @Nullable Volume volume, BiPredicate<Entity, Entity> pairs, boolean firstOnly, double from) {
  /** A watch that holds from the start. */
  public Watch(@Nullable Volume volume, BiPredicate<Entity, Entity> pairs, boolean firstOnly) {
    this(volume, pairs, firstOnly, 0);
  }
}
