package org.airprox.validation.internal.speed;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import org.airprox.ips.internal.interval.Interval;
import org.airprox.scenario.internal.assembly.Assembly;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.estimate.Estimate;
import org.airprox.scenario.internal.estimate.Estimation;
import org.airprox.scenario.internal.estimate.EventEstimate;
import org.airprox.scenario.internal.estimate.Request;
import org.airprox.scenario.internal.examples.Examples;
import org.airprox.scenario.internal.file.EstimateBlock;
import org.airprox.validation.internal.check.Findings;

/** Each method's gain over plain Monte Carlo: variance times CPU time, pilot run included. */
public final class GainBenchmark {
  private GainBenchmark() {}

  public static void run(PrintWriter out) {
    int threads = Runtime.getRuntime().availableProcessors();
    Scenario rare = Assembly.of(Examples.document("rare-crossing"));
    long started = System.nanoTime();
    Estimate answer = new Estimation(rare, Request.of(1, threads).withRelativeError(0.1)).run();
    Interval pairs = answer.event("collision").pairsPerFrame();
    out.printf(
        Locale.ROOT,
        "rare-crossing to ±10%%, cold: %.3e [%.3e, %.3e] pairs per frame (closed form 1.318e-08) in %.1f s on %d threads; target 60 s%n",
        pairs.mean(),
        pairs.low(),
        pairs.high(),
        (System.nanoTime() - started) / 1e9,
        threads);
    gains("rare-crossing", rare, 10_000, threads, out);
    gains(
        "Paris with avoidance", Assembly.of(Examples.document("paris-air-taxi")), 20, threads, out);
  }

  private static void gains(
      String name, Scenario scenario, int target, int threads, PrintWriter out) {
    out.printf(
        Locale.ROOT,
        "%s, collision: gain over the Poisson variance of plain frames; target %,d for the best%n",
        name,
        target);
    double hoursPerSecond = Throughput.of(scenario).mean();
    double pairs = Double.NaN;
    for (EstimateBlock.Method method :
        List.of(EstimateBlock.Method.PAIR, EstimateBlock.Method.IPS, EstimateBlock.Method.MC)) {
      double started = Cpu.seconds();
      Estimate estimate = new Estimation(scenario, Request.of(1, threads).withMethod(method)).run();
      double seconds = Cpu.seconds() - started;
      EventEstimate event = estimate.event("collision");
      pairs = Double.isNaN(pairs) ? event.pairsPerFrame().mean() : pairs;
      double paths = event.contributions().effectiveSize();
      double frameSeconds = Estimate.mean(estimate.hours(any -> true)) / hoursPerSecond;
      // The relative variance is one over the effective number of paths; a frame's is 1 / pairs.
      String gain =
          paths < 5
              ? "too few hits to tell"
              : Findings.number(frameSeconds / pairs / (seconds / paths));
      out.printf(
          Locale.ROOT,
          "  %-4s %.3e [%.3e, %.3e] per frame, %.0f effective paths, %.1f CPU-s: %s%n",
          method.key(),
          event.pairsPerFrame().mean(),
          event.pairsPerFrame().low(),
          event.pairsPerFrame().high(),
          paths,
          seconds,
          gain);
    }
  }
}
