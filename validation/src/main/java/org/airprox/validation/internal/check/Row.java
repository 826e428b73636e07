package org.airprox.validation.internal.check;

import org.airprox.ips.internal.interval.Interval;

/**
 * One comparison.
 *
 * @param source where the reference comes from
 * @param cause why a known miss misses, or any remark; may be empty otherwise
 */
public record Row(
    String quantity,
    Interval reference,
    String source,
    Interval ours,
    String tolerance,
    Verdict verdict,
    String cause) {
  public Row {
    if (verdict == Verdict.KNOWN_MISS && cause.isBlank()) {
      throw new IllegalArgumentException("a known miss needs its cause: " + quantity);
    }
  }

  /** A comparison that the caller has judged by the stated tolerance. */
  public static Row judged(
      String quantity,
      double reference,
      String source,
      Interval ours,
      String tolerance,
      boolean passed) {
    return new Row(
        quantity, Interval.exactly(reference), source, ours, tolerance, Verdict.of(passed), "");
  }

  /** Passes when our mean is within {@code tolerance} of the reference, in the same unit. */
  public static Row within(
      String quantity, double reference, String source, Interval ours, double tolerance) {
    return judged(
        quantity,
        reference,
        source,
        ours,
        "+-" + Findings.number(tolerance),
        Math.abs(ours.mean() - reference) <= tolerance);
  }

  /** Passes when our mean is within this share of the reference. */
  public static Row withinShare(
      String quantity, double reference, String source, Interval ours, double share) {
    return judged(
        quantity,
        reference,
        source,
        ours,
        "+-" + Findings.number(100 * share) + "%",
        Math.abs(ours.mean() - reference) <= share * Math.abs(reference));
  }

  /** Passes when the two figures agree in the sense of {@link Agreement}. */
  public static Row agree(String quantity, Interval reference, String source, Interval ours) {
    Agreement agreement = new Agreement(reference, ours);
    return new Row(
        quantity,
        reference,
        source,
        ours,
        Agreement.TOLERANCE,
        Verdict.of(agreement.holds()),
        agreement.holds() ? "" : agreement.describe());
  }

  public static Row info(String quantity, double reference, String source, Interval ours) {
    return new Row(quantity, Interval.exactly(reference), source, ours, "", Verdict.INFO, "");
  }

  /** Turns a failure into a known miss with this cause. Any other row stays as it is. */
  public Row orKnownMiss(String knownCause) {
    return verdict == Verdict.FAIL
        ? new Row(quantity, reference, source, ours, tolerance, Verdict.KNOWN_MISS, knownCause)
        : this;
  }
}
