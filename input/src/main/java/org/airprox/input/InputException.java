package org.airprox.input;

import org.jspecify.annotations.Nullable;

/**
 * A mistake in the user's input. Its message names the place and the cause, and is all they see.
 */
public final class InputException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String place;
  private final String problem;

  /**
   * Reports a mistake.
   *
   * @param place a file with its line or key, or an option
   * @param problem what is wrong there and, where it helps, how to mend it
   */
  public InputException(String place, String problem) {
    this(place, problem, null);
  }

  /** Reports a mistake that a library noticed first. */
  public InputException(String place, String problem, @Nullable Throwable cause) {
    super(place + ": " + problem, cause);
    this.place = place;
    this.problem = problem;
  }

  public String place() {
    return place;
  }

  public String problem() {
    return problem;
  }
}
