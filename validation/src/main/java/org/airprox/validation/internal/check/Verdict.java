package org.airprox.validation.internal.check;

/** How one comparison came out. */
public enum Verdict {
  PASS,
  FAIL,
  /** Outside the tolerance, for a cause that has been found and is stated. */
  KNOWN_MISS,
  /** Shown for comparison and not judged. */
  INFO;

  public static Verdict of(boolean passed) {
    return passed ? PASS : FAIL;
  }
}
