package org.airprox.model.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.airprox.model.internal.separation.Space;
import org.airprox.model.kernel.Agent;
import org.airprox.model.kernel.Blueprint;
import org.airprox.model.kernel.Context;
import org.airprox.model.kernel.Failure;
import org.airprox.model.kernel.Law;
import org.airprox.model.kernel.Mode;
import org.airprox.model.kernel.Signal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class TimerTest {
  private static final int CLONES = 4000;

  /** Kolmogorov's statistic is beyond this with probability 1e-4. */
  private static final double KOLMOGOROV = 2.23 / Math.sqrt(CLONES);

  /** Sets one hidden timer and one known time. */
  record Alarmist(Law delay, List<Mode> modes) implements Agent<Boolean> {
    enum Bell implements Signal {
      HIDDEN,
      KNOWN
    }

    @Override
    public String name() {
      return "alarmist";
    }

    @Override
    public Boolean start(Context context) {
      context.timer("delay", delay, Bell.HIDDEN);
      context.at(900, Bell.KNOWN);
      return true;
    }

    @Override
    public Boolean on(Signal signal, Boolean state, Context context) {
      if (signal instanceof Bell bell) {
        context.log(bell::name);
      }
      return state;
    }
  }

  record Case(Law law, DoubleUnaryOperator above) {}

  /** The normal tail by Simpson's rule, so that it does not come from the code under test. */
  private static double normalAbove(double z) {
    int steps = 400;
    double sum = 0;
    for (int i = 0; i <= steps; i++) {
      sum +=
          (i == 0 || i == steps ? 1 : i % 2 == 1 ? 4 : 2)
              * Math.exp(-Math.pow(z * i / steps, 2) / 2);
    }
    return 0.5 - sum * z / steps / 3 / Math.sqrt(2 * Math.PI);
  }

  static List<Case> laws() {
    double sigma = Math.sqrt(Math.log(1 + 1.0 / 9));
    return List.of(
        new Case(new Law.Exponential(9), t -> Math.exp(-t / 9)),
        new Case(new Law.Uniform(2, 20), t -> (20 - t) / 18),
        new Case(new Law.Normal(9, 6, 0), t -> normalAbove((t - 9) / 6)),
        new Case(
            new Law.LogNormal(9, 3),
            t -> normalAbove((Math.log(t / 9) + sigma * sigma / 2) / sigma)));
  }

  private static World world(Law law, List<Mode> modes, long stream, Sky sky) {
    Blueprint region = new Blueprint("region", List.of(new Alarmist(law, modes)));
    return new World(
        new Setup(region, 1000, List.of(), Space.OPEN, Double.POSITIVE_INFINITY),
        0,
        stream,
        Map.of(),
        sky);
  }

  /** The first world whose log is still empty at a time, frozen then. */
  private static Snapshot quietUntil(double time, Law law, List<Mode> modes) {
    for (long stream = 0; ; stream++) {
      Sky sky = new Sky();
      World world = world(law, modes, stream, sky);
      world.runTo(time);
      if (sky.log.isEmpty()) {
        return world.snapshot();
      }
    }
  }

  private static double[] firstTimes(Snapshot snapshot, String line) {
    double[] times = new double[CLONES];
    for (int clone = 0; clone < CLONES; clone++) {
      Sky sky = new Sky();
      snapshot.branch(1000 + clone, sky).run(() -> false);
      assertThat(sky.times.get(sky.log.indexOf("KNOWN")))
          .as("a known time is copied")
          .isEqualTo(900);
      times[clone] = sky.times.get(sky.log.indexOf(line));
    }
    Arrays.sort(times);
    return times;
  }

  private static void assertLaw(double[] sorted, DoubleUnaryOperator above) {
    for (int i = 0; i < sorted.length; i++) {
      assertThat(1 - above.applyAsDouble(sorted[i]))
          .isCloseTo((i + 0.5) / sorted.length, within(KOLMOGOROV));
    }
  }

  @ParameterizedTest
  @MethodSource("laws")
  void aRedrawnTimerKeepsItsLawGivenItsAge(Case each) {
    double[] times = firstTimes(quietUntil(10, each.law(), List.of()), "HIDDEN");
    assertThat(times[0]).isGreaterThanOrEqualTo(10);
    assertLaw(times, t -> each.above().applyAsDouble(t) / each.above().applyAsDouble(10));
  }

  @Test
  void clonesFailAtTimesOfTheirOwn() {
    List<Mode> modes = List.of(new Mode("link", new Failure.Outage(0.5, 40)));
    double[] times = firstTimes(quietUntil(10, new Law.Fixed(950), modes), "link true");
    assertLaw(times, t -> Math.exp(-(t - 10) / 40));
  }
}
