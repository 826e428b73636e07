package org.airprox.validation.internal.speed;

import java.util.Arrays;
import java.util.Locale;
import org.airprox.ips.internal.interval.Interval;
import org.airprox.ips.internal.splitting.Outcome;
import org.airprox.ips.internal.splitting.Splitting;
import org.airprox.model.internal.engine.Keys;
import org.airprox.model.internal.traffic.Traffic;
import org.airprox.scenario.internal.assembly.Scenario;
import org.airprox.scenario.internal.sampling.Paths;
import org.airprox.scenario.internal.sampling.Totals;

/** Flight hours simulated per CPU-second, by plain Monte Carlo on one thread. */
record Throughput(Interval hoursPerSecond) {
  private static final int ROUNDS = 5;
  private static final double ROUND_SECONDS = 2;
  private static final double WARM_UP_SECONDS = 15;

  /** Runs frames for some seconds to let the compiler finish, and then times several rounds. */
  static Throughput of(Scenario scenario) {
    Paths paths = Paths.plain(scenario);
    round(paths, 0, WARM_UP_SECONDS);
    double[] rates = new double[ROUNDS];
    Arrays.setAll(rates, i -> round(paths, i + 1, ROUND_SECONDS));
    return new Throughput(Interval.ofMean(rates));
  }

  private static double round(Paths paths, int index, double seconds) {
    double started = Cpu.seconds();
    double flown = 0;
    int frames = 1;
    for (int run = 0; Cpu.seconds() - started < seconds; run++) {
      double before = Cpu.seconds();
      Outcome outcome = Splitting.run(paths, Keys.of(index, run), frames, () -> false);
      for (Traffic traffic : paths.scenario().traffics()) {
        flown += frames * outcome.mean(Totals.seconds(traffic.name()));
      }
      frames *= Cpu.seconds() - before < seconds / 20 ? 2 : 1;
    }
    return flown / 3600 / (Cpu.seconds() - started);
  }

  double mean() {
    return hoursPerSecond.mean();
  }

  @Override
  public String toString() {
    return String.format(
        Locale.ROOT, "%,.1f [%,.1f, %,.1f]", mean(), hoursPerSecond.low(), hoursPerSecond.high());
  }
}
