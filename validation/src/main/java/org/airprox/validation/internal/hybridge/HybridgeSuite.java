package org.airprox.validation.internal.hybridge;

import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import org.airprox.ips.internal.interval.Interval;
import org.airprox.scenario.internal.assembly.Assembly;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.estimate.Estimate;
import org.airprox.scenario.internal.estimate.Estimation;
import org.airprox.scenario.internal.estimate.EventEstimate;
import org.airprox.scenario.internal.estimate.Request;
import org.airprox.scenario.internal.estimate.Strategy;
import org.airprox.scenario.internal.examples.Examples;
import org.airprox.scenario.internal.file.EstimateBlock;
import org.airprox.scenario.internal.settings.Document;
import org.airprox.validation.internal.check.Findings;
import org.airprox.validation.internal.check.Row;
import org.airprox.validation.internal.check.Suite;
import org.apache.commons.math3.special.Erf;

/** The report does not publish its model, so its figures are shown and only its trends judged. */
public final class HybridgeSuite implements Suite {
  private static final String COLLISION = "collision";
  private static final String NEAR_MISS = "near_miss";
  private static final double HOUR = 3600;

  /** Mean fractions of the eleven runs of section 6.4, level by level. */
  private static final List<Double> BOX_FRACTIONS =
      List.of(0.924, 0.558, 0.671, 0.326, 0.361, 0.167, 0.168, 0.048);

  @Override
  public String name() {
    return "hybridge";
  }

  @Override
  public String summary() {
    return "free flight, head-on, converging and in dense traffic, against HYBRIDGE D9.4";
  }

  @Override
  public void run(Findings findings, int threads) {
    closedForms(findings, threads, 60_000);
    headOn(findings, threads);
    findings.section("Eight aircraft converging, by the report's eight levels");
    EventEstimate eight =
        run(Examples.document("hybridge-eight"), 5, threads, 2000).event(COLLISION);
    findings.add(Row.info("collisions per aircraft", 2.2e-5, "section 6.3", eight.perFlight()));
    caution(findings, eight);
    boxByLevels(findings, threads);
    density(findings, threads);
  }

  static void closedForms(Findings findings, int threads, long frames) {
    findings.section("With no resolution, against closed forms");
    double meanRelativeSpeed = 4 / Math.PI * 240;
    double volume = Math.pow(40 * Cases.NM, 2) * 3000 * Cases.FOOT;
    double gas = 7 / volume * (2 * 100) * (2 * 40) * meanRelativeSpeed * HOUR;
    Document box = Cases.allPairs(Cases.withNoResolution(Cases.denseBox()));
    findings.add(
        Row.withinShare(
            "box: collisions per flight hour",
            gas,
            "gas formula",
            run(box, 1, threads, frames).event(COLLISION).perFlightHour(),
            0.1));
    // The two path errors, of 100 m and 15 m each, differ by less than the size of an aircraft.
    double overlap = Erf.erf(100 / (2 * 100.0)) * Erf.erf(40 / (2 * 15.0));
    Document blind =
        Cases.plain(Cases.headOn(0)).with("region.free_flight.adsb_outage.probability", "1");
    findings.add(
        Row.withinShare(
            "head-on with ADS-B down: probability",
            overlap,
            "normal law",
            run(blind, 1, threads, frames / 6).event(COLLISION).pairsPerFrame(),
            0.05));
  }

  private static void headOn(Findings findings, int threads) {
    findings.section("Two aircraft head-on, by the report's eight levels");
    Interval given = run(Cases.headOn(1), 1, threads, 8000).event(COLLISION).pairsPerFrame();
    Interval better = run(Cases.headOn(0.01), 2, threads, 8000).event(COLLISION).pairsPerFrame();
    findings.add(Row.info("collision probability", 1.67e-7, "section 6.2", given));
    findings.add(Row.info("with failures 100 times rarer", 1.72e-9, "section 6.2", better));
    double ratio = given.mean() / better.mean();
    double spread = Math.exp(Math.hypot(given.relativeHalfWidth(), better.relativeHalfWidth()));
    findings.add(
        Row.judged(
            "ratio of the two",
            1.67e-7 / 1.72e-9,
            "section 6.2",
            new Interval(ratio, ratio / spread, ratio * spread),
            "70 to 140",
            ratio >= 70 && ratio <= 140));
    Document worse = Cases.headOn(1000);
    findings.add(
        Row.agree(
            "with failures 1000 times likelier",
            sharp(Cases.plain(worse), 3, threads),
            "plain Monte Carlo",
            sharp(worse, 4, threads)));
  }

  private static Interval sharp(Document document, long seed, int threads) {
    Request request = Request.of(seed, threads).withRelativeError(0.08).withBudget(5e6);
    return new Estimation(Assembly.of(document), request).run().event(COLLISION).pairsPerFrame();
  }

  /** Failures hardly matter in the box, and forcing 34 of them would only spread the weights. */
  private static void boxByLevels(Findings findings, int threads) {
    findings.section("Dense box, by the report's eight levels: probability in 20 minutes");
    Strategy unforced =
        new Strategy(
            EstimateBlock.Method.IPS,
            true,
            List.of(),
            List.of(),
            new TreeMap<>(),
            100,
            0,
            0,
            "as in the report");
    Estimate estimate =
        new Estimation(Assembly.of(Cases.denseBox()), Request.of(6, threads).withParticles(2000L))
            .using(unforced)
            .run();
    String part = estimate.job().parts().get(0).name();
    double published = 1;
    for (int i = 0; i < BOX_FRACTIONS.size(); i++) {
      int level = i;
      published *= BOX_FRACTIONS.get(i);
      Interval reached =
          Interval.ofMean(
              estimate.batches().stream()
                  .mapToDouble(batch -> batch.part(part).levels().get(level).probability())
                  .toArray());
      findings.add(
          Row.info(
              "level " + (i + 1),
              published,
              "section 6.4",
              reached.mean() == 0 ? new Interval(0, 0, Double.POSITIVE_INFINITY) : reached));
    }
    caution(findings, estimate.event(COLLISION));
  }

  private static void density(Findings findings, int threads) {
    findings.section("Risk and density, by plain frames of an hour that count all pairs");
    // The bound needs some 25 collisions in the dense box to be sure of passing under a quarter.
    Estimate dense = run(Cases.allPairs(Cases.lasting(Cases.denseBox(), 60)), 7, threads, 16_000);
    Estimate sparse = run(Cases.allPairs(Cases.sparseBox()), 8, threads, 24_000);
    findings.add(
        Row.info(
            "40 NM box: collisions per flight hour",
            1.6e-4,
            "section 6.4",
            dense.event(COLLISION).perFlightHour()));
    findings.add(
        Row.info(
            "80 NM box: collisions per flight hour",
            5.64e-6,
            "section 6.5",
            sparse.event(COLLISION).perFlightHour()));
    findings.add(fallsFaster("collisions", COLLISION, dense, sparse));
    findings.add(fallsFaster("passes within 0.5 NM and 250 ft", NEAR_MISS, dense, sparse));
  }

  /**
   * Given their sum, two Poisson counts are binomial, which gives their ratio an exact interval.
   */
  private static Row fallsFaster(String what, String event, Estimate dense, Estimate sparse) {
    long few = sparse.event(event).contributions().hits();
    long all = few + dense.event(event).contributions().hits();
    double hours =
        Estimate.mean(dense.hours(any -> true))
            * dense.particles()
            / (Estimate.mean(sparse.hours(any -> true)) * sparse.particles());
    Interval share = all == 0 ? new Interval(0, 0, 1) : Interval.ofProportion(few, all);
    Interval ratio =
        new Interval(odds(share.mean()), odds(share.low()), odds(share.high())).times(hours);
    return Row.judged(
        what + ": 80 NM box over 40 NM box",
        0.25,
        "ratio of densities",
        ratio,
        "interval below",
        ratio.high() < 0.25);
  }

  private static double odds(double share) {
    return share / (1 - share);
  }

  private static void caution(Findings findings, EventEstimate event) {
    findings.note(
        String.format(
            Locale.ROOT,
            "The collision figure is as good as %.1f independent hits; under 20, its interval may be too narrow.",
            event.contributions().effectiveSize()));
  }

  private static Estimate run(Document document, long seed, int threads, long particles) {
    Scenario scenario = Assembly.of(document);
    return new Estimation(
            scenario, Request.of(seed, threads).withParticles(particles).withBudget(5e6))
        .run();
  }
}
