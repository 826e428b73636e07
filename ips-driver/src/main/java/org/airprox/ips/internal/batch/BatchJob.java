package org.airprox.ips.internal.batch;

import java.util.function.BooleanSupplier;

/** Makes any batch from its index alone. Several threads call it at once. */
@FunctionalInterface
public interface BatchJob {
  /**
   * Runs one batch, and throws {@code CancellationException} soon after {@code cancelled} holds.
   */
  Batch run(int index, BooleanSupplier cancelled);
}
