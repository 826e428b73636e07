package org.airprox.scenario.internal.sampling;

import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.airprox.model.internal.engine.World;

/**
 * What the rehearsals of one start share with its real run.
 *
 * @param stream names their random streams
 */
record Sky(long stream, BooleanSupplier cancelled) {
  private static final int CANCEL_MASK = 0xfff;

  /** Runs a world until {@code stop} holds. Asks now and then, since one frame can take minutes. */
  static void run(World world, BooleanSupplier cancelled, BooleanSupplier stop) {
    world.run(
        () -> {
          if ((world.work() & CANCEL_MASK) == CANCEL_MASK && cancelled.getAsBoolean()) {
            throw new CancellationException();
          }
          return stop.getAsBoolean();
        });
  }
}
