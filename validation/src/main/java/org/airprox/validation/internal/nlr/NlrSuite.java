package org.airprox.validation.internal.nlr;

import org.airprox.ips.internal.interval.Interval;
import org.airprox.ips.internal.splitting.Mark;
import org.airprox.scenario.internal.estimate.Estimate;
import org.airprox.scenario.internal.estimate.EventEstimate;
import org.airprox.scenario.internal.sampling.Totals;
import org.airprox.validation.internal.check.Findings;
import org.airprox.validation.internal.check.Row;
import org.airprox.validation.internal.check.Suite;
import org.airprox.validation.internal.check.Verdict;

/** The five scenarios of the report, with and without DAA, and its sensitivity studies. */
public final class NlrSuite implements Suite {
  static final String PAPER = "the paper";
  static final String UNDECIDED = "Undecided: the interval is too wide at this effort.";
  static final String SEPARATE = "separate program";

  /** Tagged pairs for a bare variant, for one with every mode on, and for one with DAA too. */
  static final int BARE = 16_000;

  static final int WITHOUT = 4000;
  static final int WITH = 4000;

  @Override
  public String name() {
    return "nlr";
  }

  @Override
  public String summary() {
    return "five drone and air-taxi scenarios, and their sensitivities, against NLR D(emo)-CRAT";
  }

  @Override
  public void run(Findings findings, int threads) {
    Published.ALL.forEach(paper -> scenario(findings, paper, threads, 1));
    new Sensitivities(findings, threads, 1).run();
  }

  static void scenario(Findings findings, Published paper, int threads, double scale) {
    findings.section(paper.example() + ": within 50 m and 15 m, counted for both aircraft");
    Trials trials = new Trials(paper.example(), threads, scale);
    bare(findings, paper, trials);
    EventEstimate without = trials.withoutDaa(WITHOUT);
    findings.add(
        near(
            "no DAA, per flight",
            paper.without().perFlight(),
            without.perFlight(),
            paper.factor()));
    findings.add(
        near(
            "no DAA, per hour",
            paper.without().perHour(),
            without.perFlightHour(),
            paper.factor()));
    EventEstimate with = trials.withDaa(WITH);
    findings.add(Row.info("DAA, per flight", paper.with().perFlight(), PAPER, with.perFlight()));
    findings.add(Row.info("DAA, per hour", paper.with().perHour(), PAPER, with.perFlightHour()));
    Row reduction = near("reduction by DAA", paper.reduction(), Trials.factor(without, with), 3);
    explain(findings, paper, without, reduction);
    if (paper.example().equals("nlr-mixed")) {
      findings.add(Row.info("no DAA, air taxis' share", 0.86, PAPER, taxis(without)));
      findings.add(Row.info("DAA, air taxis' share", 0.93, PAPER, taxis(with)));
    }
  }

  /** A miss is put down to vertical flight only if that does bring the figure inside. */
  private static void explain(
      Findings findings, Published paper, EventEstimate without, Row reduction) {
    Estimate estimate = without.estimate();
    String part = estimate.job().parts().get(0).name();
    double[] vertical =
        estimate.batches().stream()
            .mapToDouble(
                batch ->
                    batch.part(part).marks(Totals.pairs(without.index())).stream()
                        .filter(
                            mark ->
                                mark.labels().containsValue("climb")
                                    || mark.labels().containsValue("descent"))
                        .mapToDouble(Mark::weight)
                        .sum())
            .toArray();
    if (Estimate.mean(vertical) == 0) {
      findings.add(reduction);
      return;
    }
    Row unresolved =
        near(
            "reduction if DAA resolved all but vertical flight",
            paper.reduction(),
            Interval.ofRatio(without.values(), vertical),
            3);
    findings.add(
        unresolved.verdict() == Verdict.PASS
            ? reduction.orKnownMiss(
                "Here a cruising aircraft avoids one in vertical flight. The paper's figure is near what is left if it does not: see the next row.")
            : reduction);
    findings.add(unresolved);
  }

  static void bare(Findings findings, Published paper, Trials trials) {
    EventEstimate bare = trials.bare(BARE);
    Published.Rates separate = paper.separate();
    findings.add(
        Row.withinShare(
            "no DAA, errors or failures, per flight",
            separate.perFlight(),
            SEPARATE,
            bare.perFlight(),
            0.07));
    findings.add(
        Row.withinShare(
            "no DAA, errors or failures, per hour",
            separate.perHour(),
            SEPARATE,
            bare.perFlightHour(),
            0.07));
  }

  private static Interval taxis(EventEstimate event) {
    return event.shares("traffic").getOrDefault("taxis", new Interval(0, 0, 1));
  }

  /** Within a factor of the paper's figure; below a factor 2, within that share either way. */
  static Row near(String what, double paper, Interval ours, double factor) {
    if (factor < 2) {
      return Row.withinShare(what, paper, PAPER, ours, factor - 1);
    }
    String tolerance = "factor " + Findings.number(factor);
    // An interval that reaches the tolerance and is wider than it would agree with anything.
    if (ours.high() > factor * factor * ours.low()
        && ours.low() <= paper * factor
        && ours.high() >= paper / factor) {
      return new Row(
          what, Interval.exactly(paper), PAPER, ours, tolerance, Verdict.INFO, UNDECIDED);
    }
    boolean inside = ours.mean() >= paper / factor && ours.mean() <= paper * factor;
    return Row.judged(what, paper, PAPER, ours, tolerance, inside);
  }
}
