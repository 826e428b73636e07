package org.airprox.scenario.internal.estimate;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BooleanSupplier;
import org.airprox.ips.internal.batch.BatchExecutor;
import org.airprox.ips.internal.batch.Campaign;
import org.airprox.ips.internal.batch.StopRule;
import org.airprox.ips.internal.splitting.Outcome;
import org.airprox.ips.internal.splitting.Total;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.sampling.Totals;

/**
 * One round of a pilot run. It has random streams of its own and is no part of the estimate.
 *
 * @param work the events simulated
 */
record Trial(Strategy strategy, List<Outcome> outcomes, long work) {
  static final int BATCHES = 8;

  /** With fewer effective paths than this, an event's variance is taken as unknown. */
  private static final double LEAST_PATHS = 3;

  static Trial run(
      Scenario scenario,
      Strategy strategy,
      int particles,
      long key,
      int threads,
      BooleanSupplier stop) {
    LongAdder work = new LongAdder();
    Strategy.Part part =
        strategy
            .sized(Math.max(1, particles / BATCHES), 1, 0, "")
            .parts(scenario, true, work)
            .get(0);
    Campaign.Result result =
        new Campaign(
                new Job(List.of(part), key),
                key,
                StopRule.fixed(BATCHES),
                BatchExecutor.local(threads))
            .interruptedBy(stop)
            .run();
    if (result.batches().size() < BATCHES) {
      throw new CancellationException("the pilot run was cut short");
    }
    return new Trial(
        strategy,
        result.batches().stream().map(batch -> batch.part(part.name())).toList(),
        work.sum());
  }

  Total total(String name) {
    return outcomes.stream().map(outcome -> outcome.total(name)).reduce(Total.NONE, Total::plus);
  }

  int roots() {
    return outcomes.stream().mapToInt(Outcome::roots).sum();
  }

  double mean(int event) {
    return total(Totals.pairs(event)).sum() / roots();
  }

  double paths(int event) {
    return total(Totals.pairs(event)).effectiveSize();
  }

  double workPerParticle() {
    return (double) work / roots();
  }

  /** Relative variance times work: lower is better, and infinite when too little was seen. */
  double cost(int event) {
    return paths(event) < LEAST_PATHS ? Double.POSITIVE_INFINITY : work / paths(event);
  }

  /** The share of the particles run at a level that reached it; 0 if none were run. */
  double fraction(int level) {
    double run = outcomes.stream().mapToInt(each -> each.levels().get(level).particles()).sum();
    return outcomes.stream().mapToInt(each -> each.levels().get(level).survivors()).sum()
        / Math.max(1, run);
  }

  /** The part of the events' relative variances that comes from starts with some choice. */
  double moment(String choice, int events) {
    double sum = 0;
    for (int event = 0; event < events; event++) {
      double all = total(Totals.pairs(event)).sum();
      sum += all == 0 ? 0 : total(Totals.moment(event, choice)).sum() / (all * all);
    }
    return sum;
  }
}
