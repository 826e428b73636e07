package org.airprox.scenario.internal.sampling;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.random.RandomGenerator;
import org.airprox.model.internal.engine.ModeScript;
import org.airprox.model.kernel.Failure;

/**
 * The event that a mode is on at some time within a window of its host's life, and histories drawn
 * with and without it. A forced failure keeps its natural duration.
 *
 * @param from seconds after the host's start
 */
public record Onset(Failure law, double from, double to) {
  public double probability() {
    if (law instanceof Failure.Outage outage) {
      return outage.probability()
          + (1 - outage.probability()) * within(outage.meanStay(false), to - from);
    } else if (law instanceof Failure.Breakdown breakdown) {
      return Math.exp(-breakdown.rate() * from) * within(1 / breakdown.rate(), to - from);
    }
    return ((Failure.PerFlight) law).probability();
  }

  /** Draws a history from the mode's law, on the condition that the event happens or does not. */
  public ModeScript script(boolean happens, RandomGenerator random) {
    if (law instanceof Failure.Outage outage) {
      return outage(outage, happens, random);
    } else if (law instanceof Failure.Breakdown breakdown) {
      double mean = 1 / breakdown.rate();
      if (happens) {
        return failsAt(from + waitWithin(mean, to - from, random));
      }
      return random.nextDouble() * (1 - probability()) < within(mean, from)
          ? failsAt(waitWithin(mean, from, random))
          : new ModeScript(false, List.of(), to);
    }
    return new ModeScript(happens, List.of(), 0);
  }

  private static ModeScript failsAt(double age) {
    return new ModeScript(false, List.of(age), age);
  }

  // A stationary two-state chain is reversible, so its past is drawn backwards from the window.
  private ModeScript outage(Failure.Outage outage, boolean happens, RandomGenerator random) {
    boolean onAtStart = happens && random.nextDouble() * probability() < outage.probability();
    List<Double> switches = new ArrayList<>();
    boolean on = onAtStart;
    for (double age = from - outage.meanStay(on) * random.nextExponential();
        age > 0;
        age -= outage.meanStay(on) * random.nextExponential()) {
      switches.add(age);
      on = !on;
    }
    Collections.reverse(switches);
    double until = happens ? from : to;
    if (happens && !onAtStart) {
      until += waitWithin(outage.meanStay(false), to - from, random);
      switches.add(until);
    }
    return new ModeScript(on, switches, until);
  }

  private static double within(double mean, double seconds) {
    return seconds <= 0 ? 0 : -Math.expm1(-seconds / mean);
  }

  private static double waitWithin(double mean, double seconds, RandomGenerator random) {
    return -mean * Math.log1p(-random.nextDouble() * within(mean, seconds));
  }
}
