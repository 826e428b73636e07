package org.airprox.app.internal.run;

import java.util.function.Supplier;
import org.airprox.app.internal.output.ProgressLine;
import org.airprox.scenario.internal.estimate.Estimate;
import org.airprox.scenario.internal.estimate.Estimation;
import org.airprox.scenario.internal.estimate.EventEstimate;
import org.airprox.scenario.internal.estimate.Strategy;

/** Shows a run's progress, with the leading event's estimate so far. */
public final class RunProgress implements Estimation.Progress {
  private static final long EVERY_NANOS = 500_000_000;
  private static final double LONG_SECONDS = 1800;

  private final ProgressLine line;
  private long due = System.nanoTime();

  public RunProgress(ProgressLine line) {
    this.line = line;
  }

  @Override
  public void piloting(double seconds) {
    if (seconds > LONG_SECONDS) {
      line.println(
          "warning: a round of the pilot run may take about "
              + Summary.duration(seconds)
              + ". A shorter duration helps, and --method mc needs no pilot run.");
    }
  }

  @Override
  public void planned(Strategy strategy, double seconds) {
    line.println("Method " + strategy.method().key() + ": " + strategy.reason() + ".");
    if (seconds > LONG_SECONDS) {
      line.println(
          "warning: this may take about "
              + Summary.duration(seconds)
              + ". Ctrl-C keeps the estimate so far, and --particles or --time-limit shorten the run.");
    }
  }

  @Override
  public void advanced(double shareDone, Supplier<Estimate> soFar) {
    if (System.nanoTime() - due >= 0) {
      Estimate estimate = soFar.get();
      EventEstimate event = estimate.event(estimate.scenario().leading().name());
      line.update(
          Math.min(1, shareDone),
          event.name() + " " + Summary.of(event.perFlightHour()) + " per flight hour");
      due = System.nanoTime() + EVERY_NANOS;
    }
  }
}
