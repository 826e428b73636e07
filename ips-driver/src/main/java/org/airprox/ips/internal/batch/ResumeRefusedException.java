package org.airprox.ips.internal.batch;

/** A folder holds batches of another job, or in a format that this version does not know. */
public final class ResumeRefusedException extends RuntimeException {
  private static final long serialVersionUID = 1;

  ResumeRefusedException(String message) {
    super(message);
  }
}
