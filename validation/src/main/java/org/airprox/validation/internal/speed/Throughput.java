package org.airprox.validation.internal.speed;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.airprox.ips.internal.interval.Interval;
import org.airprox.ips.internal.splitting.Outcome;
import org.airprox.ips.internal.splitting.Splitting;
import org.airprox.model.internal.engine.Keys;
import org.airprox.model.internal.engine.Observer;
import org.airprox.model.internal.engine.Setup;
import org.airprox.model.internal.engine.World;
import org.airprox.model.internal.traffic.Traffic;
import org.airprox.model.kernel.Entity;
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

  /** Frames that share nothing but the processor's caches, and take turns to fly some seconds. */
  static Throughput inTurn(Scenario scenario, int frames, double turn) {
    Setup setup = Paths.plain(scenario).setup();
    double[] rates = new double[ROUNDS];
    Arrays.setAll(rates, i -> turns(setup, i, frames, turn));
    return new Throughput(Interval.ofMean(rates));
  }

  private static double turns(Setup setup, int index, int frames, double turn) {
    double started = Cpu.seconds();
    double[] flown = new double[1];
    Observer clock =
        new Observer() {
          @Override
          public void flew(Entity aircraft, double from, double to) {
            flown[0] += to - from;
          }
        };
    List<World> worlds =
        IntStream.range(0, frames)
            .mapToObj(i -> new World(setup, 0, Keys.of(index, i), Map.of(), clock))
            .toList();
    for (int turns = 1; !worlds.stream().allMatch(World::isOver); turns++) {
      for (World world : worlds) {
        world.runTo(turns * turn);
      }
    }
    return flown[0] / 3600 / (Cpu.seconds() - started);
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
