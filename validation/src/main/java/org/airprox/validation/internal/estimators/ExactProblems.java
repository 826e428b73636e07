package org.airprox.validation.internal.estimators;

import java.util.ArrayList;
import java.util.List;
import org.airprox.ips.internal.batch.Batch;
import org.airprox.ips.internal.batch.BatchExecutor;
import org.airprox.ips.internal.batch.BatchJob;
import org.airprox.ips.internal.batch.Campaign;
import org.airprox.ips.internal.batch.StopRule;
import org.airprox.ips.internal.interval.Interval;
import org.airprox.ips.internal.splitting.Splitting;
import org.airprox.ips.internal.splitting.StreamKeys;
import org.airprox.validation.internal.check.Findings;
import org.airprox.validation.internal.check.Row;

/**
 * Bias and coverage of the splitting driver, on problems without aircraft whose answer is exact.
 */
public final class ExactProblems {
  private static final int SEEDS = 400;
  private static final int PARTICLES = 100;
  private static final int BATCHES = 20;
  private static final double RELATIVE_ERROR = 0.2;
  private static final int LEAST_WITH_HITS = 10;
  private static final int MOST_BATCHES = 10_000;
  private static final double LEAST_COVERAGE = 0.9;
  private static final String PART = "path";

  private ExactProblems() {}

  public static void run(Findings findings, int threads) {
    run(findings, threads, SEEDS);
  }

  static void run(Findings findings, int threads, int seeds) {
    findings.section("The splitting driver on problems with exact answers");
    findings.note(
        seeds
            + " seeds; "
            + PARTICLES
            + " particles a batch; "
            + BATCHES
            + " batches, or as many as a relative error of "
            + RELATIVE_ERROR
            + " takes.");
    StopRule precise =
        StopRule.relativeError(
            RELATIVE_ERROR,
            List.of(ExactProblems::estimate),
            BATCHES,
            LEAST_WITH_HITS,
            MOST_BATCHES);
    long trial = 0;
    for (ExactProblem problem :
        List.of(ExactProblem.queueOverflow(), ExactProblem.lostMessages())) {
      judge(
          findings,
          problem.answer(),
          problem.name() + ", fixed effort",
          repeat(problem, StopRule.fixed(BATCHES), trial++, seeds, threads));
      judge(
          findings,
          problem.answer(),
          problem.name() + ", relative error",
          repeat(problem, precise, trial++, seeds, threads));
    }
  }

  private static List<Interval> repeat(
      ExactProblem problem, StopRule rule, long trial, int seeds, int threads) {
    List<Interval> estimates = new ArrayList<>();
    for (int seed = 1; seed <= seeds; seed++) {
      long key = StreamKeys.child(trial, seed);
      BatchJob job =
          (index, cancelled) ->
              Batch.of(
                  index,
                  PART,
                  Splitting.run(problem, StreamKeys.child(key, index), PARTICLES, cancelled));
      Campaign.Result result = new Campaign(job, seed, rule, BatchExecutor.local(threads)).run();
      estimates.add(Interval.ofMean(result.values(ExactProblems::estimate)));
    }
    return estimates;
  }

  /** Adds the rows for the bias and the coverage of many independent estimates. */
  static void judge(Findings findings, double answer, String name, List<Interval> estimates) {
    Interval mean = Interval.ofMean(estimates.stream().mapToDouble(Interval::mean).toArray());
    findings.add(Row.agree(name + ": mean", Interval.exactly(answer), "closed form", mean));
    long covered = estimates.stream().filter(estimate -> estimate.contains(answer)).count();
    Interval coverage = Interval.ofProportion(covered, estimates.size());
    findings.add(
        Row.judged(
            name + ": coverage",
            0.95,
            "nominal",
            coverage,
            "at least " + LEAST_COVERAGE,
            coverage.mean() >= LEAST_COVERAGE));
  }

  private static double estimate(Batch batch) {
    return batch.part(PART).mean(ExactProblem.HIT);
  }
}
