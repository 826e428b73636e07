package org.airprox.app.internal.cluster;

/** The cluster failed, through no fault of the scenario. */
public final class ClusterException extends RuntimeException {
  private static final long serialVersionUID = 1;

  ClusterException(String what, Throwable cause) {
    super(what + ": " + String.valueOf(cause.getMessage()).lines().findFirst().orElse(""), cause);
  }
}
