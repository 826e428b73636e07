package org.airprox.validation.internal.estimators;

import java.util.List;
import org.airprox.ips.internal.interval.Interval;
import org.airprox.scenario.internal.assembly.Assembly;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.estimate.Estimation;
import org.airprox.scenario.internal.estimate.Request;
import org.airprox.scenario.internal.examples.Examples;
import org.airprox.scenario.internal.file.EstimateBlock;
import org.airprox.validation.internal.check.Agreement;
import org.airprox.validation.internal.check.Findings;
import org.airprox.validation.internal.check.Row;
import org.airprox.validation.internal.check.Suite;

/** The three methods against each other, on Paris with avoidance and every failure mode on. */
public final class EveryModeSuite implements Suite {
  private static final String COMMON = "0.25";

  /** Intervals lean upwards, and agreement needs their longer side within 10% too. */
  private static final double HALF_WIDTH = 0.088;

  /** Unequal weights make them lean further. */
  private static final double WEIGHTED_HALF_WIDTH = 0.07;

  private static final String HEAVY =
      "Pairs that meet through further manoeuvres are rare and heavily weighted, which keeps the interval wide.";

  @Override
  public String name() {
    return "every-mode";
  }

  @Override
  public String summary() {
    return "mc, ips and pair against each other, with avoidance and every failure mode on";
  }

  @Override
  public void run(Findings findings, int threads) {
    findings.section("The Paris example as it is shipped, proximity per flight");
    Scenario shipped =
        Assembly.of(Examples.document("paris-air-taxi").with("events.collision", "null"));
    compare(
        shipped, List.of(EstimateBlock.Method.MC, EstimateBlock.Method.PAIR), findings, threads);
    findings.section("Paris with avoidance and every failure mode on, proximity per flight");
    findings.note(
        "The towns have 60% of their radius, and DAA and ADS-B are each down a quarter of the time. With the"
            + " example's own values, whole frames need about an hour of CPU to reach 10%.");
    Scenario paris =
        Assembly.of(
            Examples.document("nlr-air-taxi")
                .with("areas.orsay.circle.radius", "958 m")
                .with("areas.bretigny.circle.radius", "1294 m")
                .with("traffic.taxis.daa.outage.probability", COMMON)
                .with("traffic.taxis.adsb.outage.probability", COMMON)
                .with("events.collision", "null"));
    compare(paris, MethodsSuite.METHODS, findings, threads);
  }

  /** Holds the other methods to the first, which is plain Monte Carlo. */
  private static void compare(
      Scenario paris, List<EstimateBlock.Method> methods, Findings findings, int threads) {
    Interval plain = null;
    for (EstimateBlock.Method method : methods) {
      Request request =
          Request.of(1, threads)
              .withMethod(method)
              .withRelativeError(
                  method == EstimateBlock.Method.PAIR ? WEIGHTED_HALF_WIDTH : HALF_WIDTH)
              .withBudget(1e7);
      Interval ours = new Estimation(paris, request).run().event("proximity").perFlight();
      if (plain == null) {
        plain = ours;
        findings.note(
            "Plain Monte Carlo gives "
                + Findings.number(ours.mean())
                + " ["
                + Findings.number(ours.low())
                + ", "
                + Findings.number(ours.high())
                + "].");
      } else {
        Row row = Row.agree(method.key(), plain, "our plain Monte Carlo", ours);
        boolean onlyTooWide =
            method == EstimateBlock.Method.PAIR
                && new Agreement(plain, ours).standardErrorsApart() <= Agreement.STANDARD_ERRORS;
        findings.add(onlyTooWide ? row.orKnownMiss(row.cause() + ". " + HEAVY) : row);
      }
    }
  }
}
