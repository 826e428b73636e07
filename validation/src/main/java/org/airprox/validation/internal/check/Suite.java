package org.airprox.validation.internal.check;

/** A set of comparisons that {@code airprox validate NAME} runs. */
public interface Suite {
  /** The name on the command line. */
  String name();

  /** One line on what is compared with what. */
  String summary();

  void run(Findings findings, int threads);
}
