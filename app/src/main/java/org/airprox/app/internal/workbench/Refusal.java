package org.airprox.app.internal.workbench;

import io.javalin.http.HttpStatus;

/** A request that is not carried out, for a reason other than a mistake in a scenario. */
final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final HttpStatus status;

  Refusal(HttpStatus status, String reason) {
    super(reason);
    this.status = status;
  }

  HttpStatus status() {
    return status;
  }
}
