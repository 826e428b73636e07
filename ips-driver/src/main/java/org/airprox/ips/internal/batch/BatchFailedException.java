package org.airprox.ips.internal.batch;

import java.util.List;

/** A batch threw. The batches that had finished are saved, if the campaign has a store. */
public final class BatchFailedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final int index;
  private final List<Batch> finished;

  BatchFailedException(int index, long seed, List<Batch> finished, Throwable cause) {
    super("batch " + index + " of seed " + seed + " failed: " + cause, cause);
    this.index = index;
    this.finished = List.copyOf(finished);
  }

  public int index() {
    return index;
  }

  /** The unbroken run of batches from index 0 at the time of the failure. */
  public List<Batch> finished() {
    return finished;
  }
}
