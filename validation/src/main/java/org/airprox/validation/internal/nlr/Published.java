package org.airprox.validation.internal.nlr;

import java.util.List;

/**
 * One scenario's rates of close proximity.
 *
 * @param separate from a separate program, with no DAA, errors or failures
 * @param factor within which the paper's rate without DAA can be matched; 1.3 stands for 30%
 * @param reduction by DAA, as the paper states it
 */
record Published(
    String example, Rates separate, Rates without, Rates with, double factor, double reduction) {
  record Rates(double perFlight, double perHour) {}

  /** Misprints are settled by the paper's own flight times and reduction factors. */
  static final List<Published> ALL =
      List.of(
          new Published(
              "nlr-crossing",
              new Rates(4.5e-4, 2.8e-3),
              new Rates(5.0e-4, 2.9e-3),
              new Rates(5.0e-5, 3.0e-4),
              1.3,
              10),
          new Published(
              "nlr-airport",
              new Rates(1.21e-2, 5.4e-2),
              new Rates(1.3e-2, 5.9e-2),
              new Rates(6.0e-4, 2.7e-3),
              1.3,
              22),
          new Published(
              "nlr-air-taxi",
              new Rates(4.0e-3, 1.33e-2),
              new Rates(6.7e-3, 2.2e-2),
              new Rates(1.5e-3, 4.8e-3),
              2,
              4.5),
          new Published(
              "nlr-loitering",
              new Rates(8.6e-3, 3.1e-2),
              new Rates(2.0e-2, 7.1e-2),
              new Rates(2.6e-3, 9.7e-3),
              3,
              7),
          new Published(
              "nlr-mixed",
              new Rates(2.6e-3, 1.16e-2),
              new Rates(4.4e-3, 1.9e-2),
              new Rates(7.1e-4, 3.0e-3),
              2,
              6.2));
}
